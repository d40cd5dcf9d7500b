#include "ui/panes/split_run.h"

#include "ui/figure/tidy.h"
#include "ui/panes/emitted.h"
#include "ui/panes/stack.h"
#include "ui/panes/sum.h"

/*
 * What the layout guarantees, and the test under tests/ui/ that holds it to each:
 *
 * - It is the same at every step, unless the user has folded a node (app/clarity_test.c).
 * - Both trees of 6 are whole at 80x24, and the binary one at 60x18 (app/clarity_test.c).
 * - In focus at 80x24, the binary tree is whole up to n = 8 and Lin's up to 7, in one place for all
 *   six algorithms, with the whole stack, the sum and the last five sums (app/focus_test.c).
 * - No pane draws over another, though a whole tree's rectangle may take in the stack and the sums
 *   (app/spacing_test.c).
 * - A pane that is cut says so, and none is at 80x24 for n = 1, 6 or 8 (panes/layout_test.c).
 *
 * Any values will do for which those tests pass:
 *
 * - The sum, the diagram and the list stand from GAP to WIDEST_GAP apart.
 * - A tall room narrower than WIDTH_FOR_STACK_BESIDE has the stack under a folded tree.
 * - The band under the tree asks for the sum's tallest form in a room of HEIGHT_FOR_ROOMY_SUMS,
 *   and never for more than TALLEST_BAND.
 * - A long sum gets 2/5 of the band, kept from ROOMY_SUM to WIDEST_SUM, before the list gets any.
 * - A list that must cut its sums is left out below NARROWEST_LIST, or more for a larger n.
 * - The diagram is left out below FERRERS_WIDTH, which its heading needs.
 */
enum { GAP = 2, WIDEST_GAP = 8, WIDTH_FOR_STACK_BESIDE = 62 };
enum { HEIGHT_FOR_ROOMY_SUMS = 24, TALLEST_BAND = 13, ROOMY_SUM = 44, WIDEST_SUM = 80 };
enum { NARROWEST_LIST = 11, WIDEST_LIST = 36, FERRERS_WIDTH = 12, WIDEST_FERRERS = 24 };

/* The width for the list of emitted sums; 0 if that room would cut them too short to read. */
static int list_width(int n, int room) {
    enum { LAST_SMALL_N = 6 };
    const int width = smaller(smaller(pane_emitted_width(n), WIDEST_LIST), room);
    const int longest_sum = 2 * n - 1;
    const int readable = NARROWEST_LIST + (n > LAST_SMALL_N ? smaller(n, NARROWEST_LIST) : 0);
    return width >= smaller(readable, longest_sum) ? width : 0;
}

/* Returns 0 if the Ferrers diagram does not fit in `room`. */
static int ferrers_width(int n, int room) {
    const int width = smaller(clamped(2 * n - 1, FERRERS_WIDTH, WIDEST_FERRERS), room);
    return width >= FERRERS_WIDTH ? width : 0;
}

/* The sum gets its width first, then the list, then the diagram. What is left goes between them. */
static void split_sums(RunSplit *split, const Scene *scene) {
    const Rect band = split->sums;
    const int n = machine_n(&scene->machine);
    const int least_sum =
        smaller(pane_sum_width(scene, false), clamped(band.width * 2 / 5, ROOMY_SUM, WIDEST_SUM));
    const int list = list_width(n, band.width - least_sum - GAP);
    const int full_sum = pane_sum_width_with_total(scene);
    int ferrers = 0;
    int gaps = 0;
    if (list > 0) {
        ferrers = ferrers_width(n, band.width - larger(least_sum, smaller(full_sum, ROOMY_SUM)) -
                                       list - 3 * GAP);
        gaps = ferrers > 0 ? 2 : 1;
    }
    const int spare = band.width - list - ferrers - GAP * gaps;
    const int roomy_sum = pane_sum_width(scene, true);
    const int sum = roomy_sum + GAP * gaps <= spare ? roomy_sum : smaller(spare, full_sum);
    const int left_over = band.width - sum - list - ferrers;
    /* Sums that share their rows with the tree keep as far from it as they can. */
    const bool is_nested = band.y < split->tree.y + split->tree.height;
    const int gap = gaps > 0 ? smaller(left_over / gaps, is_nested ? 2 * GAP : WIDEST_GAP) : 0;
    const int x = (left_over - gaps * gap) / (is_nested ? 1 : 2);
    /* The word under the last part may be a cell wider than the part. */
    split->sum = rect_part(band, x, 0, sum + smaller(gap, 1), band.height);
    split->ferrers = rect_part(band, x + sum + gap, 0, ferrers, band.height);
    split->emitted = rect_part(band, x + sum + ferrers + gaps * gap, 0, list, band.height);
    split->sums = rect_part(band, x, 0, band.width, band.height);
}

/* The stack's width with a blank on each side; 0 where no stack is shown. */
static int stack_column(const Scene *scene) {
    return scene->hides_algorithm ? 0 : pane_stack_width(&scene->machine) + GAP;
}

/* The stack stands at the foot of the column, as tall as it needs. */
static Rect stack_in(Rect column, const Scene *scene) {
    const int rows = pane_stack_rows(&scene->machine, column.height);
    return rect_inset(rect_part(column, 0, column.height - rows, stack_column(scene), rows));
}

