/* Node labels, and the paper's direct rules for the strict binary tree. */
#ifndef TREE_LABEL_H
#define TREE_LABEL_H

#include <stdbool.h>

/* Up to this n, every step number is below 2^53, so JSON readers keep it exact. */
enum { TREE_MAX_N = 250 };

/* The part x is taken and y is left to split. */
typedef struct {
    int x;
    int y;
} Label;

static inline bool label_is_leaf(Label label) {
    return label.y == 0;
}

static inline bool label_equal(Label one, Label other) {
    return one.x == other.x && one.y == other.y;
}

static inline Label label_left(Label label) {
    const int x = 2 * label.x <= label.y ? label.x : label.y;
    return (Label){x, label.y - x};
}

static inline Label label_right(Label label) {
    const int x = 2 + label.x <= label.y ? label.x + 1 : label.x + label.y;
    return (Label){x, label.x + label.y - x};
}

/* The push rule of every algorithm. Ratio 1 pushes all inner nodes, and 2 and 3 ever fewer. */
static inline bool label_is_pushed(Label label, int ratio) {
    return ratio * label.x <= label.y;
}

#endif
