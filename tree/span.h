/*
 * Skipping a whole subtree. From the push test at a node to the emission of its last leaf, what
 * a run does depends on the node's label alone, so it is measured once and tabled by label.
 */
#ifndef TREE_SPAN_H
#define TREE_SPAN_H

#include "tree/machine.h"

/* Bit L stands for line L. */
typedef uint64_t LineSet;

typedef struct {
    uint64_t count[COUNTER_COUNT];
    LineSet lines;
    int16_t var[VAR_COUNT]; /* at the span's end; k, t and u are relative to the depth */
    uint8_t last_line;
    uint8_t next_line;
} Span;

static inline LineSet line_set_of(int line) {
    return (LineSet)1 << line;
}

/* The span that the next step would begin, or NULL if it begins none. */
const Span *span_ahead(const Machine *machine);

/* Leaves the machine as stepping through that span would. */
void span_skip(Machine *machine, const Span *span);

#endif
