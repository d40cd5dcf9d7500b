#include "ui/panes/split_pair.h"

#include "ui/panes/split_side.h"
#include "ui/panes/stack.h"
#include "ui/panes/sum.h"

enum { GAP = 2, SHORTEST_LISTING = 8, TABLE_ROWS = 3 };

static bool whole_fits(const Scene *scene, int width, int height) {
    return scene_whole_size(scene, scene->spacing, width, height).x > 0;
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
    const bool stacks_under = middle < WIDTH_FOR_SIX - GAP && under > SUM_ROWS_SNUG;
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