/* Gives the band to the sums. With `with_stack`, the stack takes its left end first. */
static void fill_band(RunSplit *split, Rect band, const Scene *scene, bool with_stack) {
    const int left = with_stack ? stack_column(scene) : 0;
    if (with_stack) {
        split->stack = rect_inset(rect_part(band, 0, 0, left, band.height));
    }
    split->sums = rect_inset(rect_part(band, left, 0, band.width, band.height));
}

/* The rows under the tree that a room of this height would like for its sums. */
static int wanted_band_rows(int height) {
    enum { SHORTEST_BAND = 3 };
    if (height >= TALL_BODY) {
        const int usual = height >= HEIGHT_FOR_ROOMY_SUMS ? SUM_ROWS + 1 : SUM_ROWS_SNUG;
        return clamped(height / 4, usual, TALLEST_BAND);
    }
    const int spare = height - SMALLEST_BODY;
    return spare > 0 ? clamped(spare, SHORTEST_BAND, SUM_ROWS_LEAST) : 0;
}

/*
 * The stack stands beside the whole tree, or else in its upper left corner, or else with the sums.
 * The sums lie under the tree, and to its right where it reaches down among them. Returns false if
 * the tree does not fit, or leaves the sum too little room.
 */
static bool surround_whole_tree(RunSplit *split, Rect room, const Scene *scene, Spacing spacing,
                                int least_band_rows) {
    const Point tight = scene_whole_size(scene, spacing, room.width, room.height);
    if (tight.x == 0) {
        return false;
    }
    const int stack = stack_column(scene);
    const bool is_beside = stack + tight.x <= room.width;
    /* A tree that cannot be centred exactly leans away from the corner. */
    const int left = is_beside ? stack : (room.width - tight.x) % 2;
    const int band_rows =
        clamped(room.height - tight.y - 1, least_band_rows, wanted_band_rows(room.height));
    const int band_top = room.height - band_rows;
    *split = (RunSplit){rect_part(room, left, 0, room.width, larger(band_top, tight.y + 1)),
                        .spacing = spacing, .tree_is_whole = true};

    const Cut whole = cut_whole(machine_n(&scene->machine), scene->tree, spacing);
    Figure tree = {0};
    figure_build(&tree, &whole, &scene->viewer->folds, scene_stop(scene));
    const Point origin = tidy_place(&tree, split->tree.width, split->tree.height);
    const int foot = smaller(origin.y + tree.height, split->tree.height);
    const int corner_rows = origin.y + tidy_rows_clear_of(&tree, stack - left - origin.x);
    const int reach = tidy_width_from_row(&tree, band_top - origin.y);
    const int root = left + origin.x + tidy_label_rect(&tree, &tree.nodes[0]).x;
    figure_free(&tree);

    /* The corner must hold any algorithm's stack, so that the stack has one place in all six. */
    const bool is_in_corner = !is_beside && corner_rows > machine_n(&scene->machine);
    if (is_beside) {
        const int rows = larger(foot, pane_stack_rows(&scene->machine, split->tree.height));
        split->stack = stack_in(rect_part(room, origin.x - GAP, 0, stack, rows), scene);
    } else if (is_in_corner) {
        split->stack = stack_in(rect_rows(room, 0, corner_rows), scene);
    }
    const bool stack_is_in_top_row = split->stack.height > 0 && split->stack.y == room.y;
    const int free_from =
        stack_is_in_top_row ? split->stack.x + split->stack.width - room.x + 1 : 1;
    const int free_to = origin.y > 0 ? room.width : root - GAP;
    split->corner = rect_part(room, free_from, 0, free_to - free_from, 1);
    const int indent = reach > 0 ? left + origin.x + reach : 0;
    fill_band(split, rect_part(room, indent, band_top, room.width, band_rows), scene,
              !is_beside && !is_in_corner);
    return reach == 0 || split->sums.width >= smaller(pane_sum_width(scene, false), ROOMY_SUM);
}

static RunSplit fold_tree(Rect room, const Scene *scene) {
    const int band_rows = wanted_band_rows(room.height);
    const Rect upper = rect_rows(room, 0, room.height - band_rows);
    const bool is_beside = room.width >= WIDTH_FOR_STACK_BESIDE || room.height < TALL_BODY;
    const int left = is_beside ? stack_column(scene) : 0;
    RunSplit split = {rect_part(upper, left, 0, upper.width, upper.height),
                      .spacing = scene->spacing};
    if (is_beside) {
        const int air = upper.height > TALL_BODY ? 1 : 0;
        split.stack = stack_in(rect_rows(upper, 0, upper.height - air), scene);
    }
    fill_band(&split, rect_rows(room, upper.height, band_rows), scene, !is_beside);
    return split;
}

RunSplit split_run(Rect room, const Scene *scene) {
    static const int band_rows[] = {SUM_ROWS_SNUG, SUM_ROWS_LEAST};
    RunSplit split = {0};
    bool is_whole = false;
    for (Spacing spacing = scene->spacing; spacing.gap > 0 && !is_whole; spacing.gap--) {
        for (int i = 0; i < LENGTH(band_rows) && !is_whole; i++) {
            is_whole = surround_whole_tree(&split, room, scene, spacing, band_rows[i]);
        }
    }
    if (!is_whole) {
        split = fold_tree(room, scene);
    }
    split_sums(&split, scene);
    return split;
}
