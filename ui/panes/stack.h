/* The stack, with each part of the composition in hand under the node that gives it. */
#ifndef UI_PANES_STACK_H
#define UI_PANES_STACK_H

#include "ui/panes/frame.h"

enum { STACK_ROWS = 3, STACK_ROWS_LEAST = 2 };

PaneDraw pane_stack;

/* Only the parts on the path, for a scene that hides its stack. */
PaneDraw pane_sum;

#endif
