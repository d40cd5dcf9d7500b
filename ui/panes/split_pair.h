/* The panes of two runs side by side. A pane with no room is an empty rectangle. */
#ifndef UI_PANES_SPLIT_PAIR_H
#define UI_PANES_SPLIT_PAIR_H

#include "ui/panes/scene.h"

typedef struct {
    Rect heading, tree, stack, sum, listing;
} Half;

/* With no room for two trees, only the first half has one, between the two stacks. */
typedef struct {
    Half halves[2];
    Rect rule, table;
} PairSplit;

PairSplit split_pair(Rect body, const Scene *scene);

#endif
