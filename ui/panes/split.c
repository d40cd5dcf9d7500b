#include "ui/panes/split.h"

#include "ui/figure/tidy.h"
#include "ui/panes/listing.h"
#include "ui/panes/numbers.h"
#include "ui/panes/stack.h"

enum {
    NARROW = 56,
    FULL_WIDTH = 76,
    WIDE_SCREEN = 110,
    TALL = 16,
    HEIGHT_FOR_RULES = 20,
    FULL_HEIGHT = 24,
    ROOM_FOR_CAPTION_AND_STORY = 28,
    CAPTION_ROWS = 4,
    MESSAGE_ROWS = 3,
    SIDE_WIDTH = 34,
    WIDE_SIDE = 40,
    SMALL_TREE_WIDTH = 43,
    NARROWEST_SIDE = 15,
    ROOMY_BODY = 15,
    CORNER_WIDTH = 24,
    CORNER_ROWS_LEAST = 3,
    EMITTED_ROWS = 6,
    EMITTED_ROWS_LEAST = 4,
    LISTING_ROWS_LEAST = 8,
    LINE_ROWS = 2,
    CARD_ROWS = 6,
};

static int story_rows(Point size) {
    if (size.x >= FULL_WIDTH) {
        return 2;
    }
    return size.x < NARROW && size.y >= TALL ? 4 : 3;
}

static int caption_rows(Point size, bool with_card) {
    if (with_card && size.x < FULL_WIDTH && size.y < FULL_HEIGHT) {
        return 0;
    }
    return size.y >= FULL_HEIGHT ? CAPTION_ROWS : CAPTION_ROWS - 1;
}

ScreenSplit split_screen(Point size, const Viewer *viewer, bool with_story) {
    const Rect all = {0, 0, size.x, size.y};
    const int rule = size.y >= HEIGHT_FOR_RULES ? 1 : 0;
    const int caption = viewer->lesson ? caption_rows(size, viewer->view.mode->asks) : 0;
    const bool own_story = viewer->lesson ? size.y >= ROOM_FOR_CAPTION_AND_STORY : with_story;
    const int rows = 1 + caption + (own_story ? story_rows(size) : 0);
    const int digits = (int)text_of("%" PRIu64, machine_last_step(&viewer->machine)).length;
    ScreenSplit split = {.counter = rect_inset(rect_rows(all, 0, 1)),
                         .bar = rect_rows(all, 1, rule),
                         .body = rect_rows(all, 1 + rule, size.y - rows - 1 - 2 * rule),
                         .legend = rect_rows(all, size.y - rows - rule, rule),
                         .footer = rect_rows(all, size.y - rows, rows),
                         .wide = size.x - 2 >= FULL_WIDTH};
    const Rect footer = rect_inset(split.footer);
    /* Room is kept for the longest step, so that the title does not change during a run. */
    split.title =
        rect_part(split.counter, 0, 0, footer.width - (int)sizeof "step  of " - 2 * digits, 1);
    if (viewer->lesson) {
        split.slide = rect_rows(footer, 0, 1);
        split.caption = rect_rows(footer, 1, caption);
        split.story = own_story ? rect_rows(footer, 1 + caption, rows) : split.caption;
        return split;
    }
    const int bar = rule ? 0 : footer.width / 6;
    split.story = rect_rows(footer, 0, rows - 1);
    split.keys = rect_part(footer, 0, rows - 1, footer.width - bar, 1);
    if (bar > 0) {
        split.bar = rect_part(footer, footer.width - bar + 1, rows - 1, bar, 1);
    }
    return split;
}

Rect split_message(const ScreenSplit *split, int text_rows) {
    const int height = split->footer.y + split->footer.height;
    const int rows = clamped(text_rows + 1, larger(split->footer.height, MESSAGE_ROWS), height / 2);
    return (Rect){0, height - rows, split->footer.width, rows};
}

/* Cuts a column off the right of `rest`, with a rule between. */
static Rect take_side(Rect *rest, int width, Rect *rule) {
    const Rect side = rect_part(*rest, rest->width - width + 1, 0, width, rest->height);
    *rule = rect_part(*rest, rest->width - width, 0, 1, rest->height);
    rest->width -= width;
    return side;
}

static bool whole_fits(Scene *scene, int width, int height) {
    const Cut whole = cut_whole(machine_n(&scene->machine), scene->viewer->view.tree);
    return figure_fits(&scene->figure, &whole, width, height);
}

/* Cuts the stack's rows off the bottom of `rest`; it yields a row if the tree then fits whole. */
static Rect take_stack(Rect *rest, Scene *scene) {
    int rows = rest->height >= ROOMY_BODY ? STACK_ROWS : STACK_ROWS_LEAST;
    if (whole_fits(scene, rest->width, rest->height - STACK_ROWS_LEAST)) {
        rows = smaller(STACK_ROWS, rest->height - scene->figure.height);
    }
    const Rect stack = rect_inset(rect_rows(*rest, rest->height - rows, rows));
    rest->height -= rows;
    return stack;
}

