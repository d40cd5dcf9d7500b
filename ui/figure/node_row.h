/* A row of nodes that shortens to fit: the stack in a line of text, or the path above a fold. */
#ifndef UI_FIGURE_NODE_ROW_H
#define UI_FIGURE_NODE_ROW_H

#include "tree/machine.h"
#include "ui/base/text.h"
#include "ui/cells/canvas.h"

enum { ROW_CAPACITY = TREE_MAX_N + 3 };

typedef struct {
    Label label;
    unsigned marks;
    bool alone; /* never merged into a run */
} RowItem;

/* Neighbouring items that are shown as one. */
typedef struct {
    int first, count;
    int x, width;
} RowColumn;

typedef struct {
    int count;
    RowItem items[ROW_CAPACITY];
    bool cut; /* the first items did not fit at all */
    int column_count;
    RowColumn columns[ROW_CAPACITY];
} NodeRow;

/* Lays out the columns. To fit, runs of items merge, and after that the first columns go. */
void node_row_fit(NodeRow *row, int room, bool ascii);

void node_row_draw(Area area, const NodeRow *row);

/* These two fit a row, or the machine's stack, into one line of text. */
Text node_row_spell(NodeRow *row, int room);
Text node_row_spell_stack(const Machine *machine, int room);

#endif
