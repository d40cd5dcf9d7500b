/* The parts in hand, as a row of cells: for the sum, the array and the Ferrers diagram. */
#ifndef UI_PANES_PARTS_H
#define UI_PANES_PARTS_H

#include "tree/machine.h"
#include "ui/base/text.h"
#include "ui/cells/canvas.h"

typedef enum { PART_STACKED, PART_DIRECT, PART_STALE, PART_EMPTY } PartKind;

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
    bool cut;               /* the first did not fit at all */
    bool widens_lone_stack; /* to hold the word under it; the cells of an array are all alike */
    Part at[TREE_MAX_N + 3];
} Parts;

/* What the stack and the path to the current node have settled. */
void parts_on_path(Parts *parts, const Machine *machine);

/* The cells as far as the last that is filled or pointed at, and empty ones up to `least`. */
void parts_in_array(Parts *parts, const Machine *machine, int least);

/* Neither a cell that has been popped nor an empty one is. */
bool part_is_in_sum(const Part *part);
int parts_sum(const Parts *parts);

/* Makes one of each run of at least so many equal parts. */
void parts_merge(Parts *parts, int shortest_run);

/*
 * Lays them out one cell apart, each at least `least_width` wide. To fit, runs merge, and after
 * that the first parts go. Returns the width.
 */
int parts_fit(Parts *parts, int room, int least_width);

Role part_role(const Part *part);

/* "[1]" from the stack, " 2 " without it, "[9×1]" for a run. */
void part_draw(Area area, int y, const Part *part);

/* "└ stack ┘ └ no push ┘", under parts that are drawn from the column `indent`. */
void parts_draw_origins(Area row, int indent, const Parts *parts, const char *unstacked);

#endif
