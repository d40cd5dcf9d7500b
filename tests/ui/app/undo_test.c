/* Backspace undoes the last thing that was not a step forward, and F goes forward again. */
#include "tests/support/rig.h"
#include "ui/app/control.h"

static const char *place(const Rig *rig) {
    return spelled("%s", viewer_command(&rig->viewer).chars);
}

/* `first` reaches a place. After `then`, one Backspace must be back there, and F where it was. */
static void expect_one_undo(const char *first, const char *then) {
    Rig *rig = rig_start("6 -a 2", 80, 24);
    rig_press(rig, first);
    const char *before = place(rig);
    rig_press(rig, then);
    const char *after = place(rig);
    cr_assert_str_neq(before, after, "%s", then);
    rig_press(rig, BACKSPACE);
    ASSERT_SAME(place(rig), before);
    rig_press(rig, "F");
    ASSERT_SAME(place(rig), after);
    rig_close(rig);
}

Test(undo, takes_back_anything_but_a_step_forward) {
    const char *const things[] = {"t",
                                  "c",
                                  "v" ENTER,
                                  "o",
                                  "[",
                                  LEFT UP "[" PAGE_UP,
                                  "f",
                                  "a",
                                  "w",
                                  "u",
                                  "5",
                                  END,
                                  HOME,
                                  "n9" ENTER,
                                  "g3" ENTER,
                                  "r5" ENTER,
                                  "R5" ENTER,
                                  CLICK_AT(70, 2),
                                  "c" RIGHT,
                                  "t" RIGHT DOWN "]" PAGE_DOWN,
                                  "t\t" ENTER "L"};
    for (int i = 0; i < LENGTH(things); i++) {
        expect_one_undo("n8" ENTER "f]]]]]", things[i]);
    }
    expect_one_undo("c" RIGHT RIGHT, "c");
    expect_one_undo("w3" RIGHT RIGHT, "w");
    expect_one_undo(END, " ");
}

Test(undo, what_leaves_the_place_or_steps_forward_is_not_remembered) {
    Rig *rig = rig_open("12 -a 2 --step 15", 80, 24);
    rig_press(rig, "2g15" ENTER "g9999" ENTER ESCAPE);
    rig_press(rig, "+\t" ENTER "LJ" RIGHT DOWN "]" PAGE_DOWN " ");
    control_tick(&rig->viewer);
    rig_press(rig, " ");
    ASSERT_LACKS(rig_screen(rig), "Backspace");
    const char *here = place(rig);
    rig_press(rig, BACKSPACE);
    ASSERT_SAME(place(rig), here);
    rig_close(rig);
}

Test(undo, a_look_back_is_forgotten_once_the_walk_is_there_again) {
    static const char *const ways_on[] = {RIGHT RIGHT, "]", ""};
    for (int i = 0; i < LENGTH(ways_on); i++) {
        Rig *rig = rig_open("6", 80, 24);
        rig_press(rig, "g20" ENTER LEFT LEFT LEFT RIGHT);
        rig_press(rig, *ways_on[i] ? ways_on[i] : " ");
        for (int tick = 0; tick < 2 && rig->viewer.playing; tick++) {
            control_tick(&rig->viewer);
        }
        rig_press(rig, BACKSPACE);
        cr_assert_eq(rig_step(rig), 0);
        rig_close(rig);
    }
    Rig *rig = rig_open("6", 80, 24);
    rig_press(rig, "g20" ENTER LEFT LEFT LEFT RIGHT RIGHT BACKSPACE);
    cr_assert_eq(rig_step(rig), 20);
    rig_close(rig);
}

Test(undo, each_says_where_it_has_landed_and_the_footer_offers_the_way_on) {
    Rig *rig = rig_open("6", 80, 24);
    rig_press(rig, "n8" ENTER "f]]]]]c");
    ASSERT_HAS(rig_screen(rig), "Backspace undo");
    ASSERT_LACKS(rig->text, "F forward");
    const uint64_t step = rig_step(rig);
    rig_press(rig, RIGHT BACKSPACE);
    ASSERT_HAS(
        rig_screen(rig),
        spelled("Back to the walk in focus: n = 8, Algorithm 1, step %d of 219.", (int)step));
    ASSERT_HAS(rig->text, "F forward");
    rig_press(rig, "F");
    ASSERT_HAS(rig_screen(rig), "Forward to the conversion: n = 8, stage 2 of 5.");
    ASSERT_LACKS(rig->text, "F forward");
    rig_close(rig);
}

