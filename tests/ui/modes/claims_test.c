/* What the frames claim, against arithmetic, brute force and real runs. */
#include "tests/support/claims.h"

#include <stdlib.h>

#include "tests/support/brute.h"
#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "tree/seek.h"
#include "ui/tasks/judge.h"
#include "ui/why/blocks.h"
#include "ui/why/topic.h"
#include "ui/words/notation.h"

Test(claims, the_checker_finds_what_is_false) {
    static const char *const right[] = {
        "11 - 5 = 6",           "so 2·2 ≤ 3 is false",    "y = 5-1 = 4",
        "68 / 11 ≈ 6.18",       "p2(n) = p(n) - p(n-2).", "p3(n,m) = p3(n-m,m) + p3(n,m+1)",
        "p(100) = 190,569,292", "[1]+[1]+ 2 + 2  = 6"};
    static const char *const wrong[] = {"11 - 3 = 6",
                                        "so 2·2 ≤ 4 is false",
                                        "y = 5-1 = 3",
                                        "68 / 11 ≈ 6.19",
                                        "no: 12 < 12",
                                        "p2(n) = p(n) - p(n-3).",
                                        "p3(6) = p(6) - p(4) - p(3) - p(1)",
                                        "p2(6,2) = 3",
                                        "1 ≤ 2 = 3"};
    for (int i = 0; i < LENGTH(right); i++) {
        cr_assert(claims_check(right[i]).checked == 1 && !claims_check(right[i]).first_false, "%s",
                  right[i]);
    }
    for (int i = 0; i < LENGTH(wrong); i++) {
        cr_assert(claims_check(wrong[i]).first_false, "%s", wrong[i]);
    }
    for (int i = 0; i < 16 * 4 * 3; i++) {
        const int n = 1 + i % 16;
        cr_assert_eq(claims_count(1 + i / 16 % 4, n, 1 + i / 64),
                     brute_count(n, 1 + i / 64, 1 + i / 16 % 4));
    }
}

/* Checks a frame's equations, and returns how many there are. The story is read from its own text,
 * since the screen may wrap it inside an equation. */
static int check_frame(Rig *rig) {
    const char *screen = rig_screen(rig);
    const char *end = screen;
    for (int row = 0; row < rig->frame.split.footer.y; row++) {
        end = strchr(end, '\n') + 1;
    }
    rig->text[end - screen] = '\0';
    const Claims picture = claims_check(screen);
    const Claims story = claims_check(rig->frame.story.chars);
    cr_assert(!picture.first_false, "false: %.40s\n%s", picture.first_false, screen);
    cr_assert(!story.first_false, "false: %s\n%s", story.first_false, screen);
    return picture.checked + story.checked;
}

static int check_every_frame(const char *arguments, bool skip_lists) {
    Rig *rig = rig_open(arguments, 80, 24);
    int checked = 0;
    for (uint64_t done = UINT64_MAX; done != rig->viewer.view.mode->progress(&rig->viewer).done;
         rig_press(rig, skip_lists ? DOWN : RIGHT)) {
        done = rig->viewer.view.mode->progress(&rig->viewer).done;
        checked += check_frame(rig);
    }
    rig_close(rig);
    return checked;
}

Test(claims, every_equation_of_every_explanation_holds) {
    static const int ns[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 30, 100, 250};
    for (int index = 0; index < TOPIC_COUNT; index++) {
        const Topic *topic = topic_at(index);
        int checked = 0;
        for (int i = 0; i < LENGTH(ns) * (topic->has_ratio ? 9 : 1); i++) {
            const int n = ns[i % LENGTH(ns)];
            checked += check_every_frame(
                spelled("%d --why %s --ratio %d", n, topic->name, 1 + i / LENGTH(ns)), n > 9);
        }
        cr_assert(checked >= LENGTH(ns) || topic == &topic_order, "%s", topic->name);
    }
}

