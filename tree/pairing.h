/* The pairings behind the counts. Each finds its k-th pair by counting, never by listing. */
#ifndef TREE_PAIRING_H
#define TREE_PAIRING_H

#include "tree/composition.h"
#include "tree/node.h"

/* Counts the nodes with ratio * x <= y in the binary subtree under a label, its top included. */
uint64_t pairing_pushes(Label label, int ratio);

/* The pushed nodes are numbered from 0 in the order of their pushes. The first function finds a
 * node under `top` by its number, and the second gives a node's number in the whole tree. */
Node pairing_pushed_at(Node top, int ratio, uint64_t index);
uint64_t pairing_index_of(Node pushed, int n, int ratio);

/* An inner node names a sum: the parts kept above it, then x, then y. Only the sum of n alone has
 * no such node. */
void pairing_sum_of(Composition *sum, Node inner, int n);
Node pairing_node_of(const Composition *sum);

/* Finds by its index a sum that p^(ratio)(n) counts. The sums of the pushed nodes come first, and n
 * alone comes last. */
void pairing_counted_at(Composition *sum, int n, int ratio, uint64_t index);

/*
 * Gives the columns of a counted sum's Ferrers diagram, lowest first, after each column of two or
 * more boxes has been given ratio - 1 of the columns of one box. No column is then from 2 to
 * `ratio` high.
 */
void pairing_columns(Composition *columns, const Composition *sum, int ratio);

#endif
