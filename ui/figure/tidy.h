/* Tidy drawing in whole cells, after Reingold and Tilford: subtrees pack by their outlines. */
#ifndef UI_FIGURE_TIDY_H
#define UI_FIGURE_TIDY_H

#include "ui/figure/figure.h"

enum { TIDY_TIGHT_PITCH = 2 }; /* a row of labels and a row of edges */

/* Sets each column and the figure's size, as tightly as its spacing allows. */
void tidy_figure(Figure *figure);

/* Lays a tight figure out again, as loosely in both directions as the room allows. */
void tidy_spread(Figure *figure, int width, int height);

/* Spreads a tight figure if it fits, and returns the origin that centres it in the room. */
Point tidy_place(Figure *figure, int width, int height);

/* The cells that a node's label takes, without brackets. */
Rect tidy_label_rect(const Figure *figure, const FigureNode *node);

/* Returns the place of the node's word. It is empty if the node has no word, or no room for one. */
Rect tidy_word_rect(const Figure *figure, const FigureNode *node);

/* The column after the last one that is used on this row or any below it. */
int tidy_width_from_row(const Figure *figure, int row);

/* How many rows, from the top, have nothing to the left of this column, not even a bracket. */
int tidy_rows_clear_of(const Figure *figure, int column);

#endif