Test(claims, every_fork_splits_as_it_says) {
    for (int ratio = 1; ratio <= 4; ratio++) {
        for (int fork = 1; fork < brute_count(9, 1, ratio); fork++) {
            cr_assert_gt(check_every_frame(
                             spelled("9 --why pushes --ratio %d --fork %d", ratio, fork), true),
                         0);
        }
    }
    ASSERT_HAS(unwrapped(OUTPUT_OF("partree snapshot 7 -a 2 --why pushes --fork 6")),
               "with no part below 2,");
}

Test(claims, every_equation_of_a_walk_or_a_comparison_holds) {
    for (int i = 0; i < 7 * ALGORITHM_COUNT; i++) {
        const int n = 1 + i / ALGORITHM_COUNT;
        const int algorithm = 1 + i % ALGORITHM_COUNT;
        cr_assert_gt(check_every_frame(spelled("%d -a %d", n, algorithm), false), 0);
        check_every_frame(
            spelled("%d -a %d --versus %d", n, algorithm, 1 + (algorithm + n % 5) % 6), false);
    }
}

Test(claims, every_equation_of_the_lesson_holds) {
    const Claims claims = claims_check(unwrapped(file_text("src/lesson/builtin.md")));
    cr_assert(claims.checked > 0 && !claims.first_false, "%.60s", claims.first_false);
}

Test(claims, a_loop_that_is_named_for_its_endings_emits_just_those) {
    for (int algorithm = 5; algorithm <= 6; algorithm++) {
        unsigned lengths[BLOCK_KINDS] = {0};
        Machine machine;
        Composition sum;
        for (machine_start(&machine, 16, algorithm); machine_step(&machine);) {
            if (machine_emitted(&machine, &sum)) {
                lengths[block_of_line(machine.program, machine.line)] |=
                    1U << (sum.count - machine.depth);
            }
        }
        for (BlockKind kind = 0; kind < BLOCK_KINDS; kind++) {
            const bool exists = block_get(machine.program, kind, 16).exists;
            cr_assert_eq(exists && strstr(notation_block(kind), "two"), lengths[kind] == 1U << 2);
            cr_assert_eq(exists && strstr(notation_block(kind), "three"), lengths[kind] == 1U << 3);
        }
        cr_assert_eq(lengths[BLOCK_OUTER], algorithm == 6 ? 1U << 2 | 1U << 3 : 0);
    }
}

static const char *frame_text(const char *arguments) {
    Rig *rig = rig_open(arguments, 80, 24);
    const char *text = unwrapped(rig_screen(rig));
    rig_close(rig);
    return text;
}

Test(claims, the_averages_are_those_of_a_real_run) {
    for (int n = 1; n <= 20; n++) {
        Machine machine;
        Composition sum;
        double parts = 0;
        int deepest = 0;
        for (machine_start(&machine, n, 5); machine_step(&machine);) {
            parts += machine_emitted(&machine, &sum) ? sum.count : 0;
            deepest = larger(deepest, machine.depth);
        }
        const double sums = brute_count(n, 1, 1);
        const double cost = (double)machine.count[COUNT_ASSIGNMENTS] / sums;
        cr_assert_leq(cost, 8);
        ASSERT_HAS(frame_text(spelled("%d --why average --frame 5", n)),
                   spelled("has %.2f parts and costs %.2f", parts / sums, cost));
        ASSERT_HAS(frame_text(spelled("%d --why average --frame 7", n)),
                   deepest > 0 ? spelled("= %d, at the sum", deepest) : "stays empty");
    }
    /* Theorem 4.2 has the assignments at n = 100 as 4p + 5p3. */
    const double rest = 5 * claims_count(3, 100, 1);
    const double share = 100 * rest / (4 * claims_count(1, 100, 1) + rest);
    ASSERT_HAS(frame_text("6 --why average --frame last"), spelled("%.1f%% at n = 100.", share));
    ASSERT_HAS(frame_text("6 --why pushes --frame last"),
               spelled("%.1f%% of Algorithm 6's assignments at n = 100.", share));
    ASSERT_HAS(frame_text("3 --why pushes --frame last"), "no push to save");
    ASSERT_HAS(frame_text("250 --why average --frame 5"), "39.45 parts and costs 4.57");
}

