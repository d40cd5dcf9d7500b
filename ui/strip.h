/* A row of nodes that shortens to fit: the stack, the array, or the path above a fold. */
#ifndef UI_STRIP_H
#define UI_STRIP_H

#include "tree/machine.h"
#include "ui/canvas.h"
#include "ui/text.h"

enum { STRIP_CAPACITY = TREE_MAX_N + 3, NO_PART = 0, EMPTY_CELL = -1 };

typedef struct {
    Label label; /* shown on the first row unless x is 0 */
    bool stacked;
    int part; /* shown on the second row: a number, NO_PART or EMPTY_CELL */
    char pointer;
    bool alone; /* never merged into a run */
    Role role;
} StripItem;

/* Neighbouring items that are shown as one. */
typedef struct {
    int first, count;
    int x, width;
} StripColumn;

typedef struct {
    int count;
    StripItem items[STRIP_CAPACITY];
    bool cut; /* the first items did not fit at all */
    int column_count;
    StripColumn columns[STRIP_CAPACITY];
} Strip;

/* Lays out the columns: first every item, then runs as one, then only the last columns. */
void strip_fit(Strip *strip, int room, bool ascii);

/* "1" or "9×1" */
Text strip_parts(const Strip *strip, StripColumn column);

void strip_draw_nodes(Area area, const Strip *strip);

/* A stack or a path as one line of text, with the machine's stacked nodes in brackets. */
Text strip_spell(const Node *nodes, int count, const Machine *machine, int room);

#endif
