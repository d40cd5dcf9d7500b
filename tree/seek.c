#include "tree/seek.h"

#include <stddef.h>

static void restart(Machine *machine) {
    machine_start(machine, machine_n(machine), machine->program->number);
}

/* Skips the span, or with NULL takes one step. Returns the lines that this has run. */
static LineSet leap(Machine *machine, const Span *span) {
    if (span) {
        span_skip(machine, span);
        return span->lines;
    }
    machine_step(machine);
    return line_set_of(machine->line);
}

void seek_count(Machine *machine, Counter counter, uint64_t value) {
    if (machine->count[counter] >= value) {
        restart(machine);
    }
    while (machine->count[counter] < value && !machine_finished(machine)) {
        const Span *span = span_ahead(machine);
        const bool skip = span && machine->count[counter] + span->count[counter] < value;
        leap(machine, skip ? span : NULL);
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
        const bool skip = span && !(span->lines & line_set_of(line));
        if (leap(&scout, skip ? span : NULL) & line_set_of(line)) {
            *machine = scout;
            return true;
        }
    }
    return false;
}

LineSet seek_idle_lines(const Program *program, int n) {
    LineSet idle = 0;
    for (int line = 1; line <= program->line_count; line++) {
        idle |= line_takes_step(&program->lines[line]) ? line_set_of(line) : 0;
    }
    Machine scout;
    machine_start(&scout, n, program->number);
    while (!machine_finished(&scout)) {
        idle &= ~leap(&scout, span_ahead(&scout));
    }
    return idle;
}

int seek_first_n_of_line(const Program *program, int line) {
    int n = 1;
    while (seek_idle_lines(program, n) & line_set_of(line)) {
        n++;
    }
    return n;
}

/* The last step up to `limit` that runs the line, or 0. */
static uint64_t last_run_of(Machine *scout, int line, uint64_t limit) {
    uint64_t found = 0;
    bool inside_span = false;
    restart(scout);
    while (scout->count[COUNT_STEPS] < limit) {
        const Span *span = span_ahead(scout);
        const bool skip = span && scout->count[COUNT_STEPS] + span->count[COUNT_STEPS] < limit;
        if (leap(scout, skip ? span : NULL) & line_set_of(line)) {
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

/* The compositions emitted. A finished run counts one more, so that a seek to it finishes too. */
static uint64_t place_in_list(const Machine *machine) {
    return machine->count[COUNT_EMITTED] + (machine_finished(machine) ? 1 : 0);
}

/* How far along the tour a run is, counting a push as half a stop. All six share this measure. */
static uint64_t progress(const Machine *machine) {
    const bool is_stacked = machine_has_stacked(machine, machine_current(machine));
    return 2 * machine_stop(machine) + (is_stacked ? 1 : 0);
}

void seek_level_with(Machine *follower, int algorithm, const Machine *leader) {
    const uint64_t emitted = leader->count[COUNT_EMITTED];
    const uint64_t limit = progress(leader);
    machine_start(follower, machine_n(leader), algorithm);
    seek_count(follower, COUNT_EMITTED, place_in_list(leader));
    Machine scout = *follower;
    while (machine_step(&scout) && scout.count[COUNT_EMITTED] == emitted &&
           progress(&scout) <= limit) {
        if (progress(&scout) > progress(follower)) {
            *follower = scout;
        }
    }
}
