#include "tests/support/brute.h"
#include "tests/support/check.h"
#include "tests/tree/lines_of_six.h"
#include "tree/linked.h"
#include "tree/machine.h"

Test(machine, runs_the_papers_lines_for_six) {
    static const int line_counts[] = {0, 17, 21, 31, 34, 23, 43};
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Machine machine;
        Text lines = {0};
        for (machine_start(&machine, 6, algorithm); machine_step(&machine);) {
            text_add(&lines, "%s%d", lines.length ? " " : "", machine.line);
        }
        ASSERT_SAME(lines.chars, lines_of_six[algorithm]);
        cr_assert_eq(machine.program->line_count, line_counts[algorithm]);
    }
}

static int64_t p(int n) {
    return n < 0 ? 0 : brute_count(n, 1, 1);
}

Test(machine, counts_what_the_formulas_say) {
    for (int n = 1; n <= 30; n++) {
        const int64_t p1 = p(n);
        const int64_t p2 = p1 - p(n - 2);
        const int64_t p3 = p2 - p(n - 3) + p(n - 5);
        const struct {
            int64_t pushes, steps, tests, assignments;
        } formulas[] = {
            [1] = {p1 - 1, 10 * p1 - 1, 4 * p1, 2 * p1 + 1},
            [2] = {p2 - 1, 3 * p1 + 8 * p2 - 1, p1 + 4 * p2, p1 + p2 + 1},
            [3] = {p3 - 1, 3 * p1 + 9 * p3 - 1, p1 + 5 * p3, p1 + p3 + 1},
            [4] = {p2 - 1, 9 * p1 + 8 * p2 - 3, p1 + 4 * p2, 7 * p1 + 4 * p2 - 3},
            [5] = {p2 - 1, 6 * p1 + 7 * p2, p1 + 3 * p2, 4 * p1 + 4 * p2},
            [6] = {p3 - 1, 6 * p1 + 9 * p3, p1 + 4 * p3, 4 * p1 + 5 * p3},
        };
        for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
            const int64_t expected[] = {[COUNT_STEPS] = formulas[algorithm].steps,
                                        [COUNT_PUSHES] = formulas[algorithm].pushes,
                                        [COUNT_POPS] = formulas[algorithm].pushes,
                                        [COUNT_TESTS] = formulas[algorithm].tests,
                                        [COUNT_ASSIGNMENTS] = formulas[algorithm].assignments,
                                        [COUNT_EMITTED] = p1};
            Machine machine;
            for (machine_start(&machine, n, algorithm); machine_step(&machine);) {
            }
            for (Counter counter = COUNT_STEPS; counter <= COUNT_EMITTED; counter++) {
                cr_assert_eq((int64_t)machine.count[counter], expected[counter],
                             "n = %d, Algorithm %d, counter %d", n, algorithm, counter);
                cr_assert_eq(program_predict(machine.program, counter, n), machine.count[counter]);
            }
        }
    }
}

Test(machine, algorithm_6_takes_fewer_steps_than_5_only_from_three_on) {
    for (int n = 1; n <= TREE_MAX_N; n++) {
        const uint64_t five = program_predict(program_get(5), COUNT_STEPS, n);
        const uint64_t six = program_predict(program_get(6), COUNT_STEPS, n);
        cr_assert(n < 3 ? six > five : six < five, "n = %d", n);
    }
}

Test(machine, every_step_number_is_exact_in_a_json_reader) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        cr_assert_lt(program_predict(program_get(algorithm), COUNT_STEPS, TREE_MAX_N), UINT64_C(1)
                                                                                           << 53);
    }
}

static Label *inorder(const LinkedNode *node, Label *to) {
    if (!node) {
        return to;
    }
    to = inorder(node->left, to);
    *to = node->label;
    return inorder(node->right, to + 1);
}

