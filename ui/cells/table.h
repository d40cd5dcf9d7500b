/* A caption's table at any size, with every value whole and under its own head. */
#ifndef UI_CELLS_TABLE_H
#define UI_CELLS_TABLE_H

#include "ui/cells/caption.h"

/*
 * Lays out the table that starts with that cell of the caption, on the line that starts at byte
 * `line`. Where the columns cannot fit, the table is cut into several that each repeat the first
 * column. Each page repeats the heads. Returns the index of the cell after the table.
 */
int table_lay_out(Flow *flow, int first_cell, int line, int margin);

#endif
