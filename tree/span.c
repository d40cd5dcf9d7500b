#include "tree/span.h"

#include <stddef.h>
#include <string.h>

/* The table caches the span of each label, which is the same for every n. Only the pages in use
 * take memory. */
static Span spans[ALGORITHM_COUNT][TREE_MAX_N / 2 + 1][TREE_MAX_N];

static Span *entry_ahead(const Machine *machine) {
    if (machine_next_purpose(machine) != FOR_PUSH_TEST || node_is_leaf(machine->node)) {
        return NULL;
    }
    return &spans[machine->program->number - 1][machine->node.label.x][machine->node.label.y];
}

/* Every span runs at least its push test. */
static bool is_measured(const Span *span) {
    return span->lines != 0;
}

static int index_base(const Machine *machine, Variable variable) {
    return variable_is_index(variable) ? machine->depth : 0;
}

/* Runs the machine through the subtree, and learns every span inside it on the way. */
static void measure(Machine *machine, Span *span) {
    const uint64_t last_leaf =
        machine->node.leaves_before + node_leaves(machine->node, TREE_BINARY);
    uint64_t before[COUNTER_COUNT];
    memcpy(before, machine->count, sizeof before);
    machine_step(machine);
    LineSet lines = line_set_of(machine->line);
    while (machine->count[COUNT_EMITTED] < last_leaf) {
        Span *inner = entry_ahead(machine);
        if (!inner) {
            machine_step(machine);
        } else if (is_measured(inner)) {
            span_skip(machine, inner);
        } else {
            measure(machine, inner);
        }
        lines |= inner ? inner->lines : line_set_of(machine->line);
    }
    for (Counter counter = 0; counter < COUNTER_COUNT; counter++) {
        span->count[counter] = machine->count[counter] - before[counter];
    }
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        span->var[variable] =
            (int16_t)(machine->variables.var[variable] - index_base(machine, variable));
    }
    span->last_line = (uint8_t)machine->line;
    span->next_line = (uint8_t)machine->next_line;
    span->lines = lines;
}

const Span *span_ahead(const Machine *machine) {
    Span *span = entry_ahead(machine);
    if (span && !is_measured(span)) {
        Machine scout = *machine;
        measure(&scout, span);
    }
    return span;
}

/*
 * Leaves the cells above the stack as the sums under the node would. They split x + y into parts
 * of at least x. The last of them to reach cell i has just i parts, as equal as can be, and so ends
 * in (x + y) / i, rounded up.
 */
static void write_cells(Machine *machine, Label label) {
    const int total = label.x + label.y;
    for (int i = 1; i * label.x <= total; i++) {
        machine->variables.a[machine->depth + i] = (total + i - 1) / i;
    }
    machine->cells = machine->depth + 1;
}

void span_skip(Machine *machine, const Span *span) {
    for (Counter counter = 0; counter < COUNTER_COUNT; counter++) {
        machine->count[counter] += span->count[counter];
    }
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        machine->variables.var[variable] = span->var[variable] + index_base(machine, variable);
    }
    const Label top = machine->node.label;
    if (machine->program->uses_array) {
        write_cells(machine, top);
    }
    machine->node.label = (Label){top.x + top.y, 0};
    machine->node.leaves_before = machine->count[COUNT_EMITTED] - 1;
    machine->line = span->last_line;
    machine->next_line = span->next_line;
    machine->outcome = false;
    machine->popped = false;
}