Test(claims, the_gain_fades_because_ever_fewer_sums_need_a_push) {
    double last_share = 1;
    for (int n = 30; n <= 250; n += 20) {
        const double share = claims_count(2, n, 1) / claims_count(1, n, 1);
        cr_assert_lt(share, last_share);
        last_share = share;
    }
    ASSERT_HAS(frame_text("6 --why average --frame last"), "Algorithm 5's pushes grow rare");
    ASSERT_HAS(OUTPUT_OF("partree ratios 200 --plot"), "At large n the gain fades");
}

/* The marked ending is what the run really writes between two visits. */
Test(claims, only_the_marked_ending_is_written) {
    const char *page = unwrapped(OUTPUT_OF("partree snapshot 12 --why average"));
    Machine machine;
    Composition sum;
    int lowest = TREE_MAX_N;
    uint64_t paid = 0;
    for (machine_start(&machine, 12, 5); machine_step(&machine);) {
        const Line *line = machine_line(&machine);
        if (line->operation == OP_SET && line->target[0] == 'a') {
            lowest = smaller(lowest, machine.variables.var[variable_named(line->target[2])]);
        }
        if (machine_emitted(&machine, &sum)) {
            ASSERT_HAS(page,
                       spelled(" %s%s<%s> %" PRIu64 " ",
                               notation_part_range(&sum, 0, lowest - 1, ANY_WIDTH).chars,
                               lowest > 1 ? "+" : "",
                               notation_part_range(&sum, lowest - 1, sum.count, ANY_WIDTH).chars,
                               machine.count[COUNT_ASSIGNMENTS] - paid));
            lowest = TREE_MAX_N;
            paid = machine.count[COUNT_ASSIGNMENTS];
        }
    }
}

Test(claims, any_sum_is_led_to_its_leaf_in_both_trees) {
    const char *page = unwrapped(OUTPUT_OF("partree snapshot 12 --why leaves"));
    const Brute all = brute_list(12, 1, 1);
    for (const Composition *sum = all.at; sum < all.at + all.count; sum++) {
        const Text typed = notation_parts(sum, 0, ANY_WIDTH);
        Text path = {0};
        Rig *rig = rig_open("12 --why leaves", 80, 24);
        rig_press(rig, spelled("%s" ENTER, typed.chars));
        for (int i = 0; i < 2 * sum->count; i++) {
            int left = 12;
            for (int taken = 0; taken <= i % sum->count; taken++) {
                left -= sum->parts[taken];
            }
            const char *label = spelled("%d,%d", sum->parts[i % sum->count], left);
            ASSERT_HAS(rig_screen(rig), spelled("<%s>", label));
            ASSERT_HAS(rig->frame.story.chars, spelled("(%s)", label));
            text_add(&path, "%s%s", i < sum->count ? " " : "", i < sum->count ? label : "");
            rig_press(rig, i + 1 == sum->count ? RIGHT RIGHT : RIGHT);
        }
        ASSERT_HAS(page, spelled(" %s%s ", typed.chars, path.chars));
        rig_close(rig);
    }
}

Test(claims, the_side_list_gives_each_part_of_a_sum_beside_its_node) {
    const Brute all = brute_list(6, 1, 1);
    for (const Composition *sum = all.at; sum < all.at + all.count; sum++) {
        const char *text =
            frame_text(spelled("6 --why leaves --sum %s --frame %d",
                               notation_parts(sum, 0, ANY_WIDTH).chars, 3 + sum->count));
        for (int i = 0, left = 6; i < sum->count; i++) {
            left -= sum->parts[i];
            ASSERT_HAS(text, spelled("│ %d,%d %d ", sum->parts[i], left, sum->parts[i]));
        }
    }
}

