/* Practice by a finger that slips, on an upright phone. */
#include "tests/support/rig.h"
#include "ui/words/notation.h"

/* A page of 360 by 620 pixels has this many cells with its keypad, or with the keyboard up. */
enum { COLUMNS = 49, ROWS = 28, ROWS_OVER_KEYBOARD = 16 };

static Rig *phone(const char *arguments, int rows) {
    Rig *rig = rig_open(arguments, COLUMNS, rows);
    rig_use_touch(rig);
    return rig;
}

Test(touch, a_tap_proposes_and_only_a_second_act_makes_the_move) {
    Rig *rig = phone("5 -a 2", 36);
    const Practice *practice = &rig->viewer.practice;
    rig_press(rig, "p");
    rig_tap(rig, "2,3");
    rig_tap(rig, "2,3");
    ASSERT_SAME(practice->entry.typed.chars, "push 2,3");
    ASSERT_HAS(rig_screen(rig), "(2,3)");
    rig_tap(rig, "stack┘");
    ASSERT_SAME(practice->entry.typed.chars, "pop");
    rig_tap(rig, "1,4");
    cr_assert_eq(practice->attempt.made, 0);
    rig_press(rig, ENTER ENTER);
    ASSERT_HAS(rig_screen(rig), "Right: push 1,4");
    rig_press(rig, "push 1");
    rig_tap(rig, "2,3");
    ASSERT_SAME(practice->entry.typed.chars, "push 1");
    cr_assert_eq(practice->attempt.made, 1);
    rig_close(rig);
}

Test(touch, a_click_that_cannot_be_a_move_costs_nothing_and_wipes_nothing) {
    static const char *const places[][2] = {{"1,0", "emitted already"},
                                            {"1,1", "Every sum that keeps the 1 of (1,1)"},
                                            {"1,3", "on the stack already"}};
    Rig *rig = rig_open("4 -a 2", 80, 24);
    rig_press(rig, "ppush 1,3" ENTER "push 1,2" ENTER "1+1+1+1" ENTER "1+1+2" ENTER "po");
    for (int i = 0; i < LENGTH(places); i++) {
        rig_click(rig, places[i][0]);
        ASSERT_HAS(unwrapped(rig_screen(rig)), places[i][1]);
        ASSERT_HAS(rig->text, "4 of 4 right");
        ASSERT_HAS(rig->text, "> po_");
    }
    rig_close(rig);
    rig = rig_open("8 -a 2", 80, 24);
    rig_press(rig, "p");
    rig_click(rig, "\\");
    ASSERT_HAS(rig_screen(rig), "a folded piece");
    ASSERT_HAS(rig->text, "move 1 of");
    rig_close(rig);
}

static Role role_of_second_row(Rig *rig) {
    rig_screen(rig);
    return (Role)canvas_cell(&rig->frame.canvas, 3, 1)->role;
}

Test(touch, the_verdict_comes_first_and_only_a_wrong_move_is_red) {
    Rig *rig = phone("6 -a 2", ROWS);
    rig_press(rig, "ppush 1,5" ENTER);
    cr_assert_eq(role_of_second_row(rig), ROLE_STRONG);
    rig_press(rig, "pop" ENTER);
    cr_assert_eq(role_of_second_row(rig), ROLE_ERROR);
    ASSERT_HAS(rig->text, "1 of 2 right, move 3 of 21\n Not quite");
    ASSERT_LACKS(rig->text, "Enter");
    ASSERT_LACKS(rig->text, "> _");
    rig_press(rig, "pusj" ENTER);
    cr_assert_eq(role_of_second_row(rig), ROLE_PLAIN);
    rig_close(rig);
}

static void assert_the_move_can_be_made(Rig *rig) {
    const Attempt *attempt = &rig->viewer.practice.attempt;
    const Question *question = &attempt->question;
    const char *screen = rig_screen(rig);
    if (question->kind == ASK_CHILD) {
        ASSERT_HAS(screen, "x,y-x if 2x ≤ y, else y,0");
        ASSERT_HAS(screen, "x+1,y-1 if x+2 ≤ y, else x+y,0");
        ASSERT_HAS(screen, spelled("of %s?", LABEL(question_parent(question).label)));
    } else if (question->kind == ASK_MOVE) {
        const Label next = machine_current(&question->after).label;
        const char *words = unwrapped(screen);
        cr_assert(strstr(words, "to push it") || strstr(words, "Your move: push"), "%s", screen);
        cr_assert(strstr(words, "a leaf to emit") || strstr(words, "a leaf's sum"), "%s", screen);
        ASSERT_HAS(words, "the top's left is all ✓");
        ASSERT_HAS(screen, spelled("%d,%d", next.x, next.y));
    } else {
        for (Machine step = question->before;
             step.count[COUNT_STEPS] < question->after.count[COUNT_STEPS];) {
            machine_step(&step);
            const char *text = machine_line(&step)->text;
            bool shown = false;
            for (int indent = 1; indent <= 7; indent++) {
                shown = shown || strstr(screen, spelled("%2d%*s%c", step.line, indent, "", *text));
            }
            cr_assert(shown, "no line %d in:\n%s", step.line, screen);
        }
        ASSERT_HAS(screen, "Which cell or pointer");
    }
}

Test(touch, what_the_next_move_needs_is_in_view_with_the_keyboard_up_or_down) {
    static const Exercise kinds[] = {
        {TASK_WALK, .algorithm = 1},  {TASK_WALK, .algorithm = 3},
        {TASK_BUILD, .algorithm = 1}, {TASK_BUILD, 1, .tree = TREE_ORDERED},
        {TASK_ARRAY, .algorithm = 4}, {TASK_ARRAY, .algorithm = 5},
        {TASK_ARRAY, .algorithm = 6}};
    for (int i = 0; i < 20 * LENGTH(kinds); i++) {
        const Exercise exercise = exercise_draw(kinds[i % LENGTH(kinds)], (uint64_t)i);
        Rig *rig = phone("", ROWS);
        Attempt *attempt = &rig->viewer.practice.attempt;
        rig_press(rig, "p");
        for (attempt_start(attempt, &exercise); !attempt_is_over(attempt);) {
            rig->frame.height = ROWS_OVER_KEYBOARD;
            assert_the_move_can_be_made(rig);
            rig->frame.height = ROWS;
            assert_the_move_can_be_made(rig);
            if (exercise.task == TASK_ARRAY) {
                ASSERT_HAS(rig->text, " 1 k");
                ASSERT_HAS(rig->text, spelled("%d end", attempt->pictured.program->line_count));
                ASSERT_LACKS(rig->text, "⋮");
            }
            rig_press(rig,
                      spelled("%s" ENTER, question_answer(&attempt->question, ANY_WIDTH).chars));
        }
        rig_close(rig);
    }
}

Test(touch, the_trees_of_six_are_whole_on_an_upright_phone) {
    static const char *const places[] = {"6 --why leaves --frame last", "6 --conversion 1",
                                         "6 --conversion 2", "6 --versus 3 --step 109",
                                         "6 --tree ordered"};
    for (int i = 0; i < LENGTH(places); i++) {
        Rig *rig =
            rig_open_lesson(spelled("## A\npartree %s\nA caption.\n", places[i]), COLUMNS, 37);
        rig_use_touch(rig);
        ASSERT_LACKS(rig_screen(rig), "\\");
        rig_close(rig);
    }
}
