#include "ui/panes/split.h"

#include "ui/figure/tidy.h"
#include "ui/panes/emitted.h"
#include "ui/panes/listing.h"
#include "ui/panes/numbers.h"
#include "ui/panes/stack.h"
#include "ui/panes/sum.h"

enum { SMALLEST_BODY = 8 };
enum { NARROWEST_SIDE = 27, WIDEST_SIDE = 44, HEIGHT_FOR_ALL_COUNTERS = 26 };
enum { WIDTH_FOR_STACK_BESIDE = 62, GAP = 2, WIDEST_GAP = 8 };
enum { BAND_ROWS = 6, TALLEST_BAND = 13, ROOMY_SUM = 44, WIDEST_SUM = 80, NARROWEST_LIST = 11 };
enum {
    WIDEST_LIST = 36,
    FERRERS_WIDTH = 12,
    WIDEST_FERRERS = 24,
    SHORTEST_LISTING = 8,
    TABLE_ROWS = 3
};

SideSplit split_beside(Rect body, int wanted, int least, int rows_under) {
    const int side = smaller(wanted, body.width - 1 - least);
    if (body.width < FULL_WIDTH || side < NARROWEST_SIDE) {
        const int rest = body.height - rows_under;
        return (SideSplit){rect_rows(body, 0, rest), .under = rect_rows(body, rest, rows_under)};
    }
    const int rest = body.width - side - 1;
    return (SideSplit){rect_part(body, 0, 0, rest, body.height),
                       rect_part(body, rest, 0, 1, body.height),
                       .side = rect_part(body, rest + 1, 0, side, body.height)};
}

int split_rows_under(Rect body, int least) {
    enum { BRIEF_CARD = 7, TALLEST_CARD = 17 };
    const int spare = body.height - BODY_FOR_SIX - BAND_ROWS;
    return spare >= TALLEST_CARD ? TALLEST_CARD : clamped(spare, least, BRIEF_CARD);
}

SideSplit split_side(Rect body, TreeKind tree, int rows_under) {
    enum { COLUMNS_FOR_ONE_MORE = 13 }; /* of the screen, for one more of the side */
    const int wanted = SIDE_WIDTH + (body.width - FULL_WIDTH) / COLUMNS_FOR_ONE_MORE;
    const int least = tree == TREE_ORDERED ? WIDTH_FOR_LINS_SIX : WIDTH_FOR_SIX;
    return split_beside(body, smaller(wanted, WIDEST_SIDE), least, rows_under);
}

ListingSplit split_listing(Rect side, const Machine *machine) {
    const Rect inside = rect_part(side, 1, 0, side.width - 1, side.height);
    const int variables = pane_variables_rows(machine, inside.width);
    const int counters = side.height >= HEIGHT_FOR_ALL_COUNTERS ? COUNTER_ROWS : 1;
    const int air = side.height >= HEIGHT_FOR_ALL_COUNTERS || variables == 1 ? 1 : 0;
    const int listing =
        smaller(side.height - 1 - variables - air - counters, machine->program->line_count);
    return (ListingSplit){rect_rows(side, 0, listing), rect_rows(inside, listing, 1),
                          rect_rows(inside, listing + 1, variables),
                          rect_rows(inside, listing + 1 + variables + air, counters)};
}

/* The array, the variables and the card, one under the other. The listing has what they leave. */
static ArraySplit stack_array_task(Rect body, const Machine *machine, int card) {
    const Rect inside = rect_inset(body);
    const int variables = pane_variables_rows(machine, inside.width);
    const int whole = pane_listing_rows(machine->program, body.width, body.height);
    const int spare = body.height - variables - card - whole;
    const int array = spare > BAND_ROWS ? BAND_ROWS : SUM_ROWS_LEAST;
    const int rows =
        pane_listing_rows(machine->program, body.width, body.height - array - variables - card);
    const int top = rows + array + variables + card < body.height ? rows + 1 : rows;
    return (ArraySplit){rect_rows(body, 0, rows), rect_rows(inside, top, array),
                        rect_rows(inside, top + array, variables),
                        rect_rows(inside, body.height - card, card)};
}

