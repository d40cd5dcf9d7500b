/* How the array task runs the listing with a student's slip, and which slip it blames. */
#include "ui/tasks/change.h"

#include <stdlib.h>

#include "tests/support/check.h"
#include "tree/seek.h"

static Question question_at(int n, int algorithm, uint64_t step) {
    Machine machine;
    Question question;
    machine_start(&machine, n, algorithm);
    seek_step(&machine, step);
    cr_assert(question_find(&question, &machine, ASK_CHANGE, TREE_BINARY));
    return question;
}

Test(change, with_no_slip_it_makes_the_change_that_the_machine_makes) {
    for (int i = 0; i < 3 * 13; i++) {
        Machine machine;
        Question question;
        int changes = 0;
        machine_start(&machine, 1 + i / 3, 4 + i % 3);
        for (; question_find(&question, &machine, ASK_CHANGE, TREE_BINARY); changes++) {
            const TypedAnswer change = change_after_slip(&question.before, (Slip){0});
            ASSERT_SAME(answer_spell(&change).chars, question_answer(&question, 80).chars);
            machine = question.after;
        }
        cr_assert_gt(changes, 0);
        cr_assert_eq(change_after_slip(&machine, (Slip){0}).target, 0);
    }
}

/* Algorithm 5 at n = 6. After step 26, x = y = 1 and k = 5. Lines 15 and 16 make x = 2 and y = 0,
 * the test of line 11 fails, line 18 makes y = 1, and line 19 sets a[5] = 2. */
Test(change, each_kind_of_slip_gives_its_own_answer) {
    static const struct {
        Slip slip;
        const char *answer;
    } cases[] = {{{.line = 15}, "a[5] = 1"}, {{.line = 16}, "a[5] = 3"},
                 {{.line = 11}, "a[5] = 2"}, {{.line = 18}, "a[5] = 1"},
                 {{.line = 19}, "k = 4"},    {{.keeps_variables = true}, "a[5] = 1"}};
    const Question question = question_at(6, 5, 26);
    for (int i = 0; i < LENGTH(cases); i++) {
        const TypedAnswer change = change_after_slip(&question.before, cases[i].slip);
        ASSERT_SAME(answer_spell(&change).chars, cases[i].answer);
    }
}

Test(change, the_slip_that_explains_most_is_blamed) {
    static const struct {
        uint64_t step;
        const char *typed, *reason;
        Rule rule;
    } cases[] = {
        /* One slip explains each answer, and the earliest wins even if old values fit too. */
        {26, "a[5] = 1", "Line 15,", RULE_VARIABLE},
        {26, "a[5] = 3", "Line 16,", RULE_VARIABLE},
        /* A slip explains which pointer was set, though not its value. */
        {8, "t = 99", "At line 5,", RULE_TEST},
        /* No slip gives the first answer's value or the second's place, so the change's own line is
         * blamed. */
        {26, "a[5] = 99", "Line 19,", RULE_CELL},
        {26, "u = 1", "Line 19,", RULE_CELL},
    };
    for (int i = 0; i < LENGTH(cases); i++) {
        const Question question = question_at(6, 5, cases[i].step);
        Judgement judgement;
        Text error;
        cr_assert(judge_answer(&judgement, &question, cases[i].typed, &error));
        ASSERT_HAS(judgement.reason.chars, cases[i].reason);
        cr_assert_eq(judgement.rule, cases[i].rule);
    }
}

/* Had only p or only q kept its old value, the test p ≤ q would have come out the same. */
Test(change, where_only_old_values_all_round_explain_it_the_first_of_them_is_blamed) {
    const Question question = question_at(11, 6, 443);
    Judgement judgement;
    Text error;
    cr_assert(judge_answer(&judgement, &question, "a[2] = 4", &error));
    ASSERT_HAS(judgement.reason.chars, "Line 23, p ← p+1, makes p = 4+1 = 5.");
}

/* Asserts that the reason names lines in the order that they ran. "line 6 is next" looks ahead. */
static void assert_in_running_order(const char *reason, const Question *question) {
    Machine step = question->before;
    for (const char *at = reason; (at = strstr(at, "ine ")) != NULL;) {
        char *rest;
        const long line = strtol(at + strlen("ine "), &rest, 10);
        at = rest;
        if (strncmp(rest, " is next", strlen(" is next")) == 0) {
            continue;
        }
        do {
            cr_assert_lt(step.count[COUNT_STEPS], question->after.count[COUNT_STEPS], "%s", reason);
            machine_step(&step);
        } while (step.line != line);
    }
}

Test(change, the_way_through_a_missed_line_is_told_in_the_order_that_it_ran) {
    int told = 0;
    for (int i = 0; i < 3 * 9; i++) {
        Machine machine;
        Question question;
        machine_start(&machine, 1 + i / 3, 4 + i % 3);
        for (; question_find(&question, &machine, ASK_CHANGE, TREE_BINARY);
             machine = question.after) {
            for (int line = 1; line <= machine.program->line_count; line++) {
                const TypedAnswer slip = change_after_slip(&question.before, (Slip){.line = line});
                Judgement judgement = {0};
                change_explain(&judgement, &question, &slip);
                if (strstr(judgement.reason.chars, "then gives")) {
                    assert_in_running_order(judgement.reason.chars, &question);
                    told++;
                }
            }
        }
    }
    cr_assert_gt(told, 0);
}
