/* The panes of one run, in every view. A pane with no room is an empty rectangle. */
#ifndef UI_PANES_SPLIT_RUN_H
#define UI_PANES_SPLIT_RUN_H

#include "ui/panes/scene.h"

/* Both trees lean to the left, so the stack and the sums may lie in the tree's empty corners. */
typedef struct {
    Rect tree, stack, sum, ferrers, emitted;
    Rect sums;   /* the room that `sum`, `ferrers` and `emitted` share */
    Rect corner; /* what a whole tree and its stack leave free of the top row, left of the root */
    Spacing spacing;
    bool tree_is_whole;
} RunSplit;

/*
 * The tree is whole if the stack and the sum can stand round it, if need be with its labels closed
 * up. Otherwise they take their room first, and the tree folds to the rest.
 */
RunSplit split_run(Rect room, const Scene *scene);

#endif