ArraySplit split_array_task(Rect body, const Machine *machine, int card_rows) {
    enum {
        CARD_WIDTH = 36,
        CARD_ROWS = 3,
        VARIABLE_ROWS = 2,
        NARROWEST_ARRAY = 23,
        WIDEST_TASK = 110
    };
    body = rect_part(body, (body.width - WIDEST_TASK) / 2, 0, WIDEST_TASK, body.height);
    if (body.width < CARD_WIDTH + NARROWEST_ARRAY + 1 && body.height > SMALLEST_BODY + card_rows) {
        return stack_array_task(body, machine, card_rows);
    }
    const int array = body.height > BODY_FOR_SIX ? BAND_ROWS : SUM_ROWS_LEAST;
    const int card = body.height > BODY_FOR_SIX ? CARD_ROWS : CARD_ROWS - 1;
    const int band = larger(array, VARIABLE_ROWS + card);
    const int rows = pane_listing_rows(machine->program, body.width, body.height - band);
    const int top = rows + band < body.height ? rows + 1 : rows;
    const Rect below = rect_inset(rect_rows(body, top, band));
    const int beside = smaller(CARD_WIDTH, below.width * 3 / 5);
    const Rect side =
        rect_part(below, below.width - beside, band - VARIABLE_ROWS - card, beside, band);
    return (ArraySplit){rect_rows(body, 0, rows),
                        rect_part(below, 0, 0, below.width - beside - 1, array),
                        rect_rows(side, 0, VARIABLE_ROWS), rect_rows(side, VARIABLE_ROWS, card)};
}

/* The size of the whole tree, packed tight; (0, 0) if it does not fit in that room. */
static Point whole_size(const Scene *scene, int width, int height) {
    const Cut whole = scene_whole(scene);
    Figure trial = {0};
    const bool fits = figure_fits(&trial, &whole, width, height);
    const Point size = fits ? (Point){trial.width, trial.height} : (Point){0, 0};
    figure_free(&trial);
    return size;
}

static bool whole_fits(const Scene *scene, int width, int height) {
    return whole_size(scene, width, height).x > 0;
}

/* The width for the list of emitted sums; 0 if that room would cut them too short to read. */
static int list_width(int n, int room) {
    enum { LAST_SMALL_N = 6 };
    const int width = smaller(smaller(pane_emitted_width(n), WIDEST_LIST), room);
    const int longest_sum = 2 * n - 1;
    const int readable = NARROWEST_LIST + (n > LAST_SMALL_N ? smaller(n, NARROWEST_LIST) : 0);
    return width >= smaller(readable, longest_sum) ? width : 0;
}

/* 0 if the diagram does not fit in that room. */
static int ferrers_width(int n, int room) {
    const int width = smaller(clamped(2 * n - 1, FERRERS_WIDTH, WIDEST_FERRERS), room);
    return width >= FERRERS_WIDTH ? width : 0;
}

/* The sum comes first, then the list, then the diagram; what is left over goes between them. */
static void split_sums(RunSplit *split, const Scene *scene) {
    const Rect band = split->sums;
    const int n = machine_n(&scene->machine);
    const int whole_sum = pane_sum_width(scene, false);
    const int roomy_sum = pane_sum_width(scene, true);
    const int least_sum = smaller(whole_sum, clamped(band.width * 2 / 5, ROOMY_SUM, WIDEST_SUM));
    const int list = list_width(n, band.width - least_sum - GAP);
    int ferrers = 0;
    int gaps = 0;
    if (list > 0) {
        ferrers = ferrers_width(n, band.width - least_sum - list - 3 * GAP);
        gaps = ferrers > 0 ? 2 : 1;
    }
    const int spare = band.width - list - ferrers - 2 * GAP * gaps;
    const int sum =
        roomy_sum <= spare ? roomy_sum : clamped(spare, smaller(least_sum, band.width), whole_sum);
    const int left_over = band.width - sum - list - ferrers;
    const int gap = gaps > 0 ? smaller(left_over / gaps, WIDEST_GAP) : 0;
    const int x = (left_over - gaps * gap) / 2;
    split->sum = rect_part(band, x, 0, sum, band.height);
    split->ferrers = rect_part(band, x + sum + gap, 0, ferrers, band.height);
    split->emitted = rect_part(band, x + sum + ferrers + gaps * gap, 0, list, band.height);
    split->sums = rect_part(band, x, 0, band.width, band.height);
}

typedef struct {
    int stack;   /* its width; 0 for none */
    bool beside; /* the tree, rather than under it */
    int band;    /* the rows under the tree */
    bool nested; /* the band may move up into the corner that the tree leaves free */
} Plan;

static int stack_column(Plan plan) {
    return plan.stack > 0 ? 1 + plan.stack + 1 : 0;
}

