/* The stack, with each part of the composition in hand under the node that gives it. */
#ifndef UI_PANE_STACK_H
#define UI_PANE_STACK_H

#include "tree/machine.h"
#include "ui/canvas.h"

enum { STACK_ROWS = 3, STACK_ROWS_LEAST = 2 };

void pane_stack_draw(Area area, const Machine *machine);

/* Only the parts on the path, for a machine from position_without_stack. */
void pane_sum_draw(Area area, const Machine *machine);

#endif
