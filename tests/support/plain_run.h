/* The paper's listings, written out in C. They share nothing with the machine under test. */
#ifndef TESTS_SUPPORT_PLAIN_RUN_H
#define TESTS_SUPPORT_PLAIN_RUN_H

#include <stdbool.h>

enum { PLAIN_MAX_N = 12, PLAIN_UNSET = -1 };

/* The state after one step. Algorithm 1's v is in x and y. */
typedef struct {
    int line;
    const char *outcome; /* of a test: "yes" or "no"; otherwise NULL */
    const char *sets;    /* the letters of the variables that the line set */
    int cell;            /* the cell that the line set, or 0 */
    bool pushes_or_pops;
    int x, y, p, q, c, k, t, u;
    int a[PLAIN_MAX_N + 1]; /* 0 where never set */
    int depth;
    struct {
        int x, y;
    } stack[PLAIN_MAX_N];      /* of Algorithms 1 to 3 */
    char sum[2 * PLAIN_MAX_N]; /* what the line emitted, as "1+2", or empty */
} PlainStep;

typedef struct {
    int count;
    const PlainStep *after; /* indexed by step, from 1 to `count` */
} PlainRun;

/* The run lasts until the next call. */
PlainRun plain_run(int n, int algorithm);

#endif
