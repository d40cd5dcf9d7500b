/* A canvas as shapes, so that the screen's panes look the same on paper. */
#ifndef UI_EXPORT_VECTOR_CELLS_H
#define UI_EXPORT_VECTOR_CELLS_H

#include "ui/cells/canvas.h"
#include "ui/export/pen.h"

void vector_draw_cells(const Page *page, const Canvas *canvas, Point corner, bool table);

#endif
