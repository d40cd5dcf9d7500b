#include "ui/panes/split_pair.h"

#include "ui/figure/tidy.h"
#include "ui/panes/split_side.h"
#include "ui/panes/stack.h"
#include "ui/panes/sum.h"
#include "ui/panes/tally.h"

enum { GAP = 2, SHORTEST_LISTING = 8 };

int split_pair_stack_rows(const Scene *scene, int most) {
    const Machine *one = &scene->machine;
    const Machine *other = &scene->rival->machine;
    return pane_stack_rows(one->program->ratio <= other->program->ratio ? one : other, most);
}

/*
 * The heading is on top and the stack is left of the tree. Under them go the sum and, if there is
 * room, the listing.
 */
static Half split_half(Rect half, const Scene *scene) {
    const int stack = pane_stack_width(&scene->machine);
    const Rect rest = rect_rows(half, 1, half.height);
    const Point tight = scene_whole_size(scene, scene->spacing, half.width - stack - GAP,
                                         rest.height - SUM_ROWS_LEAST);
    const int needed = tight.x > 0 ? tight.y + 1 : BODY_FOR_SIX;
    const bool with_listing = rest.height - needed >= SHORTEST_LISTING;
    const int air = rest.height - needed > SHORTEST_LISTING ? 1 : 0;
    const int share = with_listing ? rest.height * 9 / 20 : rest.height - SUM_ROWS;
    const int rows = smaller(larger(needed + air, share), rest.height - SUM_ROWS_LEAST);
    const Rect below = rect_part(rest, 1, rows, rest.width - 1, rest.height);
    const int listing = with_listing ? SIDE_WIDTH : 0;
    const int sum_x = with_listing ? listing + 1 : 0;
    const int stack_rows = split_pair_stack_rows(scene, rows - 1);
    return (Half){.heading = rect_inset(rect_rows(half, 0, 1)),
                  .tree = rect_part(rest, stack + GAP, 0, rest.width, rows),
                  .stack = rect_part(rest, 1, rows - 1 - stack_rows, stack, stack_rows),
                  .sum = rect_part(below, sum_x, 0, below.width, below.height),
                  .listing = rect_part(below, 0, 0, listing, below.height)};
}

/* Whether the foot of the whole tree, placed in `rect`, keeps to the table's blank corner. */
static bool clears_table(const Scene *scene, Spacing spacing, Rect rect, Rect table) {
    const Cut whole = cut_whole(machine_n(&scene->machine), scene->tree, spacing);
    Figure tree = {0};
    figure_build(&tree, &whole, &scene->viewer->folds, scene_stop(scene));
    const Point origin = tidy_place(&tree, rect.width, rect.height);
    const int reach = tidy_width_from_row(&tree, table.y - rect.y - origin.y);
    figure_free(&tree);
    return rect.x + origin.x + reach <= table.x + pane_tally_corner(scene, table.width);
}

/*
 * Gives the shared tree its room, which ends at the table. To be whole, with a row for its ticks,
 * the tree closes up, and then reaches down beside the table's heading. Returns whether it is
 * whole.
 */
static bool place_shared_tree(PairSplit *split, Rect room, const Scene *scene) {
    const int corner_rows = split->table.height - TALLY_ROWS + 1;
    split->halves[0].tree = room;
    for (int extra = 0; extra <= corner_rows; extra += corner_rows) {
        const int rows = room.height + extra;
        const Spacing spacing = scene_closed_up(scene, 1, room.width, rows - 1);
        const int width = scene_whole_size(scene, spacing, room.width, rows - 1).x;
        const Rect tree = {room.x, room.y, extra > 0 ? width : room.width, rows};
        if (width > 0 && (extra == 0 || clears_table(scene, spacing, tree, split->table))) {
            split->halves[0].tree = tree;
            split->spacing = spacing;
            return true;
        }
    }
    return false;
}

/* Each stack stands under its algorithm's name, at its own side of the room. */
static void place_stacks(PairSplit *split, Rect room, int top, int rows, int width) {
    for (int side = 0; side < 2; side++) {
        const int x = side == 0 ? 1 : room.width - 1 - width;
        split->halves[side].heading = rect_part(room, x, top, width, 1);
        split->halves[side].stack = rect_part(room, x, top + 1, width, rows);
    }
}

PairSplit split_pair(Rect body, const Scene *scene, bool in_focus) {
    const int stack = pane_stack_width(&scene->machine);
    const int half = (body.width - 3) / 2;
    const int air = body.height > BODY_FOR_SIX + TALLY_ROWS ? 1 : 0;
    const Rect rest = rect_rows(body, 0, body.height - TALLY_ROWS - air);
    const int middle = body.width - 2 * (stack + GAP);
    PairSplit split = {.table = rect_inset(rect_rows(body, rest.height, TALLY_ROWS + air)),
                       .spacing = scene->spacing};
    /* On a screen that is tall and narrow, the stacks stand under the tree. */
    const int under = rest.height - BODY_FOR_SIX - 1;
    if (middle < WIDTH_FOR_SIX - GAP && under > SUM_ROWS_SNUG) {
        const int rows = split_pair_stack_rows(scene, under - 1);
        place_stacks(&split, rest, rest.height - rows - 1, rows, stack);
        split.halves[0].tree = rect_rows(rest, 0, rest.height - rows - 1);
        split.spacing = scene_closed_up(scene, 1, rest.width, split.halves[0].tree.height - 1);
        return split;
    }
    const bool one_is_whole =
        place_shared_tree(&split, rect_part(rest, stack + GAP, 0, middle, rest.height), scene);
    const Point one_of_two = scene_whole_size(scene, scene->spacing, half - stack - GAP,
                                              rest.height - 1 - SUM_ROWS_LEAST);
    const bool two_fit = half >= WIDTH_FOR_SIX && rest.height >= TALL_BODY;
    if (!in_focus && two_fit && (one_of_two.x > 0 || !one_is_whole)) {
        split.halves[0] = split_half(rect_part(rest, 0, 0, half, rest.height), scene);
        split.halves[1] =
            split_half(rect_part(rest, body.width - half, 0, half, rest.height), scene);
        split.rule = rect_part(rest, (body.width - 1) / 2, 0, 1, rest.height);
        split.spacing = scene->spacing;
        return split;
    }
    const int rows = split_pair_stack_rows(scene, rest.height - 1);
    place_stacks(&split, rest, (rest.height - rows - 1) / 2, rows, stack);
    return split;
}
