/* Algorithms 5 and 6 in blocks, as Theorems 4.1 and 4.2 count them: one block a loop. */
#ifndef TREE_BLOCK_H
#define TREE_BLOCK_H

#include <stdint.h>

#include "tree/program.h"

typedef enum {
    BLOCK_START,
    BLOCK_PUSH,
    BLOCK_MAIN,
    BLOCK_OUTER, /* the loop around BLOCK_THREE; it writes the first and last ending for each x */
    BLOCK_THREE,
    BLOCK_TWO,
    BLOCK_KINDS
} BlockKind;

/* The costs are those of one run of the block. A run pays for its own test, and for the tests that
 * end the loops directly inside the block. */
typedef struct {
    bool exists;
    uint64_t runs;
    int assignments, tests, sums;
} Block;

/* The block of the innermost loop that the line is in, or starts, or ends. */
BlockKind block_of_line(const Program *program, int line);
Block block_get(const Program *program, BlockKind kind, int n);

#endif
