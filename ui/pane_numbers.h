/* The variables, and the counters beside their formulas. */
#ifndef UI_PANE_NUMBERS_H
#define UI_PANE_NUMBERS_H

#include "tree/machine.h"
#include "ui/canvas.h"

enum { COUNTER_ROWS = 4 };

/* The rows that the variables can come to need at this width. */
int pane_variables_rows(const Machine *machine, int width);
void pane_variables_draw(Area area, const Machine *machine);

/* Pushes, pops, tests, assignments and compositions, as far as there are rows. */
void pane_counters_draw(Area area, const Machine *machine);

#endif
