/*
 * Algorithms 4, 5 and 6 as plain C, line for line as the paper prints them. They start at any
 * (x,y); the paper's run for n is (1, n-1). They live in a header so that `visit` is inlined.
 */
#ifndef TREE_GENERATE_H
#define TREE_GENERATE_H

#include <stdbool.h>
#include <stddef.h>

#include "tree/label.h"

/* Receives a[1..k], as in the paper. */
typedef void Visit(void *context, const int *a, ptrdiff_t k);

#define GENERATOR static inline __attribute__((always_inline)) void

/* Every two-part loop gets this hint, as most of the time goes there. It speeds up both Algorithm 5
 * and Algorithm 6. */
#define UNROLLED _Pragma("GCC unroll 4")

enum { GENERATOR_CELLS = TREE_MAX_N + 3 };

GENERATOR generate_algorithm_4(int x, int y, Visit *visit, void *context) {
    int a[GENERATOR_CELLS];
    ptrdiff_t k = 0;
    bool c = true;
    while (c) {
        while (2 * x <= y) {
            k = k + 1;
            a[k] = x;
            y = y - x;
        }
        UNROLLED while (x <= y) {
            k = k + 1;
            a[k] = x;
            k = k + 1;
            a[k] = y;
            visit(context, a, k);
            k = k - 2;
            x = x + 1;
            y = y - 1;
        }
        k = k + 1;
        a[k] = x + y;
        visit(context, a, k);
        k = k - 1;
        if (k > 0) {
            y = x + y;
            x = a[k];
            k = k - 1;
            x = x + 1;
            y = y - 1;
        } else {
            c = false;
        }
    }
}

GENERATOR generate_algorithm_5(int x, int y, Visit *visit, void *context) {
    int a[GENERATOR_CELLS];
    a[0] = 0; /* the algorithm's last line reads a[0] */
    ptrdiff_t k = 1;
    while (k > 0) {
        while (2 * x <= y) {
            a[k] = x;
            y = y - x;
            k = k + 1;
        }
        const ptrdiff_t t = k + 1;
        UNROLLED while (x <= y) {
            a[k] = x;
            a[t] = y;
            visit(context, a, t);
            x = x + 1;
            y = y - 1;
        }
        y = x + y - 1;
        a[k] = y + 1;
        visit(context, a, k);
        k = k - 1;
        x = a[k] + 1;
    }
}

GENERATOR generate_algorithm_6(int x, int y, Visit *visit, void *context) {
    int a[GENERATOR_CELLS];
    a[0] = 0; /* the algorithm's last line reads a[0] */
    ptrdiff_t k = 1;
    while (k > 0) {
        while (3 * x <= y) {
            a[k] = x;
            y = y - x;
            k = k + 1;
        }
        const ptrdiff_t t = k + 1;
        const ptrdiff_t u = k + 2;
        while (2 * x <= y) {
            a[k] = x;
            a[t] = x;
            a[u] = y - x;
            visit(context, a, u);
            int p = x + 1;
            int q = y - p;
            UNROLLED while (p <= q) {
                a[t] = p;
                a[u] = q;
                visit(context, a, u);
                p = p + 1;
                q = q - 1;
            }
            a[t] = y;
            visit(context, a, t);
            x = x + 1;
            y = y - 1;
        }
        UNROLLED while (x <= y) {
            a[k] = x;
            a[t] = y;
            visit(context, a, t);
            x = x + 1;
            y = y - 1;
        }
        y = x + y - 1;
        a[k] = y + 1;
        visit(context, a, k);
        k = k - 1;
        x = a[k] + 1;
    }
}

GENERATOR generate(int algorithm, Label start, Visit *visit, void *context) {
    if (algorithm == 4) {
        generate_algorithm_4(start.x, start.y, visit, context);
    } else if (algorithm == 5) {
        generate_algorithm_5(start.x, start.y, visit, context);
    } else {
        generate_algorithm_6(start.x, start.y, visit, context);
    }
}

#endif