Test(undo, a_held_backspace_costs_nothing_however_long_the_trail) {
    Rig *rig = rig_open("6", 80, 24);
    for (int step = 1; step <= 100; step++) {
        rig_press(rig, spelled("g%d" ENTER, step));
    }
    for (int press = 1; press <= 240; press++) {
        rig_press(rig, press <= 120 ? BACKSPACE : "F");
        cr_assert_eq((int)rig_step(rig),
                     press <= 120 ? larger(100 - press, 0) : smaller(press - 120, 100));
    }
    rig_close(rig);
}

Test(undo, where_backspace_erases_it_never_also_leaves) {
    static const struct {
        const char *keys, *stays;
    } places[] = {{"n12", "n = _"},          {"g12", "Go to: _"},  {"z12", "Question 1 of"},
                  {"z" ENTER, "The answer"}, {"p12", "move 1 of"}, {"sg12", "Go to slide: _"}};
    for (int i = 0; i < LENGTH(places); i++) {
        Rig *rig = rig_start("6", 80, 24);
        rig_press(rig, spelled("t" END "%s", places[i].keys));
        for (int press = 0; press < 30; press++) {
            rig_press(rig, BACKSPACE);
        }
        ASSERT_HAS(rig_screen(rig), places[i].stays);
        rig_close(rig);
    }
}

Test(undo, in_a_lesson_it_goes_to_the_slide_and_g_to_any_slide) {
    const char *lesson = file_text("src/lesson/builtin.md");
    Rig *rig = rig_open_lesson(lesson, 80, 24);
    Rig *turned = rig_open_lesson(lesson, 80, 24);
    for (int slide = 2; slide <= 36; slide++) {
        rig_press(rig, spelled("g%d" ENTER, slide));
        rig_press(turned, PAGE_DOWN);
        ASSERT_SAME(rig_screen(rig), rig_screen(turned));
    }
    rig_press(rig, "g37" ENTER);
    ASSERT_HAS(rig_screen(rig), "36");
    ASSERT_HAS(rig->text, "Go to slide: 37");
    rig_press(rig, ESCAPE);
    rig_press(rig, DOWN "g30" ENTER);
    ASSERT_HAS(rig_screen(rig), "step 30 of");
    rig_press(rig, END HOME "2" BACKSPACE);
    ASSERT_SAME(rig_screen(rig), rig_screen(turned));
    rig_close(rig);
    rig_close(turned);
}

Test(undo, an_f_that_was_meant_as_capital_loses_nothing) {
    Rig *rig = rig_open("6 -a 3 --step 40", 80, 24);
    rig_press(rig, "n10" ENTER "]]");
    const char *ahead = place(rig);
    rig_press(rig, BACKSPACE "f");
    ASSERT_LACKS(rig_screen(rig), "F forward");
    rig_press(rig, "F");
    ASSERT_SAME(place(rig), ahead);
    rig_close(rig);
}

Test(undo, in_a_lesson_f_returns_to_where_the_slide_was_being_explored) {
    Rig *rig = rig_open_lesson("## A\npartree 6 --step 9\nWords.\n## B\npartree 5\n", 80, 24);
    rig_press(rig, "n9" ENTER "]]c");
    const char *explored = place(rig);
    rig_press(rig, BACKSPACE BACKSPACE);
    ASSERT_HAS(rig_screen(rig), "Words.");
    rig_press(rig, "F");
    ASSERT_SAME(place(rig), explored);
    rig_press(rig, BACKSPACE RIGHT "F");
    ASSERT_SAME(place(rig), "partree 5 -a 1 --step 0");
    rig_close(rig);
}
