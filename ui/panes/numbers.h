/* The variables, and the counters. */
#ifndef UI_PANES_NUMBERS_H
#define UI_PANES_NUMBERS_H

#include "ui/panes/frame.h"

/* The rows that the variables can come to need at this width. */
int pane_variables_rows(const Machine *machine, int width);
PaneDraw pane_variables;

/* These two also show the old value of a variable that the last step changed, so need more room. */
int pane_changing_variables_rows(const Machine *machine, int width);
PaneDraw pane_changing_variables;

/* This row, above the variables, says what x and y hold when that is not the current node. */
PaneDraw pane_variables_note;

/* The pane shows the pushes, and if it has the rows, the pops, tests and assignments too. */
enum { COUNTER_ROWS = 4 };
PaneDraw pane_counters;

#endif
