/* The side of the body, for a listing or a card. A part with no room is an empty rectangle. */
#ifndef UI_PANES_SPLIT_SIDE_H
#define UI_PANES_SPLIT_SIDE_H

#include "ui/panes/scene.h"

enum { SIDE_WIDTH = 30, WIDTH_FOR_SIX = 49, WIDTH_FOR_LINS_SIX = 52 };

/* The main room, and a side with a rule before it; or on a narrow screen, rows under it. */
typedef struct {
    Rect main, rule, side, under;
} SideSplit;

typedef struct {
    Rect listing, note, variables, counters;
} ListingSplit;

/* A card under the tree gets `least` rows, or on a tall screen what the run leaves. */
int split_rows_under(Rect body, int least);
SideSplit split_side(Rect body, TreeKind tree, int rows_under);

/* Works like split_side, with a side up to `wanted` wide and a main room of at least `least`. */
SideSplit split_beside(Rect body, int wanted, int least, int rows_under);

ListingSplit split_listing(Rect side, const Machine *machine);

#endif
