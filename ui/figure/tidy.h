/* Tidy drawing in whole cells, after Reingold and Tilford: subtrees pack by their outlines. */
#ifndef UI_FIGURE_TIDY_H
#define UI_FIGURE_TIDY_H

#include "ui/figure/figure.h"

/* Sets each column and the figure's size, with at least `gap` blank cells between labels. */
void tidy_figure(Figure *figure, int gap);

/* Lays it out as loosely as `width` allows, and no tighter than `least_gap`. */
void tidy_spread(Figure *figure, int least_gap, int width);

/* The cells that a node's label takes, without brackets. */
Rect tidy_label_rect(const FigureNode *node);

/* Whether a copy of the figure, `offset` cells to the right, stays clear of it. */
bool tidy_interlocks(const Figure *figure, int offset);

/* Whether nothing is drawn at or beyond this column on this row or any below it. */
bool tidy_corner_is_free(const Figure *figure, Point corner);

#endif
