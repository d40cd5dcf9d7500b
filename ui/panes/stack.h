/* The stack, upright, with the push or pop of this step. */
#ifndef UI_PANES_STACK_H
#define UI_PANES_STACK_H

#include "ui/panes/frame.h"

int pane_stack_width(const Machine *machine);

/* The rows that hold the deepest stack of the run, or as near as `most` allows. */
int pane_stack_rows(const Machine *machine, int most);

/* The rows that hold what is on the stack now, or as near as `most` allows. */
int pane_stack_rows_now(const Machine *machine, int most);

/* The fewest rows that hold the deepest stack of the run whole. */
int pane_stack_least_rows(const Machine *machine);
PaneDraw pane_stack;

#endif
