/* The explanations, on screen and on paper. */
#include "tests/support/brute.h"
#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "ui/why/topic.h"
#include "ui/words/notation.h"

static const char *said(Rig *rig) {
    rig_screen(rig);
    return rig->frame.story.chars;
}

Test(why, the_key_offers_the_questions_and_each_way_of_choosing_opens_one) {
    Rig *rig = rig_open("6 --step 12", 80, 24);
    rig_press(rig, "w");
    cr_assert_eq(occurrences(rig_screen(rig), "  Why "), 7);
    rig_press(rig, "3");
    ASSERT_HAS(rig_screen(rig), "Why does Algorithm 2 push 5 nodes?");
    rig_press(rig, "w" DOWN ENTER);
    ASSERT_HAS(said(rig), "p2(6) = 6");
    rig_press(rig, "w");
    rig_click(rig, "Why do 11 leaves");
    rig_press(rig, END);
    ASSERT_HAS(said(rig), "11 + 10 = 21");
    rig_press(rig, ESCAPE);
    ASSERT_HAS(rig_screen(rig), "step 12 of 109");
    rig_close(rig);
}

Test(why, one_key_turns_t_and_the_dots_retreat) {
    static const int pushes[] = {10, 5, 3, 2, 1, 0, 0, 0, 0, 10};
    Rig *rig = rig_open("6 --why pushes --frame last", 80, 24);
    for (int i = 0; i < LENGTH(pushes); i++) {
        cr_assert_eq(occurrences(rig_screen(rig), "●") - occurrences(rig->text, "● pushed"),
                     pushes[i], "%s", rig->text);
        ASSERT_HAS(said(rig), "Why not 4x ≤ y?");
        rig_press(rig, "t");
    }
    rig_press(rig, "4");
    ASSERT_HAS(rig_screen(rig), ">4       2       1      3");
    rig_close(rig);
}

Test(why, a_picked_node_shows_its_fork) {
    Rig *rig = rig_open("15 -a 2 --why pushes --frame last", 160, 45);
    rig_click(rig, "1,13");
    rig_press(rig, RIGHT);
    ASSERT_HAS(said(rig), "the lone 13 in p2(13,1) stands for 1+13");
    rig_press(rig, LEFT);
    ASSERT_HAS(said(rig), spelled("%d sums on the left", brute_count(13, 1, 2)));
    ASSERT_HAS(said(rig), spelled("%d sums on the right", brute_count(14, 2, 2)));
    ASSERT_HAS(said(rig), spelled("%d sums in all", brute_count(14, 1, 2)));
    rig_close(rig);
}

Test(why, any_pair_of_a_huge_list_is_found_by_its_sum_or_its_number) {
    Rig *rig = rig_open("250 -a 3 --why pushes", 120, 34);
    rig_press(rig, "g20+30+50+150" ENTER);
    ASSERT_HAS(said(rig), "(50,150) names 20+30+50+150");
    rig_press(rig, "g#6711560356928" ENTER);
    ASSERT_HAS(said(rig), "(62,188) names 62+188");
    rig_press(rig, "g125+125" ENTER);
    ASSERT_HAS(rig_screen(rig), "125+125 names no node of this list");
    rig_close(rig);
}

Test(why, the_cost_shows_how_little_of_the_work_the_pushes_are) {
    Rig *rig = rig_open("30 --why cost --frame 15", 80, 24);
    ASSERT_HAS(said(rig), "56% fewer pushes make just 11% fewer assignments");
    rig_close(rig);
    rig = rig_open("2 --why cost --frame last", 80, 24);
    ASSERT_HAS(said(rig), "Here 4 > 3");
    ASSERT_LACKS(rig->text, "% fewer");
    rig_close(rig);
}

static void read_every_idea(int n, const char *topic, int ratio) {
    Rig *rig = rig_open(spelled("%d --why %s --ratio %d", n, topic, ratio), 80, 24);
    for (uint64_t frame = 0; frame != rig->viewer.view.why.frame;
         rig_press(rig, n <= 6 ? RIGHT : DOWN)) {
        frame = rig->viewer.view.why.frame;
        const char *sentences = spelled("%s", said(rig));
        ASSERT_HAS(unwrapped(rig->text), sentences);
        ASSERT_LACKS(rig->text, "nan");
        ASSERT_LACKS(rig->text, "off screen");
    }
    rig_close(rig);
}

Test(why, every_sentence_is_whole_on_the_usual_screen) {
    static const int ns[] = {1, 2, 3, 4, 6, 11, 30, 100, 250};
    for (int i = 0; i < LENGTH(ns) * TOPIC_COUNT; i++) {
        const Topic *topic = topic_at(i % TOPIC_COUNT);
        for (int ratio = 1; ratio <= (topic->has_ratio ? 9 : 1); ratio++) {
            read_every_idea(ns[i / TOPIC_COUNT], topic->name, ratio);
        }
    }
}

