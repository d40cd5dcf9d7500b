/* The variables, and the counters. */
#ifndef UI_PANES_NUMBERS_H
#define UI_PANES_NUMBERS_H

#include "ui/panes/frame.h"

/* The rows that the variables can come to need at this width. */
int pane_variables_rows(const Machine *machine, int width);
PaneDraw pane_variables;

/* One row for above them, which says so while x and y are not the current node's label. */
PaneDraw pane_variables_caution;

/* Pushes, and with rows for them, pops, tests and assignments. */
enum { COUNTER_ROWS = 4 };
PaneDraw pane_counters;

#endif
