/* What the narration claims, against what the run does. */
#include "tests/support/check.h"
#include "tree/seek.h"
#include "ui/words/narrate.h"

static const char *said_at(int n, int algorithm, uint64_t step) {
    Machine machine;
    machine_start(&machine, n, algorithm);
    seek_step(&machine, step);
    return spelled("%s", narrate_step(&machine, TREE_BINARY).chars);
}

Test(narrate, it_says_what_is_so) {
    ASSERT_HAS(said_at(6, 3, 54), "every ending that starts with this 2");
    ASSERT_HAS(said_at(6, 1, 25), "try 2 in place of the 1. That leaves nothing");
    ASSERT_HAS(said_at(6, 6, 30), "y is still the old one");
    ASSERT_HAS(said_at(6, 6, 32),
               "x = 2 and y = 1 would fall, so together they stand for the leaf (3,0)");
    ASSERT_HAS(said_at(6, 5, 30), "the 1 on top of the stack grows");
    ASSERT_HAS(said_at(6, 5, 103), "The stack is empty");
    ASSERT_HAS(said_at(6, 2, 5), "Algorithm 2's loop writes only two");
    ASSERT_HAS(said_at(1, 1, 9), "none has a push to save");
}

static void check_step(const Machine *machine) {
    static const char *const binary_words[] = {"left child", "right child", "its left",
                                               "Left to",    "Right to",    "root"};
    const Text ordered = narrate_step(machine, TREE_ORDERED);
    const Text binary = narrate_step(machine, TREE_BINARY);
    const Purpose purpose = machine_line(machine)->purpose;
    for (int i = 0; i < LENGTH(binary_words); i++) {
        ASSERT_LACKS(ordered.chars, binary_words[i]);
    }
    ASSERT_LACKS(binary.chars, "sibling");
    cr_assert(text_wrapped_rows(ordered.chars, 78, false) <= 2 &&
                  text_wrapped_rows(binary.chars, 78, false) <= 2,
              "%s", ordered.chars);
    if (purpose == FOR_INNER_TEST) {
        ASSERT_HAS(binary.chars, "last two parts");
    }
    if (purpose == FOR_PUSH_TEST && node_is_leaf(machine->node) &&
        machine->variables.var[VAR_Y] > 0) {
        ASSERT_HAS(binary.chars, "stand for the leaf");
    }
}

Test(narrate, each_tree_gets_its_own_words_and_every_sentence_fits) {
    static const int ns[] = {1, 2, 6, 11};
    for (int i = 0; i < LENGTH(ns) * ALGORITHM_COUNT; i++) {
        Machine machine;
        machine_start(&machine, ns[i / ALGORITHM_COUNT], 1 + i % ALGORITHM_COUNT);
        do {
            check_step(&machine);
        } while (machine_step(&machine));
    }
}

Test(narrate, a_comparison_claims_a_saving_only_where_there_is_one) {
    for (int i = 0; i < 6 * ALGORITHM_COUNT * ALGORITHM_COUNT; i++) {
        Machine ends[2];
        machine_start(&ends[0], 1 + i % 6, 1 + i / 6 % ALGORITHM_COUNT);
        machine_start(&ends[1], 1 + i % 6, 1 + i / 6 / ALGORITHM_COUNT);
        const Text first = narrate_comparison(&ends[0], &ends[1], TREE_BINARY);
        seek_end(&ends[0]);
        seek_end(&ends[1]);
        const int saves = ends[0].count[COUNT_PUSHES] != ends[1].count[COUNT_PUSHES];
        cr_assert_eq(occurrences(first.chars, "fewer ●"), saves);
        cr_assert_eq(
            occurrences(narrate_comparison(&ends[0], &ends[1], TREE_BINARY).chars, "fewer ●"),
            saves && ends[0].program->uses_array == ends[1].program->uses_array);
    }
}
