#include "tests/support/check.h"
#include "tree/count.h"
#include "tree/seek.h"
#include "ui/base/random.h"

/* Compares all that a screen or a trace may show of the two machines. */
static bool same_state(const Machine *one, const Machine *other) {
    bool same = one->line == other->line && one->next_line == other->next_line &&
                one->outcome == other->outcome && one->popped == other->popped &&
                one->depth == other->depth && one->cells == other->cells &&
                memcmp(one->count, other->count, sizeof one->count) == 0 &&
                memcmp(one->variables.a, other->variables.a, sizeof one->variables.a) == 0 &&
                machine_stop(one) == machine_stop(other);
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        same = same && (!machine_variable_is_live(one, variable) ||
                        one->variables.var[variable] == other->variables.var[variable]);
    }
    for (int i = 0; same && i < one->depth; i++) {
        same = node_id(one->stack[i]) == node_id(other->stack[i]);
    }
    return same;
}

static Machine at_step(int n, int algorithm, uint64_t step) {
    Machine machine;
    machine_start(&machine, n, algorithm);
    seek_step(&machine, step);
    return machine;
}

static void assert_jump_lands_on(const Machine *stepped) {
    const uint64_t step = stepped->count[COUNT_STEPS];
    const Machine jumped = at_step(machine_n(stepped), stepped->program->number, step);
    cr_assert(same_state(&jumped, stepped), "n = %d, Algorithm %d, step %" PRIu64,
              machine_n(stepped), stepped->program->number, step);
}

Test(seek, a_jump_equals_stepping_at_every_step) {
    for (int n = 1; n <= 20; n++) {
        for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
            Machine machine;
            machine_start(&machine, n, algorithm);
            do {
                assert_jump_lands_on(&machine);
            } while (machine_step(&machine));
        }
    }
}

Test(seek, a_jump_equals_stepping_at_random_steps_of_a_long_run) {
    Random random = {45};
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Machine machine;
        for (machine_start(&machine, 45, algorithm); machine_step(&machine);) {
            if (random_below(&random, 2000) == 0) {
                assert_jump_lands_on(&machine);
            }
        }
    }
}

Test(seek, stepping_on_from_a_jump_meets_a_later_jump_up_to_the_largest_n) {
    Random random = {250};
    for (int trial = 0; trial < 120; trial++) {
        const int n = trial < 12 ? TREE_MAX_N : 50 + (int)random_below(&random, 200);
        const int algorithm = 1 + trial % ALGORITHM_COUNT;
        const uint64_t total = program_predict(program_get(algorithm), COUNT_STEPS, n);
        Machine machine = at_step(n, algorithm, random_below(&random, total));
        for (int steps = 0; steps < 5000 && machine_step(&machine); steps++) {
            Composition emitted;
            if (steps % 50 == 0 && machine_emitted(&machine, &emitted)) {
                cr_assert_eq(composition_sum(&emitted), n);
                cr_assert_eq(composition_rank(&emitted), machine.count[COUNT_EMITTED]);
            }
        }
        assert_jump_lands_on(&machine);
    }
}

Test(seek, the_last_step_has_the_exact_totals) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        const Machine machine = at_step(TREE_MAX_N, algorithm, UINT64_MAX);
        cr_assert(machine_finished(&machine));
        cr_assert_eq(machine.count[COUNT_EMITTED], UINT64_C(230793554364681));
        for (Counter counter = COUNT_STEPS; counter <= COUNT_EMITTED; counter++) {
            cr_assert_eq(machine.count[counter],
                         program_predict(machine.program, counter, TREE_MAX_N));
        }
    }
    cr_assert_eq(at_step(100, 3, UINT64_MAX).count[COUNT_STEPS], 677832680);
}

enum { SMALL_N = 11, MOST_STEPS = 1000 };

typedef struct {
    int last;
    int line[MOST_STEPS];
    uint64_t events[MOST_STEPS];
} Record;

static Record record_of(int algorithm) {
    Record record = {0};
    Machine machine;
    for (machine_start(&machine, SMALL_N, algorithm); machine_step(&machine);) {
        record.line[++record.last] = machine.line;
        record.events[record.last] = machine.count[COUNT_EVENTS];
    }
    return record;
}

static void check_run_to_line(const Record *record, const Machine *from, int line, int way) {
    const int start = (int)from->count[COUNT_STEPS];
    int step = start + way;
    while (step >= 1 && step <= record->last && record->line[step] != line) {
        step += way;
    }
    const bool exists = step >= 1 && step <= record->last;
    Machine machine = *from;
    cr_assert_eq((way > 0 ? seek_next_line : seek_previous_line)(&machine, line), exists);
    cr_assert_eq((int)machine.count[COUNT_STEPS], exists ? step : start);
}

