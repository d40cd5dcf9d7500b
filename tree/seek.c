#include "tree/seek.h"

#include "tree/span.h"

static void restart(Machine *machine) {
    machine_start(machine, machine_n(machine), machine->program->number);
}

void seek_count(Machine *machine, Counter counter, uint64_t value) {
    if (machine->count[counter] >= value) {
        restart(machine);
    }
    while (machine->count[counter] < value && !machine_finished(machine)) {
        const Span *span = span_ahead(machine);
        if (span && machine->count[counter] + span->count[counter] < value) {
            span_skip(machine, span);
        } else {
            machine_step(machine);
        }
    }
}

void seek_step(Machine *machine, uint64_t step) {
    seek_count(machine, COUNT_STEPS, step);
}

void seek_end(Machine *machine) {
    seek_step(machine, UINT64_MAX);
}

void seek_next(Machine *machine, Counter counter) {
    seek_count(machine, counter, machine->count[counter] + 1);
}

void seek_previous(Machine *machine, Counter counter) {
    if (machine->count[COUNT_STEPS] > 0) {
        seek_step(machine, machine->count[COUNT_STEPS] - 1);
        seek_count(machine, counter, machine->count[counter]);
    }
}

bool seek_next_line(Machine *machine, int line) {
    Machine scout = *machine;
    while (!machine_finished(&scout)) {
        const Span *span = span_ahead(&scout);
        if (span && !(span->lines & line_set_of(line))) {
            span_skip(&scout, span);
        } else if (machine_step(&scout) && scout.line == line) {
            *machine = scout;
            return true;
        }
    }
    return false;
}

/* The last step up to `limit` that runs the line, or 0. */
static uint64_t last_run_of(Machine *scout, int line, uint64_t limit) {
    uint64_t found = 0;
    bool inside_span = false;
    restart(scout);
    while (scout->count[COUNT_STEPS] < limit) {
        const Span *span = span_ahead(scout);
        const bool skip = span && scout->count[COUNT_STEPS] + span->count[COUNT_STEPS] < limit;
        if (skip) {
            span_skip(scout, span);
        } else {
            machine_step(scout);
        }
        if (skip ? (span->lines & line_set_of(line)) != 0 : scout->line == line) {
            found = scout->count[COUNT_STEPS];
            inside_span = skip;
        }
    }
    /* With that span's end as the limit, the replay goes into it. */
    return inside_span ? last_run_of(scout, line, found) : found;
}

bool seek_previous_line(Machine *machine, int line) {
    Machine scout = *machine;
    const uint64_t step = machine->count[COUNT_STEPS];
    const uint64_t found = step > 0 ? last_run_of(&scout, line, step - 1) : 0;
    if (found > 0) {
        seek_step(machine, found);
    }
    return found > 0;
}

void seek_over_subtree(Machine *machine, TreeKind tree) {
    const Node current = machine_current(machine);
    const uint64_t last_leaf = current.leaves_before + node_leaves(current, tree);
    if (last_leaf > machine->count[COUNT_EMITTED]) {
        seek_count(machine, COUNT_EMITTED, last_leaf);
    } else {
        seek_next(machine, COUNT_EMITTED);
    }
}

void seek_visit(Machine *machine, Node node) {
    if (node.depth == 0) {
        restart(machine);
    } else if (!machine->program->uses_array) {
        seek_count(machine, COUNT_VISITED, node_id(node) + 1);
    } else {
        /* A generator visits no inner node; the nearest thing is its return there. */
        seek_count(machine, COUNT_EMITTED, node.leaves_before + node_leaves(node, TREE_ORDERED));
        while (machine_stop(machine) < node_return(node)) {
            machine_step(machine);
        }
    }
}

void seek_algorithm(Machine *machine, int algorithm) {
    const uint64_t emitted = machine->count[COUNT_EMITTED] + (machine_finished(machine) ? 1 : 0);
    if (algorithm != machine->program->number) {
        machine_start(machine, machine_n(machine), algorithm);
        seek_count(machine, COUNT_EMITTED, emitted);
    }
}

typedef struct {
    uint64_t start;
    uint64_t length;
} Stretch;

/* The steps from one emission to the next; the run's two ends count as emissions. */
static Stretch stretch_after(Machine *scout, uint64_t emitted) {
    seek_count(scout, COUNT_EMITTED, emitted);
    const uint64_t start = scout->count[COUNT_STEPS];
    seek_next(scout, COUNT_EMITTED);
    return (Stretch){start, scout->count[COUNT_STEPS] - start};
}

void seek_level_with(Machine *follower, int algorithm, const Machine *leader) {
    Machine scout = *leader;
    const Stretch led = stretch_after(&scout, leader->count[COUNT_EMITTED]);
    machine_start(follower, machine_n(leader), algorithm);
    const Stretch own = stretch_after(follower, leader->count[COUNT_EMITTED]);
    const uint64_t gone = leader->count[COUNT_STEPS] - led.start;
    /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): every run goes on past its last emission */
    seek_step(follower, own.start + gone * own.length / led.length);
}
