/* A sum's Ferrers diagram read by columns, before and after its single boxes are lifted. */
#ifndef UI_WHY_COLUMNS_H
#define UI_WHY_COLUMNS_H

#include "tree/composition.h"
#include "ui/cells/canvas.h"

typedef enum { COLUMNS_AS_ROWS, COLUMNS_BEFORE, COLUMNS_AFTER } ColumnsStage;

/* The room in which any sum of n gets large boxes. */
Point columns_large_size(int n);

/* The columns stand on the area's floor, with their heights under them. */
void columns_draw(Area area, const Composition *sum, int ratio, ColumnsStage stage);

#endif
