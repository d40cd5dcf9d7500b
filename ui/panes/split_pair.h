/* The panes of two runs side by side. A pane with no room is an empty rectangle. */
#ifndef UI_PANES_SPLIT_PAIR_H
#define UI_PANES_SPLIT_PAIR_H

#include "ui/panes/scene.h"

typedef struct {
    Rect heading, tree, stack, sum, listing;
} Half;

/* In focus, or with no room for two trees, only the first half has one, between the two stacks. */
typedef struct {
    Half halves[2];
    Rect rule, table;
    Spacing spacing;
} PairSplit;

/* The scene must have its rival. */
PairSplit split_pair(Rect body, const Scene *scene, bool in_focus);

static inline bool split_pair_is_shared(const PairSplit *split) {
    return split->halves[1].tree.width == 0;
}

/* Both stacks are as tall as the deeper one needs, so that they are drawn to one scale. */
int split_pair_stack_rows(const Scene *scene, int most);

#endif
