/* The variables, and the counters beside their formulas. */
#ifndef UI_PANES_NUMBERS_H
#define UI_PANES_NUMBERS_H

#include "ui/panes/frame.h"

enum { COUNTER_ROWS = 4 };

/* The rows that the variables can come to need at this width. */
int pane_variables_rows(const Machine *machine, int width);
PaneDraw pane_variables;

/* Pushes, pops, tests, assignments and compositions, as far as there are rows. */
PaneDraw pane_counters;

#endif
