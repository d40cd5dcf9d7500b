/* The variables, and the counters. */
#ifndef UI_PANES_NUMBERS_H
#define UI_PANES_NUMBERS_H

#include "ui/panes/frame.h"

/* The rows that the variables can come to need at this width. */
int pane_variables_rows(const Machine *machine, int width);
PaneDraw pane_variables;

/* The same, with the old value of each one that the last step changed. They need more room. */
int pane_changing_variables_rows(const Machine *machine, int width);
PaneDraw pane_changing_variables;

/* One row for above them, which says what x and y hold while that is not the current node. */
PaneDraw pane_variables_note;

/* Pushes, and with rows for them, pops, tests and assignments. */
enum { COUNTER_ROWS = 4 };
PaneDraw pane_counters;

#endif