RunSplit split_run(Rect body, Scene *scene, bool with_side) {
    RunSplit split = {.tree = body};
    int width = body.width >= WIDE_SCREEN ? WIDE_SIDE : SIDE_WIDTH;
    if (body.width < FULL_WIDTH) {
        width = smaller(body.width - SMALL_TREE_WIDTH, CORNER_WIDTH);
    }
    if (with_side && width >= NARROWEST_SIDE) {
        split.listing = take_side(&split.tree, width, &split.rule);
    }
    split.stack = take_stack(&split.tree, scene);
    return split;
}

/* Both trees lean to the left, which often leaves their lower right corner free. */
static Rect free_corner(Rect tree, const Scene *scene) {
    for (int rows = EMITTED_ROWS; scene->whole && rows >= CORNER_ROWS_LEAST; rows--) {
        const Point corner = {tree.width - CORNER_WIDTH - 1, tree.height - rows};
        if (tidy_corner_is_free(&scene->figure,
                                (Point){corner.x - scene->origin.x, corner.y - scene->origin.y})) {
            return rect_part(tree, corner.x, corner.y, CORNER_WIDTH, rows);
        }
    }
    return (Rect){0};
}

/* For a projector with a large font: one line of the listing, and the numbers. */
static void split_narrow_side(RunSplit *split, Rect whole, int variables, bool with_legend) {
    const Rect side = rect_part(whole, 1, 0, whole.width, whole.height);
    split->listing = (Rect){0};
    split->line = rect_rows(side, 0, LINE_ROWS);
    split->variables = rect_rows(whole, LINE_ROWS, variables);
    split->counters = rect_rows(side, LINE_ROWS + variables, COUNTER_ROWS + 1);
    split->legend =
        rect_rows(whole, LINE_ROWS + variables + COUNTER_ROWS + 1, with_legend ? whole.height : 0);
}

void split_run_side(RunSplit *split, const Scene *scene, bool with_legend) {
    const Rect side = split->listing;
    const int variables = pane_variables_rows(&scene->machine, side.width - 1);
    const int numbers = variables + COUNTER_ROWS;
    const int all_lines = pane_listing_rows(scene->machine.program);
    split->emitted = free_corner(split->tree, scene);
    if (side.width < SIDE_WIDTH - 1) {
        split_narrow_side(split, side, larger(2, variables), with_legend);
        return;
    }
    const bool in_side =
        split->emitted.height == 0 || side.height >= all_lines + numbers + EMITTED_ROWS + 1;
    int listing = side.height - numbers;
    if (in_side && listing >= 2 * EMITTED_ROWS_LEAST) {
        listing -= clamped(listing - LISTING_ROWS_LEAST, EMITTED_ROWS_LEAST, EMITTED_ROWS + 1);
    }
    listing = smaller(listing, all_lines);
    const Rect below = rect_part(side, 1, listing, side.width, side.height);
    const int spare = below.height - numbers;
    split->listing = rect_rows(side, 0, listing);
    split->numbers_rule = rect_rows(side, listing, 1);
    split->variables = rect_rows(side, listing, variables);
    split->counters = rect_rows(below, variables, COUNTER_ROWS);
    if (in_side) {
        split->emitted = rect_rows(below, numbers + (spare > EMITTED_ROWS),
                                   spare >= EMITTED_ROWS_LEAST ? spare : 0);
    }
}

PairSplit split_pair(Rect body, Scene *scene) {
    const int tally = body.height >= ROOMY_BODY - 1 ? 2 : 1;
    const int half = (body.width - 1) / 2;
    const Figure *figure = &scene->figure;
    Rect trees = rect_rows(body, 1, body.height - 1 - tally);
    const Rect stacks = take_stack(&trees, scene);
    /* The trees of 6 are a little wider than half of 80 columns, but their outlines interlock. */
    const bool interlocked =
        scene->viewer->folds.count == 0 && whole_fits(scene, trees.width, trees.height) &&
        2 * figure->width >= trees.width && tidy_interlocks(figure, trees.width - figure->width);
    PairSplit split;
    const int width = interlocked ? figure->width : half;
    trees.height = interlocked ? smaller(trees.height, figure->height + 2) : trees.height;
    for (int side = 0; side < 2; side++) {
        const Rect column = rect_part(body, side ? body.width - half : 1, 0, half - 1, body.height);
        split.halves[side] =
            (Half){.heading = rect_rows(column, 0, 1),
                   .tree = rect_part(trees, side * (trees.width - width), 0, width, trees.height),
                   .stack = rect_rows(column, stacks.y - body.y, stacks.height),
                   .pushes = rect_rows(column, body.height - tally, 1),
                   .counters = rect_rows(column, body.height - tally + 1, 1)};
    }
    split.rule = rect_part(body, half, interlocked ? stacks.y - body.y : 0, 1, body.height);
    return split;
}

CardSplit split_card(Rect body, Scene *scene) {
    CardSplit split = {.tree = body};
    if (body.width >= FULL_WIDTH) {
        split.card = rect_inset(take_side(&split.tree, SIDE_WIDTH, &split.rule));
        split.stack = take_stack(&split.tree, scene);
    } else {
        const int rows = body.width >= NARROW ? CARD_ROWS - 1 : CARD_ROWS;
        split.card = rect_inset(rect_rows(body, body.height - rows, rows));
        split.tree.height -= rows;
    }
    return split;
}
