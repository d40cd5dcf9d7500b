/* A figure in cells. */
#ifndef UI_FIGURE_DRAW_H
#define UI_FIGURE_DRAW_H

#include "ui/cells/canvas.h"
#include "ui/figure/figure.h"

/* Draws the figure with its top left corner at `origin`, which may lie outside the area. */
void figure_draw(Area area, const Figure *figure, Point origin);

#endif
