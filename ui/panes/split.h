/* From the body to the panes' rectangles. What there is no room for is empty. */
#ifndef UI_PANES_SPLIT_H
#define UI_PANES_SPLIT_H

#include "ui/panes/scene.h"

enum { SIDE_WIDTH = 30, WIDTH_FOR_SIX = 49, WIDTH_FOR_LINS_SIX = 52 };

/* The main room, and a side with a rule before it; or on a narrow screen, rows under it. */
typedef struct {
    Rect main, rule, side, under;
} SideSplit;

typedef struct {
    Rect listing, caution, variables, counters;
} ListingSplit;

/* Where the tree leaves its lower right corner free, the others may lie in its rectangle. */
typedef struct {
    Rect tree, stack, sum, ferrers, emitted;
    Rect sums; /* all the room of the last three */
} RunSplit;

typedef struct {
    Rect heading, tree, stack, sum, listing;
} Half;

/* With no room for two trees, only the first half has one, between the two stacks. */
typedef struct {
    Half halves[2];
    Rect rule, table;
} PairSplit;

/* The listing in columns, over the array; beside that or under it, the variables and the card. */
typedef struct {
    Rect listing, array, variables, card;
} ArraySplit;

/* For a card under the tree: the least, or on a tall screen what the run leaves. */
int split_rows_under(Rect body, int least);
SideSplit split_side(Rect body, TreeKind tree, int rows_under);

/* The same, with a side that is up to `wanted` wide and a main room of at least `least`. */
SideSplit split_beside(Rect body, int wanted, int least, int rows_under);

ListingSplit split_listing(Rect side, const Machine *machine);

/* `card_rows` are those that the card takes under the array. */
ArraySplit split_array_task(Rect body, const Machine *machine, int card_rows);

RunSplit split_run(Rect room, const Scene *scene);
PairSplit split_pair(Rect body, const Scene *scene);

#endif
