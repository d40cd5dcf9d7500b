/* Partition counts that fit 64 bits: all that a walk of a tree needs. */
#ifndef TREE_COUNT_H
#define TREE_COUNT_H

#include <stdint.h>

#include "tree/label.h"

/* The largest n for the counts of tree/big_count.h, and the factor that makes its ratios whole. */
enum { COUNT_MAX_N = 20000, RATIO_SCALE = 100000 };

/* A new table is all zeros but for `ratio`. Its rows are filled as they are asked for. */
typedef struct {
    int ratio;
    int filled;
    uint64_t count[TREE_MAX_N + 1][TREE_MAX_N / 2 + 2];
} CountTable;

/* The paper's p^(ratio)(sum, min_part), for sum >= 1. */
uint64_t count_restricted(CountTable *table, int sum, int min_part);

/* p(n), with p(0) = 1 and p(negative) = 0. */
uint64_t count_partitions(int n);

/* p^(ratio)(n) for ratio 1, 2 or 3, by Corollaries 2.5 and 2.6. */
uint64_t count_with_ratio(int n, int ratio);

/* count_endings returns p^(ratio)(sum, min_part), for a ratio up to LARGEST_RATIO. A sum of 0 has
 * one partition, and a negative sum has none. */
enum { LARGEST_RATIO = 9 };
uint64_t count_endings(int sum, int min_part, int ratio);

/* Counts the parts of all the partitions of n together. */
uint64_t count_parts(int n);

/* The leaves of the binary subtree under a label. */
uint64_t count_leaves(Label label);

#endif
