/* Partitions by brute force, sharing nothing with the algorithms under test. */
#ifndef TESTS_SUPPORT_BRUTE_H
#define TESTS_SUPPORT_BRUTE_H

#include "tree/composition.h"

enum { BRUTE_MAX_N = 40 };

typedef struct {
    int count;
    const Composition *at;
} Brute;

/* Returns the partitions in lexicographic order. The list lasts until the next call. */
Brute brute_list(int n, int min_part, int ratio);
int brute_count(int n, int min_part, int ratio);

/* Returns the partitions as `partree list` prints them. The text lasts until the next call. */
const char *brute_text(int n, int min_part, int ratio);

#endif