/* `indent` keeps the band clear of a tree that reaches down into it. */
static RunSplit follow_plan(Rect room, const Scene *scene, Plan plan, int tree_rows, int indent) {
    const Rect band =
        rect_part(room, indent, room.height - plan.band, room.width - indent - 1, plan.band);
    RunSplit split = {
        .tree = rect_part(room, plan.beside ? stack_column(plan) : 0, 0, room.width, tree_rows)};
    if (plan.beside) {
        const int air = tree_rows > TALL_BODY ? 1 : 0;
        const int rows = pane_stack_rows(&scene->machine, split.tree.height - air);
        const int foot = split.tree.y + split.tree.height - air;
        split.stack = (Rect){room.x + 1, foot - rows, plan.stack, rows};
    } else {
        split.stack = (Rect){band.x + 1, band.y, plan.stack, band.height};
    }
    const int stack_in_band = plan.beside ? 0 : stack_column(plan);
    split.sums = rect_part(band, stack_in_band + 1, 0, band.width, band.height);
    return split;
}

static bool has_room(Rect room, Point tree, Plan plan) {
    return tree.x + (plan.beside ? stack_column(plan) : 0) <= room.width &&
           (plan.nested || tree.y + 1 + plan.band <= room.height);
}

/* Where the whole tree would lie in the tree's pane. */
typedef struct {
    Point origin;
    int height;
    int reach; /* the column after the last that it uses in the band's rows; 0 if it uses none */
} Footprint;

static Footprint try_whole(const Scene *scene, Rect pane, int band_top) {
    const Cut whole = scene_whole(scene);
    Figure trial = {0};
    figure_build(&trial, &whole, NULL, 0);
    const Point origin = tidy_place(&trial, pane.width, pane.height);
    const int width = tidy_width_from_row(&trial, band_top - origin.y);
    const Footprint footprint = {origin, trial.height, width > 0 ? origin.x + width : 0};
    figure_free(&trial);
    return footprint;
}

/*
 * Both trees lean to the left, so the band can often move up into their lower right corner. False
 * if that leaves the sum too little room, or if a fold may have moved the tree into that corner.
 */
static bool plan_for_whole(RunSplit *split, Rect room, const Scene *scene, int tight_rows,
                           Plan plan) {
    const int left = plan.beside ? stack_column(plan) : 0;
    const int band_top = room.height - plan.band;
    const int rows = smaller(larger(band_top, tight_rows + 1), room.height);
    const Footprint tree = try_whole(scene, rect_part(room, left, 0, room.width, rows), band_top);
    const bool is_in_band = tree.reach > 0;
    const bool no_folds = scene->viewer->folds.count == 0;
    *split = follow_plan(room, scene, plan, rows, is_in_band ? left + tree.reach : 0);
    if (is_in_band && plan.beside && split->sums.width >= ROOMY_SUM + WIDEST_GAP) {
        split->sums = rect_part(split->sums, WIDEST_GAP, 0, split->sums.width, plan.band);
    }
    if (plan.beside && no_folds) {
        const int foot = room.y + smaller(tree.origin.y + tree.height, rows);
        split->stack.x += larger(0, tree.origin.x - GAP);
        split->stack.y = larger(room.y, foot - split->stack.height);
    }
    return !is_in_band ||
           (no_folds && split->sums.width >= smaller(pane_sum_width(scene, false), ROOMY_SUM));
}

/* In a low room: none, or enough to be of use. */
static int short_band_rows(int height) {
    enum { SHORTEST_BAND = 3 };
    const int spare = height - SMALLEST_BODY;
    return spare > 0 ? clamped(spare, SHORTEST_BAND, SUM_ROWS_LEAST) : 0;
}

RunSplit split_run(Rect room, const Scene *scene) {
    const int stack = scene->hides_algorithm ? 0 : pane_stack_width(&scene->machine);
    const int usual = room.height >= HEIGHT_FOR_ALL_COUNTERS - 2 ? SUM_ROWS + 1 : BAND_ROWS;
    const int band = clamped(room.height / 4, usual, TALLEST_BAND);
    const int snug = smaller(pane_sum_rows(scene), BAND_ROWS);
    const Plan plans[] = {
        {stack, .beside = true, .band = band},
        {stack, .beside = true, .band = snug},
        {stack, .beside = false, .band = band},
        {stack, .beside = true, .band = BAND_ROWS, .nested = true},
        {stack, .beside = false, .band = BAND_ROWS, .nested = true},
        {stack, .beside = true, .band = SUM_ROWS_LEAST, .nested = true},
    };
    RunSplit split;
    bool found = false;
    const Point tight = whole_size(scene, room.width, room.height);
    for (int i = 0; tight.x > 0 && i < LENGTH(plans) && !found; i++) {
        found = has_room(room, tight, plans[i]) &&
                plan_for_whole(&split, room, scene, tight.y, plans[i]);
    }
    if (!found) {
        const int rows = room.height >= TALL_BODY ? band : short_band_rows(room.height);
        const bool beside = room.width >= WIDTH_FOR_STACK_BESIDE || room.height < TALL_BODY;
        split = follow_plan(room, scene, (Plan){stack, .beside = beside, .band = rows},
                            room.height - rows, 0);
    }
    split_sums(&split, scene);
    return split;
}

