#include "ui/panes/split_side.h"

#include "ui/panes/numbers.h"
#include "ui/panes/sum.h"

enum { NARROWEST_SIDE = 27, WIDEST_SIDE = 44, HEIGHT_FOR_ALL_COUNTERS = 26 };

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
    const int spare = body.height - BODY_FOR_SIX - SUM_ROWS_SNUG;
    return spare >= TALLEST_CARD ? TALLEST_CARD : clamped(spare, least, BRIEF_CARD);
}

SideSplit split_side(Rect body, TreeKind tree, int rows_under) {
    enum { COLUMNS_FOR_ONE_MORE = 13 }; /* the side gains a column for every 13 of the screen */
    const int wanted = SIDE_WIDTH + (body.width - FULL_WIDTH) / COLUMNS_FOR_ONE_MORE;
    const int least = tree == TREE_ORDERED ? WIDTH_FOR_LINS_SIX : WIDTH_FOR_SIX;
    return split_beside(body, smaller(wanted, WIDEST_SIDE), least, rows_under);
}

ListingSplit split_listing(Rect side, const Machine *machine) {
    const Rect inside = rect_part(side, 1, 0, side.width - 1, side.height);
    const int variables = pane_changing_variables_rows(machine, inside.width);
    const int counters = side.height >= HEIGHT_FOR_ALL_COUNTERS ? COUNTER_ROWS : 1;
    const int air = side.height >= HEIGHT_FOR_ALL_COUNTERS || variables == 1 ? 1 : 0;
    const int listing =
        smaller(side.height - 1 - variables - air - counters, machine->program->line_count);
    return (ListingSplit){rect_rows(side, 0, listing), rect_rows(inside, listing, 1),
                          rect_rows(inside, listing + 1, variables),
                          rect_rows(inside, listing + 1 + variables + air, counters)};
}
