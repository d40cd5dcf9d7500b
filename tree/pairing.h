/* The pairings behind the counts. Each finds its k-th pair by counting, never by listing. */
#ifndef TREE_PAIRING_H
#define TREE_PAIRING_H

#include "tree/composition.h"
#include "tree/node.h"

/* The nodes with ratio * x <= y in the binary subtree under a label, itself among them. */
uint64_t pairing_pushes(Label label, int ratio);

/* Those under `top` in the order of their pushes, from 0, and the way back from the root. */
Node pairing_pushed_at(Node top, int ratio, uint64_t index);
uint64_t pairing_index_of(Node pushed, int n, int ratio);

/* An inner node names a sum: the parts kept above it, then x, then y. Only n has no such node. */
void pairing_sum_of(Composition *sum, Node inner, int n);
Node pairing_node_of(const Composition *sum);

/* The sums that p^(ratio)(n) counts: those of the pushed nodes, and then n alone. */
void pairing_counted_at(Composition *sum, int n, int ratio, uint64_t index);

/*
 * The columns of a counted sum's Ferrers diagram, lowest first, once each column of two or more has
 * been given ratio - 1 of the columns of one. None is then from 2 to `ratio` high.
 */
void pairing_columns(Composition *columns, const Composition *sum, int ratio);

#endif
