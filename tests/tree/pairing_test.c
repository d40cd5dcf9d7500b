/* The pairings and the blocks, against brute force and against real runs. */
#include <stdlib.h>

#include "tests/support/brute.h"
#include "tests/support/check.h"
#include "tree/block.h"
#include "tree/count.h"
#include "tree/machine.h"
#include "tree/pairing.h"
#include "ui/base/memory.h"

enum { LARGEST_N = 22 };

/* Marks the sum in `seen`, by its rank. It must be an ascending sum of n, and not yet marked. */
static void tick(bool *seen, const Composition *sum, int n) {
    cr_assert_eq(composition_sum(sum), n);
    for (int i = 1; i < sum->count; i++) {
        cr_assert_leq(sum->parts[i - 1], sum->parts[i]);
    }
    cr_assert_not(seen[composition_rank(sum) - 1]);
    seen[composition_rank(sum) - 1] = true;
}

static void check_counted(int n, int ratio) {
    const Brute counted = brute_list(n, 1, ratio);
    bool *seen = memory_zeroed(count_partitions(n));
    cr_assert_eq(count_endings(n, 1, ratio), (uint64_t)counted.count);
    for (int i = 0; i < counted.count; i++) {
        Composition sum;
        pairing_counted_at(&sum, n, ratio, (uint64_t)i);
        tick(seen, &sum, n);
    }
    for (int i = 0; i < counted.count; i++) {
        cr_assert(seen[composition_rank(&counted.at[i]) - 1]);
    }
    free(seen);
}

Test(pairing, the_pushed_nodes_and_n_name_each_counted_sum_once) {
    for (int n = 1; n <= LARGEST_N; n++) {
        for (int ratio = 1; ratio <= LARGEST_RATIO; ratio++) {
            check_counted(n, ratio);
        }
    }
}

static void check_push(const Machine *machine) {
    const int n = machine_n(machine);
    const int ratio = machine->program->ratio;
    const uint64_t index = machine->count[COUNT_PUSHES] - 1;
    Composition sum;
    cr_assert_eq(node_id(pairing_pushed_at(node_root(n, TREE_BINARY), ratio, index)),
                 node_id(machine->node));
    cr_assert_eq(pairing_index_of(machine->node, n, ratio), index);
    pairing_sum_of(&sum, machine->node, n);
    cr_assert_eq(sum.count, machine->depth + 1);
    for (int i = 0; i < machine->depth; i++) {
        cr_assert_eq(sum.parts[i], machine->stack[i].label.x);
    }
    cr_assert_eq(node_id(pairing_node_of(&sum)), node_id(machine->node));
}

Test(pairing, the_kth_pair_is_the_kth_push_of_a_run_and_its_sum_is_the_stack) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Machine machine;
        machine_start(&machine, 17, algorithm);
        while (machine_step(&machine)) {
            if (machine_line(&machine)->purpose == FOR_PUSH) {
                check_push(&machine);
            }
        }
        cr_assert_gt(machine.count[COUNT_PUSHES], 50);
    }
}

static bool has_part_up_to(const Composition *sum, int ratio) {
    for (int i = 0; i < sum->count; i++) {
        if (sum->parts[i] >= 2 && sum->parts[i] <= ratio) {
            return true;
        }
    }
    return false;
}

static void check_columns(int n, int ratio) {
    bool *seen = memory_zeroed(count_partitions(n));
    const Brute counted = brute_list(n, 1, ratio);
    for (int i = 0; i < counted.count; i++) {
        Composition columns;
        pairing_columns(&columns, &counted.at[i], ratio);
        tick(seen, &columns, n);
    }
    const Brute all = brute_list(n, 1, 1);
    for (int i = 0; i < all.count; i++) {
        cr_assert_neq(seen[i], has_part_up_to(&all.at[i], ratio));
    }
    free(seen);
}

Test(pairing, moving_boxes_gives_each_sum_with_no_part_from_two_to_t_once) {
    for (int n = 1; n <= LARGEST_N; n++) {
        for (int ratio = 1; ratio <= LARGEST_RATIO; ratio++) {
            check_columns(n, ratio);
        }
    }
}

static void check_blocks(int n, int algorithm) {
    uint64_t runs[BLOCK_KINDS] = {[BLOCK_START] = 1};
    uint64_t totals[3] = {0};
    Machine machine;
    machine_start(&machine, n, algorithm);
    while (machine_step(&machine)) {
        runs[block_of_line(machine.program, machine.line)] += machine.outcome;
    }
    for (BlockKind kind = 0; kind < BLOCK_KINDS; kind++) {
        const Block block = block_get(machine.program, kind, n);
        cr_assert_eq(block.runs, runs[kind]);
        totals[0] += block.runs * (uint64_t)block.assignments;
        totals[1] += block.runs * (uint64_t)block.tests;
        totals[2] += block.runs * (uint64_t)block.sums;
    }
    cr_assert(totals[0] == machine.count[COUNT_ASSIGNMENTS] &&
              totals[1] == machine.count[COUNT_TESTS] && totals[2] == machine.count[COUNT_EMITTED]);
}

Test(pairing, the_blocks_run_as_often_as_they_say_and_add_up_to_the_run) {
    for (int n = 1; n <= LARGEST_N; n++) {
        check_blocks(n, 5);
        check_blocks(n, 6);
    }
}