Test(why, a_snapshot_has_a_row_in_full_for_each_pair) {
    const char *pushes = unwrapped(OUTPUT_OF("partree snapshot 12 --why pushes"));
    const Brute all = brute_list(12, 1, 1);
    for (const Composition *sum = all.at; sum < all.at + all.count - 1; sum++) {
        ASSERT_HAS(pushes,
                   spelled("@ %d,%d %s ", sum->parts[sum->count - 2], sum->parts[sum->count - 1],
                           notation_parts(sum, 0, ANY_WIDTH).chars));
    }
    const char *formula = OUTPUT_OF("partree snapshot 6 --why formula --ratio 3");
    ASSERT_HAS(unwrapped(formula), "1+5 -> 1+1+4 1+1+4 -> 1+5 1+1+1+3 -> 6 6 -> 1+1+1+1+1+1 ");
    cr_assert(is_plain_ascii(formula));
}

Test(why, every_topic_has_a_snapshot_of_any_n_and_is_a_slide) {
    for (int topic = 0; topic < TOPIC_COUNT; topic++) {
        const char *name = topic_at(topic)->name;
        const char *text =
            OUTPUT_OF("for n in 1 2 13 250; do partree snapshot $n -a 3 --why %s; done", name);
        cr_assert(occurrences(text, ": Why ") == 4 && widest_line(text) <= 80, "%s", text);
        Rig *rig = rig_open_lesson(spelled("## Slide\npartree 6 --why %s\n", name), 80, 24);
        const char *sentences = spelled("%s", said(rig));
        ASSERT_HAS(unwrapped(rig->text), sentences);
        rig_close(rig);
    }
}

Test(why, a_wrong_topic_or_ratio_names_the_choices) {
    expect_failure("partree snapshot 6 --why pops", 2,
                   "nodes, order, pushes, formula, cost, leaves or average");
    expect_failure("partree snapshot 6 --why pushes --ratio 10", 2, "from 1 to 9");
    expect_failure("partree snapshot 6 --why cost --frame 18", 2, "to 17");
    expect_failure("partree snapshot 6 --why leaves --sum 1+2", 2, "adds up to 3");
    expect_failure("partree snapshot 6 --why cost --sum 6", 2, "--why leaves");
    expect_failure("partree snapshot 6 --ratio 2", 2, "only with --why");
}

Test(why, formula_takes_the_first_rule_that_has_one_unless_a_rule_or_a_frame_is_named) {
    ASSERT_HAS(OUTPUT_OF("partree snapshot 6 --why formula"), "Corollary 2.5");
    ASSERT_HAS(OUTPUT_OF("partree snapshot 6 --why formula --frame last"), "11 - 5 = 6");
    ASSERT_LACKS(OUTPUT_OF("partree snapshot 6 -a 1 --why formula"), "Corollary");
    ASSERT_LACKS(OUTPUT_OF("partree snapshot 6 --ratio 1 --why formula"), "Corollary");
    ASSERT_SAME(OUTPUT_OF("partree snapshot 7 --why formula --frame 17"),
                OUTPUT_OF("partree snapshot 7 --why formula --ratio 1 --frame last"));
}

/* Stored lessons name frames by number. */
Test(why, no_topic_gains_or_loses_a_frame) {
    static const int frames[TOPIC_COUNT] = {13, 14, 12, 13, 17, 10, 8};
    for (int topic = 0; topic < TOPIC_COUNT; topic++) {
        Rig *rig = rig_open(spelled("6 -a 2 --why %s", topic_at(topic)->name), 80, 24);
        ASSERT_HAS(rig_screen(rig), spelled("frame 1 of %d\n", frames[topic]));
        rig_close(rig);
    }
}

Test(why, a_typed_sum_is_part_of_the_position) {
    Rig *rig = rig_open("250 --why leaves", 80, 24);
    rig_press(rig, "100*1+50+100" ENTER RIGHT);
    Rig *again = rig_reopen(rig);
    rig_copy_trails(again, rig);
    cr_assert(rig_same_frame(rig, again));
    ASSERT_HAS(said(rig), "100×1+50+100");
    rig_press(rig, "1+2" ENTER);
    ASSERT_HAS(rig_screen(rig), "adds up to 3, not 250");
    rig_close(rig);
    rig_close(again);
}

Test(why, the_printed_command_reopens_the_list_of_questions_at_any_of_them) {
    Rig *rig = rig_open("6 --why leaves --sum 1+5 --frame 0", 80, 24);
    for (int topic = 0; topic < TOPIC_COUNT; topic++) {
        rig_press(rig, "j");
        Rig *again = rig_reopen(rig);
        cr_assert(rig_same_frame(rig, again));
        rig_close(again);
    }
    rig_close(rig);
}
