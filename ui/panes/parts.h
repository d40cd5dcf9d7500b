/* The parts in hand, as a row of cells: for the sum, the array and the Ferrers diagram. */
#ifndef UI_PANES_PARTS_H
#define UI_PANES_PARTS_H

#include "tree/machine.h"
#include "ui/base/text.h"
#include "ui/cells/canvas.h"

typedef enum {
    PART_STACKED,
    PART_DIRECT,
    PART_POPPED, /* off the stack, but Algorithms 5 and 6 read its cell once more */
    PART_STALE,  /* a value that no line will read again */
    PART_EMPTY   /* a cell that was never set */
} PartKind;

typedef struct {
    PartKind kind;
    int value;
    int index;    /* of its first copy, from 1 */
    int copies;   /* above 1 once a run has been merged */
    char pointer; /* k, t or u, or 0 */
    int x, width; /* set by parts_fit */
} Part;

typedef struct {
    int count;
    bool cut;               /* the first parts did not fit at all */
    bool cut_short;         /* stale cells at the end did not fit */
    bool widens_lone_stack; /* so that "stack" fits under one part; an array's cells stay alike */
    Part at[TREE_MAX_N + 3];
} Parts;

/* Fills in the parts that the stack and the path to the current node have settled. */
void parts_on_path(Parts *parts, const Machine *machine);

/* Fills in the array up to its last cell that is set or pointed at, and at least `least` cells. */
void parts_in_array(Parts *parts, const Machine *machine, int least);

bool part_is_in_sum(const Part *part);
int parts_sum(const Parts *parts);

/* Merges each run of at least `shortest_run` equal parts into one Part. */
void parts_merge(Parts *parts, int shortest_run);

/*
 * Lays the parts out one cell apart, each at least `least_width` wide. To fit, the cells past the
 * last that is in use or pointed at go first. Then runs merge, and after that the first parts go.
 * Returns the width, with room for an ellipsis after parts that were cut short.
 */
int parts_fit(Parts *parts, int room, int least_width);

Role part_role(const Part *part);

/* Gives "[1]" for a part from the stack, "(1)" if stale, " 1 " otherwise, and "[9×1]" for a run. */
Text part_text(const Part *part);
void part_draw(Area area, int y, const Part *part);

/* Draws "└ stack ┘ └ no push ┘" under parts that start at the column `indent`. */
void parts_draw_origins(Area row, int indent, const Parts *parts, const char *unstacked);

#endif
