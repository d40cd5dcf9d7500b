/* Where the text of a table's cell may wrap: beside a word, and after a comma of a list. So "1 +
 * 2", "3 972" and "(1, 3)" each stay whole. */
#ifndef UI_CELLS_TABLE_WRAP_H
#define UI_CELLS_TABLE_WRAP_H

#include "ui/cells/caption.h"

/* The least width at which no value or word of the cell is broken. */
int table_wrap_least_width(const Flow *flow, const TableCell *cell);

/* Takes the next line off the cell's bytes from `*rest` on, and returns where that line ends. */
int table_wrap(const Flow *flow, const TableCell *cell, int *rest, int width);

#endif
