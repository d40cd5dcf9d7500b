/* The sum in hand, with where each part came from. In Algorithms 4 to 6 it is the array. */
#ifndef UI_PANES_SUM_H
#define UI_PANES_SUM_H

#include "ui/panes/frame.h"

/*
 * The pane can use up to SUM_ROWS rows. In SUM_ROWS_SNUG the array still shows everything, and in
 * SUM_ROWS_LEAST the pane still says where the parts came from.
 */
enum { SUM_ROWS = 7, SUM_ROWS_SNUG = 6, SUM_ROWS_LEAST = 4 };

/* The width at which no sum of the run is shortened. */
int pane_sum_width(const Scene *scene, bool roomy);

/* The width at which "= 6" or "+ 1 to split" always has room after the parts. */
int pane_sum_width_with_total(const Scene *scene);
int pane_sum_rows(const Scene *scene);
PaneDraw pane_sum;

/* Adds that pane, and for an array ends the frame's legend with the meaning of round brackets. */
void pane_sum_add(Frame *frame, Rect rect, const Scene *scene);

/* Makes the cells of the array answer to a click. */
void pane_sum_add_hits(Frame *frame, Rect rect, const Scene *scene);

/* The parts alone, on one row. */
PaneDraw pane_sum_row;

#endif
