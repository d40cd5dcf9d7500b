/* The exact numbers of the paper's Sections 2 and 5, of any size. */
#ifndef TREE_BIG_COUNT_H
#define TREE_BIG_COUNT_H

#include <gmp.h>

#include "tree/count.h"
#include <stdbool.h>

/* The numbers at[0..last]. The array comes from GMP's allocator, which does not return NULL. */
typedef struct {
    int last;
    mpz_t *at;
} Series;

/* Returns p(0) to p(last). */
Series big_count_partitions(int last);
void series_free(Series *series);

/* Sets `result` to p^(ratio)(n, min_part), which counts the partitions of n with no part below
 * min_part and the largest part at least `ratio` times the next. */
void big_count_restricted(mpz_t result, int n, int min_part, int ratio);

/* r1(n) and r2(n) times RATIO_SCALE, truncated as in Table 1. */
typedef struct {
    int assignments;
    int tests;
} Ratios;

Ratios big_count_ratios(const Series *partitions, int n);

#endif