Test(seek, running_to_a_line_finds_the_nearest_step_either_way) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        const Record record = record_of(algorithm);
        for (int step = 0; step <= record.last; step += 3) {
            const Machine machine = at_step(SMALL_N, algorithm, (uint64_t)step);
            for (int line = 1; line <= machine.program->line_count; line++) {
                check_run_to_line(&record, &machine, line, 1);
                check_run_to_line(&record, &machine, line, -1);
            }
        }
    }
}

/* Stepping to these lines one step at a time would take years. */
Test(seek, a_line_that_is_far_away_or_never_runs_again_is_answered, .timeout = 120) {
    Machine machine = at_step(TREE_MAX_N, 3, 1000);
    cr_assert_not(seek_next_line(&machine, 2));
    cr_assert(seek_next_line(&machine, 29));
    cr_assert_eq(machine.count[COUNT_STEPS] + 1,
                 program_predict(machine.program, COUNT_STEPS, TREE_MAX_N));
    cr_assert_not(seek_previous_line(&machine, 29));
    cr_assert(seek_previous_line(&machine, 2));
    cr_assert_eq(machine.count[COUNT_STEPS], 2);
}

Test(seek, events_are_found_both_ways) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        const Record record = record_of(algorithm);
        for (int step = 0; step <= record.last; step++) {
            int next = smaller(step + 1, record.last);
            int previous = larger(step - 1, 0);
            while (next < record.last && record.events[next] == record.events[next - 1]) {
                next++;
            }
            while (previous > 0 && record.events[previous] == record.events[previous - 1]) {
                previous--;
            }
            Machine on = at_step(SMALL_N, algorithm, (uint64_t)step);
            Machine back = on;
            seek_next(&on, COUNT_EVENTS);
            seek_previous(&back, COUNT_EVENTS);
            cr_assert_eq((int)on.count[COUNT_STEPS], next);
            cr_assert_eq((int)back.count[COUNT_STEPS], previous);
        }
    }
}

Test(seek, stepping_over_a_subtree_ends_on_its_last_leaf) {
    Machine binary = at_step(6, 1, 7); /* at (1,4) */
    Machine ordered = binary;
    seek_over_subtree(&binary, TREE_BINARY);
    seek_over_subtree(&ordered, TREE_ORDERED);
    cr_assert(label_equal(machine_current(&binary).label, (Label){5, 0}));
    cr_assert(label_equal(machine_current(&ordered).label, (Label){4, 0}));
    cr_assert(binary.count[COUNT_EMITTED] == 7 && ordered.count[COUNT_EMITTED] == 5);
}

Test(seek, going_to_a_node_finds_its_visit) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Machine machine = at_step(SMALL_N, algorithm, 0);
        for (uint64_t id = 0; id < 2 * count_partitions(SMALL_N) - 1; id++) {
            const Node node = node_with_id(SMALL_N, id);
            seek_visit(&machine, node);
            cr_assert_eq(machine.count[COUNT_EMITTED], id / 2 + 1, "Algorithm %d", algorithm);
            if (algorithm <= 3) {
                const Machine before = at_step(SMALL_N, algorithm, machine.count[COUNT_STEPS] - 1);
                cr_assert(machine_has_visited(&machine, node) &&
                          !machine_has_visited(&before, node));
            }
        }
    }
}

Test(seek, a_second_algorithm_has_pushed_the_same_nodes_as_far_as_its_rule_allows) {
    for (int pair = 0; pair < ALGORITHM_COUNT * ALGORITHM_COUNT; pair++) {
        const Program *second = program_get(1 + pair % ALGORITHM_COUNT);
        Machine leader = at_step(10, 1 + pair / ALGORITHM_COUNT, 0);
        while (machine_step(&leader)) {
            Machine follower;
            seek_level_with(&follower, second->number, &leader);
            for (uint64_t id = 0; id < 2 * count_partitions(10) - 1; id++) {
                const Node node = node_with_id(10, id);
                if (label_is_pushed(node.label, larger(second->ratio, leader.program->ratio))) {
                    cr_assert_eq(machine_has_stacked(&follower, node),
                                 machine_has_stacked(&leader, node), "%d beside %d, step %" PRIu64,
                                 second->number, leader.program->number, leader.count[COUNT_STEPS]);
                }
            }
        }
    }
}

Test(seek, a_second_algorithm_stays_level_and_never_goes_back) {
    for (int pair = 0; pair < ALGORITHM_COUNT * ALGORITHM_COUNT; pair++) {
        const int second = 1 + pair % ALGORITHM_COUNT;
        Machine leader = at_step(8, 1 + pair / ALGORITHM_COUNT, 0);
        Machine follower = leader;
        for (uint64_t last = 0; machine_step(&leader); last = follower.count[COUNT_STEPS]) {
            seek_level_with(&follower, second, &leader);
            cr_assert_eq(follower.count[COUNT_EMITTED], leader.count[COUNT_EMITTED]);
            cr_assert_geq(follower.count[COUNT_STEPS], last);
            cr_assert_eq(machine_finished(&follower), machine_finished(&leader));
        }
    }
}
