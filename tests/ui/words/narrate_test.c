/* What the narration claims, against what the run does. */
#include <stdlib.h>

#include "tests/support/check.h"
#include "tree/seek.h"
#include "ui/tasks/judge.h"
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
    ASSERT_HAS(said_at(6, 6, 30), "grown by 1, so the next line makes y 1 less");
    ASSERT_HAS(said_at(6, 6, 32),
               "x = 2 and y = 1 would fall, so together they stand for the leaf (3,0)");
    ASSERT_HAS(said_at(6, 5, 30), "x is the stack's 1 plus 1, and this y is what is then left");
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
        cr_assert_eq(occurrences(first.chars, "so it pushes less"), saves);
        cr_assert_eq(occurrences(narrate_comparison(&ends[0], &ends[1], TREE_BINARY).chars,
                                 "so it pushes less"),
                     saves && ends[0].program->uses_array == ends[1].program->uses_array);
    }
}

/* The test finds y from the stacked x values and the variables, as Algorithms 4 to 6 must. */
Test(narrate, what_it_says_of_the_y_that_is_not_stored_holds) {
    for (int i = 0; i < 3 * 14; i++) {
        const int n = 1 + i / 3;
        Machine machine;
        Composition last = {0};
        int checked = 0;
        for (machine_start(&machine, n, 4 + i % 3); machine_step(&machine);) {
            const char *said = spelled("%s", narrate_step(&machine, TREE_BINARY).chars);
            const int y = machine.variables.var[VAR_Y];
            Composition emitted;
            int left = n;
            last = machine_emitted(&machine, &emitted) ? emitted : last;
            for (int cell = 0; cell < machine.depth; cell++) {
                left -= machine.stack[cell].label.x;
            }
            if (strstr(said, "only its x is stored")) {
                cr_assert_eq(y, left, "%s", said);
            } else if (strstr(said, "the last part written. It is all")) {
                cr_assert(y == left && y == last.parts[last.count - 1], "%s", said);
                checked++;
            } else if (strstr(said, "The popped y was")) {
                /* The popped node is the one before this turn to the right. */
                const int popped_y = left - (machine.variables.var[VAR_X] - 1);
                cr_assert_eq(popped_y, last.parts[last.count - 1]);
                ASSERT_HAS(said, spelled("1 less: %d-1 = %d.", popped_y, y));
                cr_assert_eq(machine.variables.var[VAR_X] + y, left, "%s", said);
                checked++;
            }
        }
        cr_assert_eq((uint64_t)checked, machine.count[COUNT_POPS]);
    }
}

Test(narrate, the_reason_for_the_next_sum_can_be_followed_to_it) {
    Machine machine;
    Composition sum;
    int followed = 0;
    for (machine_start(&machine, 14, 2); machine_step(&machine);) {
        if (!machine_emitted(&machine, &sum) || sum.count < 2) {
            continue;
        }
        Question question = {ASK_NEXT, .before = machine, .after = machine};
        Judgement judgement;
        Text error;
        seek_count(&question.after, COUNT_EMITTED, machine.count[COUNT_EMITTED] + 1);
        cr_assert(judge_answer(&judgement, &question, NULL, &error));
        const char *rule = strstr(judgement.reason.chars, "Split their ");
        if (rule) {
            char *after = NULL;
            long total = strtol(rule + strlen("Split their "), &after, 10);
            const long part = strtol(after + strlen(" into as many "), NULL, 10);
            const char *parts = "";
            cr_assert_eq(total, sum.parts[sum.count - 2] + sum.parts[sum.count - 1]);
            for (; total >= 2 * part; total -= part) {
                parts = spelled("%s%ld+", parts, part);
            }
            ASSERT_HAS(rule, spelled(": %s%ld.", parts, total));
            followed++;
        }
    }
    cr_assert_gt(followed, 50);
}

Test(narrate, a_comparison_denies_no_saving_just_after_one) {
    Machine one;
    Machine other;
    machine_start(&one, 6, 1);
    seek_step(&one, 28);
    seek_level_with(&other, 2, &one);
    ASSERT_SAME(narrate_comparison(&one, &other, TREE_BINARY).chars,
                "Both emit 1+1+1+1+2. For this sum, their stacks hold the same nodes.");
    cr_assert(one.depth == 4 && other.depth == 4);
}
