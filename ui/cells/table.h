/* A caption's table at any width, with every value whole and under its own head. */
#ifndef UI_CELLS_TABLE_H
#define UI_CELLS_TABLE_H

#include "ui/cells/caption.h"

/* Whether the line that starts at that byte is a row of a table. */
bool table_starts_at(const Caption *caption, int start);

/*
 * Words wrap inside their cells. Where the columns still cannot fit, the table is cut into several
 * that each repeat the first column. It moves `start` past the table, and returns the row after it.
 */
int table_lay_out(Area area, int y, const Caption *caption, int *start, bool ascii);

#endif