Test(machine, the_traversals_visit_in_true_inorder) {
    static Label expected[11208];
    for (int n = 1; n <= LINKED_MAX_N; n++) {
        LinkedTree tree;
        cr_assert(linked_build(&tree, n));
        linked_convert(&tree, STAGE_ROOT_DELETED);
        const Label *end = inorder(tree.root, expected);
        linked_free(&tree);
        for (int algorithm = 1; algorithm <= 3; algorithm++) {
            Machine machine;
            const Label *next = expected;
            for (machine_start(&machine, n, algorithm); machine_step(&machine);) {
                Label visited[MAX_VISITS_A_STEP];
                const int count = machine_visited(&machine, visited);
                for (int i = 0; i < count; i++) {
                    cr_assert(next < end && label_equal(visited[i], *next++), "n = %d", n);
                }
            }
            cr_assert_eq(next, end);
        }
    }
}

static bool step_to_emission(Machine *machine, Composition *emitted) {
    while (machine_step(machine)) {
        if (machine_emitted(machine, emitted)) {
            return true;
        }
    }
    return false;
}

Test(machine, all_six_emit_what_brute_force_finds) {
    for (int n = 1; n <= 30; n++) {
        const Brute all = brute_list(n, 1, 1);
        for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
            Machine machine;
            Composition emitted;
            machine_start(&machine, n, algorithm);
            const int ratio = machine.program->ratio;
            for (int i = 0; i < all.count; i++) {
                cr_assert(step_to_emission(&machine, &emitted));
                cr_assert(composition_equal(&emitted, &all.at[i]), "n = %d, rank %d", n, i + 1);
                cr_assert_eq(machine.depth, composition_stacked_parts(&emitted, ratio));
                cr_assert_leq(emitted.count - machine.depth, ratio);
                const Node leaf = machine_current(&machine);
                cr_assert(node_is_leaf(leaf) && leaf.leaves_before == (uint64_t)i);
            }
            cr_assert_not(step_to_emission(&machine, &emitted));
        }
    }
}

Test(machine, the_array_holds_the_stack_of_its_traversal) {
    static const int twins[][2] = {{4, 2}, {5, 2}, {6, 3}};
    for (int pair = 0; pair < LENGTH(twins); pair++) {
        Machine array;
        Machine stack;
        Composition emitted;
        machine_start(&array, 20, twins[pair][0]);
        machine_start(&stack, 20, twins[pair][1]);
        while (step_to_emission(&array, &emitted)) {
            cr_assert(step_to_emission(&stack, &emitted));
            cr_assert_eq(array.depth, stack.depth);
            for (int i = 0; i < stack.depth; i++) {
                cr_assert(label_equal(array.stack[i].label, stack.stack[i].label));
                cr_assert_eq(array.variables.a[i + 1], stack.stack[i].label.x);
            }
        }
    }
}

Test(machine, the_generators_push_and_pop_on_the_papers_lines) {
    static const int lines[][2] = {[4] = {8, 28}, [5] = {6, 21}, [6] = {6, 41}};
    for (int algorithm = 4; algorithm <= 6; algorithm++) {
        Machine machine;
        machine_start(&machine, 12, algorithm);
        for (int depth = 0; machine_step(&machine); depth = machine.depth) {
            cr_assert_eq(machine.depth > depth, machine.line == lines[algorithm][0]);
            cr_assert_eq(machine.depth < depth, machine.line == lines[algorithm][1] && depth > 0);
            cr_assert_eq(machine.variables.a[0], 0);
        }
    }
}

Test(machine, the_marks_agree_with_a_record_of_the_run) {
    enum { N = 9, NODES = 59 };
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        bool pushed[NODES] = {false};
        Machine machine;
        for (machine_start(&machine, N, algorithm); machine_step(&machine);) {
            bool stacked[NODES] = {false};
            for (int i = 0; i < machine.depth; i++) {
                stacked[node_id(machine.stack[i])] = pushed[node_id(machine.stack[i])] = true;
            }
            for (uint64_t id = 0; id < NODES; id++) {
                cr_assert_eq(machine_has_stacked(&machine, node_with_id(N, id)), stacked[id]);
                cr_assert_eq(machine_has_pushed(&machine, node_with_id(N, id)), pushed[id]);
            }
        }
    }
}
