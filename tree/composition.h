/* Ascending compositions and their places in lexicographic order. */
#ifndef TREE_COMPOSITION_H
#define TREE_COMPOSITION_H

#include <stdint.h>

#include "tree/node.h"

typedef struct {
    int count;
    int parts[TREE_MAX_N];
} Composition;

int composition_sum(const Composition *composition);
bool composition_equal(const Composition *one, const Composition *other);

/* The node of the ordered tree to which the first `parts` parts lead. */
Node composition_node_after(const Composition *composition, int parts);

/* Ranks start at 1. */
uint64_t composition_rank(const Composition *composition);
void composition_at_rank(Composition *composition, int n, uint64_t rank);

/* Returns how many of the first parts stand on the stack when an algorithm with this push ratio
 * emits the composition. */
int composition_stacked_parts(const Composition *composition, int ratio);

#endif
