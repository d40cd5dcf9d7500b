/* The panes of the whole algorithm. A pane with no room is an empty rectangle. */
#ifndef UI_PANES_SPLIT_CODE_H
#define UI_PANES_SPLIT_CODE_H

#include "ui/panes/scene.h"

typedef struct {
    Rect listing, recursion, stack, sum, variables;
    ListingLayout lines;
} CodeSplit;

/*
 * A listing that fits in one column has the other panes beside it. Any other stands above them, in
 * columns, and gives up lines before they give up the rows that they need.
 */
CodeSplit split_code(Rect body, const Scene *scene);

#endif
