#include "ui/panes/split_array.h"

#include "ui/panes/listing_layout.h"
#include "ui/panes/numbers.h"
#include "ui/panes/sum.h"

/* The array, the variables and the card, one under the other. The listing has what they leave. */
static ArraySplit stack_array_task(Rect body, const Machine *machine, int card) {
    const Rect inside = rect_inset(body);
    const int variables = pane_variables_rows(machine, inside.width);
    const int whole = listing_rows(machine->program, body.width, body.height);
    const int spare = body.height - variables - card - whole;
    const int array = spare > SUM_ROWS_SNUG ? SUM_ROWS_SNUG : SUM_ROWS_LEAST;
    const int rows =
        listing_rows(machine->program, body.width, body.height - array - variables - card);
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
    const int array = body.height > BODY_FOR_SIX ? SUM_ROWS_SNUG : SUM_ROWS_LEAST;
    const int card = body.height > BODY_FOR_SIX ? CARD_ROWS : CARD_ROWS - 1;
    const int band = larger(array, VARIABLE_ROWS + card);
    const int rows = listing_rows(machine->program, body.width, body.height - band);
    const int top = rows + band < body.height ? rows + 1 : rows;
    const Rect below = rect_inset(rect_rows(body, top, band));
    const int beside = smaller(CARD_WIDTH, below.width * 3 / 5);
    const Rect side =
        rect_part(below, below.width - beside, band - VARIABLE_ROWS - card, beside, band);
    return (ArraySplit){rect_rows(body, 0, rows),
                        rect_part(below, 0, 0, below.width - beside - 1, array),
                        rect_rows(side, 0, VARIABLE_ROWS), rect_rows(side, VARIABLE_ROWS, card)};
}