Test(claims, the_lists_of_the_pushes_and_the_formula_are_those_of_brute_force) {
    const char *named = frame_text("6 -a 2 --why pushes --frame 7");
    const char *struck = frame_text("6 -a 2 --why formula --frame 12");
    const Brute all = brute_list(6, 1, 1);
    int with_a_two = 0;
    for (const Composition *sum = all.at; sum < all.at + all.count - 1; sum++) {
        const Text parts = notation_parts(sum, 0, ANY_WIDTH);
        const int x = sum->parts[sum->count - 2];
        const int y = sum->parts[sum->count - 1];
        ASSERT_HAS(named, spelled("│ %s%d,%d %s ", 2 * x <= y ? "● " : "", x, y, parts.chars));
        const bool has_two = strchr(parts.chars, '2') != NULL;
        cr_assert_eq(strstr(struck, spelled(" %s → ", parts.chars)) != NULL, has_two, "%s",
                     parts.chars);
        with_a_two += has_two;
    }
    cr_assert_eq(occurrences(struck, "→") - 1, with_a_two, "the footer has one arrow");
}

/* The steps, tests and assignments are those of the table in docs/algorithms.md, with p = 11. */
Test(claims, a_wide_comparison_ends_with_both_runs_counts) {
    Rig *rig = rig_open("6 -a 1 --versus 3 --step 109", 140, 36);
    const char *text = unwrapped(rig_screen(rig));
    const int p3 = brute_count(6, 1, 3);
    ASSERT_HAS(text, "Algorithm 1 10 44 23 109 ");
    ASSERT_HAS(text, spelled("Algorithm 3 %d %d %d %d ", p3 - 1, 11 + 5 * p3, 11 + p3 + 1,
                             33 + 9 * p3 - 1));
    rig_close(rig);
}

Test(claims, a_tie_is_no_win_and_unlike_counts_say_so) {
    ASSERT_HAS(frame_text("5 --why cost --frame last"), "12 = 12: a tie in tests");
    ASSERT_HAS(frame_text("2 --why cost --frame last"), "4 > 3, so it loses");
    cr_assert_eq(occurrences(frame_text("6 --step 109 --versus 6"), "not counted alike"), 2);
    ASSERT_HAS(OUTPUT_OF("partree snapshot 6 --step 9 --versus 6"), "counted alike");
    ASSERT_LACKS(frame_text("6 -a 5 --step 108 --versus 6"), "counted alike");
}

Test(claims, the_example_of_the_lift_is_changed_by_it) {
    for (int i = 0; i < 10 * 4; i++) {
        const int ratio = 2 + i / 10;
        const char *text =
            frame_text(spelled("%d --why formula --ratio %d --frame 4", ratio + 1 + i % 10, ratio));
        const char *rows = strstr(text, "rows: ") + strlen("rows: ");
        ASSERT_LACKS(text, spelled("columns: %.*s ", (int)strcspn(rows, " "), rows));
    }
}

Test(claims, a_sentence_says_what_it_counts_and_where_it_holds) {
    static const char *const cases[][2] = {
        {"6 --why cost --frame 3",
         "Its own lines write one sum, and the inner loops may write more."},
        {"6 --why pushes --frame last", "7.2% of Algorithm 6's assignments at n = 100."},
        {"5 --why formula --ratio 4 --frame last", "That is Corollary 2.4."},
        {"4 --why formula --ratio 4 --frame last", "Corollary 2.4 says so for every n above 4."},
        {"6 --tree ordered --step 73", "Right child here means next sibling, (2,4)"},
        {"6 --conversion 3 --node 1,6", "The root (1,6) keeps just its first child, (1,5)."},
        {"6 --conversion 4 --node 1,6", "(1,6) has just a left child, (1,5)."},
    };
    for (int i = 0; i < LENGTH(cases); i++) {
        ASSERT_HAS(frame_text(cases[i][0]), cases[i][1]);
    }
    ASSERT_HAS(OUTPUT_OF("partree snapshot 6 --step 47 --format svg"), ">done<");
    ASSERT_HAS(OUTPUT_OF("partree snapshot 6 --step 47 --format dot"), "grey: done");
}

