/* The second half of a double press does not act on what the first half has brought up. */
#include "tests/support/pty.h"
#include "tests/support/rig.h"
#include "ui/words/notation.h"

enum { DOUBLED = 200, REPEATING = 30, BRISK = 300 };

Test(double_press, a_whole_quiz_of_doubled_keys_is_the_quiz_of_single_ones) {
    static const char *const keys[] = {ENTER, RIGHT, DOWN, PAGE_DOWN};
    for (int i = 0; i < LENGTH(keys); i++) {
        Rig *clumsy = rig_open("8 -a 5 --quiz", 80, 24);
        Rig *careful = rig_open("8 -a 5 --quiz", 80, 24);
        for (int press = 1; press <= 2 * QUIZ_LENGTH + 2; press++) {
            rig_press_quickly(clumsy, spelled("%s%s", keys[i], keys[i]), DOUBLED);
            rig_press(careful, keys[i]);
            ASSERT_SAME(rig_screen(clumsy), rig_screen(careful));
            cr_assert_eq(strstr(clumsy->text, "Score: 0 of 10") != NULL, press == 2 * QUIZ_LENGTH);
        }
        rig_close(clumsy);
        rig_close(careful);
    }
}

Test(double_press, a_held_enter_acts_once_and_brisk_ones_get_through) {
    Rig *rig = rig_open("8 --quiz", 80, 24);
    Text held = {0};
    for (int i = 0; i < 100; i++) {
        text_add(&held, ENTER);
    }
    rig_press_quickly(rig, held.chars, REPEATING);
    ASSERT_HAS(rig_screen(rig), "Question 1 of");
    ASSERT_HAS(rig->text, "The answer is");
    rig_press_quickly(rig, ENTER ENTER ENTER ENTER ENTER, BRISK);
    ASSERT_HAS(rig_screen(rig), "Question 3 of");
    rig_close(rig);
}

Test(double_press, the_last_move_of_practice_leaves_its_score) {
    Rig *rig = rig_open("2", 80, 24);
    rig_press_quickly(rig, "ppush 1,1" ENTER "1+1" ENTER "pop" ENTER "2" ENTER ENTER, REPEATING);
    ASSERT_HAS(rig_screen(rig), "Score: 4 of 4");
    rig_close(rig);
}

Test(double_press, a_quick_w_opens_and_closes_the_warm_up_but_its_last_enter_acts_once) {
    Rig *rig = rig_open("12 -a 3", 80, 24);
    rig_press(rig, "p");
    const char *exercise = spelled("%s", rig_screen(rig));
    rig_press_quickly(rig, "ww", DOUBLED);
    ASSERT_SAME(rig_screen(rig), exercise);
    rig_press(rig, "w");
    const Attempt *attempt = &rig->viewer.practice.attempt;
    while (!attempt_is_over(attempt)) {
        rig_press(rig, spelled("%s" ENTER, question_answer(&attempt->question, ANY_WIDTH).chars));
    }
    rig_press_quickly(rig, ENTER ENTER, DOUBLED);
    ASSERT_SAME(rig_screen(rig), exercise);
    rig_close(rig);
}

Test(double_press, a_prompts_enter_does_not_give_up_the_question_behind_it) {
    Rig *rig = rig_open("6 --quiz", 80, 24);
    rig_press_quickly(rig, ENTER "n11" ENTER ENTER, DOUBLED);
    ASSERT_HAS(rig_screen(rig), "n = 11");
    ASSERT_HAS(rig->text, "Question 1 of");
    ASSERT_LACKS(rig->text, "The answer is");
    rig_close(rig);
}

Test(double_press, a_double_click_anywhere_is_one_click) {
    static const char *const places[] = {"12 -a 6", "6 --why nodes --frame 0"};
    for (int i = 0; i < LENGTH(places) * 40 * 22; i++) {
        Rig *clumsy = rig_open(places[i / (40 * 22)], 80, 24);
        Rig *careful = rig_open(places[i / (40 * 22)], 80, 24);
        const char *click = CLICK_AT(1 + i % 40 * 2, 1 + i / 40 % 22);
        rig_press_quickly(clumsy, spelled("%s%s", click, click), DOUBLED);
        rig_press(careful, click);
        ASSERT_SAME(rig_screen(clumsy), rig_screen(careful));
        rig_close(clumsy);
        rig_close(careful);
    }
}

Test(double_press, a_held_arrow_steps_and_turns_slides_past_a_quiz) {
    Rig *rig = rig_open("6", 80, 24);
    rig_press_quickly(rig, RIGHT RIGHT RIGHT RIGHT RIGHT, REPEATING);
    ASSERT_HAS(rig_screen(rig), "step 5 of");
    rig_close(rig);
    rig = rig_open_lesson("## A\npartree 5\n## B\npartree 6 --quiz\n## C\npartree 7\n", 80, 24);
    rig_press_quickly(rig, RIGHT RIGHT, REPEATING);
    ASSERT_HAS(rig_screen(rig), "3/3 C");
    rig_close(rig);
}

Test(double_press, a_terminal_gives_keys_their_times) {
    pty_start("partree 8 --quiz --seed 1", 80, 24);
    pty_wait_for("Question 1 of");
    pty_send(ENTER ENTER);
    pty_wait_for_rest();
    pty_wait_for("The answer is");
    pty_idle(600);
    pty_send(ENTER ENTER);
    pty_wait_for_rest();
    ASSERT_LACKS(pty_wait_for("Question 2 of"), "The answer is");
    pty_send("q");
    cr_assert_eq(pty_finish(), 0);
}