/* Heading and stack on the left of the tree; under them the sum and, with room, the listing. */
static Half split_half(Rect half, const Scene *scene) {
    const int stack = pane_stack_width(&scene->machine);
    const Rect rest = rect_rows(half, 1, half.height);
    const Point tight = whole_size(scene, half.width - stack - GAP, rest.height - SUM_ROWS_LEAST);
    const int needed = tight.x > 0 ? tight.y + 1 : BODY_FOR_SIX;
    const bool with_listing = rest.height - needed >= SHORTEST_LISTING;
    const int air = rest.height - needed > SHORTEST_LISTING ? 1 : 0;
    const int share = with_listing ? rest.height * 9 / 20 : rest.height - SUM_ROWS;
    const int rows = smaller(larger(needed + air, share), rest.height - SUM_ROWS_LEAST);
    const Rect below = rect_part(rest, 1, rows, rest.width - 1, rest.height);
    const int listing = with_listing ? SIDE_WIDTH : 0;
    const int sum_x = with_listing ? listing + 1 : 0;
    const int stack_rows = pane_stack_rows(&scene->machine, rows - 1);
    return (Half){.heading = rect_inset(rect_rows(half, 0, 1)),
                  .tree = rect_part(rest, stack + GAP, 0, rest.width, rows),
                  .stack = rect_part(rest, 1, rows - 1 - stack_rows, stack, stack_rows),
                  .sum = rect_part(below, sum_x, 0, below.width, below.height),
                  .listing = rect_part(below, 0, 0, listing, below.height)};
}

PairSplit split_pair(Rect body, const Scene *scene) {
    const int stack = pane_stack_width(&scene->machine);
    const int half = (body.width - 3) / 2;
    const int air = body.height > BODY_FOR_SIX + TABLE_ROWS ? 1 : 0;
    const Rect rest = rect_rows(body, 0, body.height - TABLE_ROWS - air);
    const int middle = body.width - 2 * (stack + GAP);
    PairSplit split = {.table = rect_inset(rect_rows(body, rest.height, TABLE_ROWS + air))};
    const bool only_one_is_whole =
        whole_fits(scene, middle, rest.height) &&
        !whole_fits(scene, half - stack - GAP, rest.height - 1 - SUM_ROWS_LEAST);
    if (half >= WIDTH_FOR_SIX && rest.height >= TALL_BODY && !only_one_is_whole) {
        split.halves[0] = split_half(rect_part(rest, 0, 0, half, rest.height), scene);
        split.halves[1] =
            split_half(rect_part(rest, body.width - half, 0, half, rest.height), scene);
        split.rule = rect_part(rest, (body.width - 1) / 2, 0, 1, rest.height);
        return split;
    }
    /* On a screen that is tall and narrow, the stacks stand under the tree. */
    const int under = rest.height - BODY_FOR_SIX - 1;
    const bool stacks_under = middle < WIDTH_FOR_SIX - GAP && under > BAND_ROWS;
    const int rows = pane_stack_rows(&scene->machine, stacks_under ? under - 1 : rest.height - 1);
    const int top = stacks_under ? rest.height - rows - 1 : (rest.height - rows - 1) / 2;
    for (int side = 0; side < 2; side++) {
        const int x = side == 0 ? 1 : body.width - 1 - stack;
        const Rect column = rect_part(rest, x, top, stack, rows + 1);
        split.halves[side] =
            (Half){.heading = rect_rows(column, rows, 1), .stack = rect_rows(column, 0, rows)};
    }
    split.halves[0].tree = stacks_under ? rect_rows(rest, 0, top)
                                        : rect_part(rest, stack + GAP, 0, middle, rest.height);
    return split;
}