Test(claims, the_gain_of_algorithm_six_peaks_near_fifty) {
    int best = 0;
    double least = 2;
    for (int n = 4; n <= TREE_MAX_N; n++) {
        const double sums = claims_count(1, n, 1);
        const double share =
            (4 * sums + 5 * claims_count(3, n, 1)) / (4 * sums + 4 * claims_count(2, n, 1));
        best = share < least ? n : best;
        least = share < least ? share : least;
    }
    cr_assert(best >= 45 && best <= 55, "at %d", best);
    ASSERT_HAS(frame_text("6 --why average --frame last"), "peaks near n = 50, then fades");
}

Test(claims, an_exercise_names_only_what_its_tree_and_its_algorithm_have) {
    static const char *const cases[][3] = {
        {"6 --tree ordered", "p\t", "Below the top, a node x,y takes"},
        {"6 --tree ordered", "ppush 1,6" ENTER, "push every inner child"},
        {"6 -a 4", "p", "sets a cell, or k, and type"},
        {"6 -a 5", "p", "sets a cell, or k or t, and type"}};
    for (int i = 0; i < LENGTH(cases); i++) {
        Rig *rig = rig_open(cases[i][0], 80, 24);
        rig_press(rig, cases[i][1]);
        ASSERT_HAS(unwrapped(rig_screen(rig)), cases[i][2]);
        ASSERT_LACKS(unwrapped(rig->text), "inner node");
        rig_close(rig);
    }
}

/* A rule is quoted after a miss on any line of its kind, so it must not name one such line. */
Test(claims, the_rules_of_the_array_task_hold_for_every_line_that_they_are_quoted_for) {
    for (int algorithm = 4; algorithm <= 6; algorithm++) {
        const Program *program = program_get(algorithm);
        const bool has_p_and_q = strstr(OUTPUT_OF("partree trace 11 -a %d", algorithm), "p <- ");
        cr_assert_eq(has_p_and_q, algorithm == 6);
        cr_assert_eq(
            strstr(judge_rule_text(RULE_VARIABLE, program, TREE_BINARY).chars, "p and q") != NULL,
            has_p_and_q);
        ASSERT_LACKS(judge_rule_text(RULE_POINTER, program, TREE_BINARY).chars, "k+1");
    }
    Rig *rig = rig_open("2 -a 5", 80, 24);
    rig_press(rig,
              "pk=5" ENTER "t=2" ENTER "a[1]=1" ENTER "a[2]=1" ENTER "a[1]=2" ENTER "k=5" ENTER);
    ASSERT_HAS(rig_screen(rig), "Each line that sets k");
    rig_close(rig);
}

Test(claims, the_rule_quoted_for_a_wrong_value_in_the_right_place_speaks_of_the_value) {
    static const char *const answers[][2] = {
        {"k=1" ENTER "t=2" ENTER "a[1]=1" ENTER "a[2]=2" ENTER "a[1]=2" ENTER "k=0" ENTER,
         "writes the value on its right into the cell on its left."},
        {"k=1" ENTER "t=9" ENTER "a[1]=1" ENTER "a[2]=1" ENTER "a[1]=2" ENTER "k=0" ENTER,
         "to the value on its right; t is set from k."}};
    for (int i = 0; i < LENGTH(answers); i++) {
        Rig *rig = rig_open("2 -a 5", 60, 18);
        rig_press(rig, spelled("p%s", answers[i][0]));
        ASSERT_HAS(unwrapped(rig_screen(rig)), answers[i][1]);
        rig_close(rig);
    }
}

/* Of the 176 sums of 20 that start with five 1s, this fold holds those that go on with 1, 2 or 3.
 */
Test(claims, a_fold_of_some_siblings_does_not_claim_them_all) {
    Rig *rig = rig_open("20 -a 3 --step 900 --tree ordered", 80, 24);
    rig_press(rig, "\t\t");
    ASSERT_HAS(unwrapped(rig_screen(rig)), "siblings that starts at (1,14) holds 168 leaves");
    rig_close(rig);
}
