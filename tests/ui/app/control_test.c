#include "tests/support/rig.h"
#include "ui/app/control.h"
#include "ui/app/keys.h"

/* After the keys, the line that the viewer prints on quitting must be "partree " and `place`. */
static void expect_place(const char *arguments, const char *keys, const char *place) {
    Rig *rig = rig_open(arguments, 80, 24);
    rig_press(rig, keys);
    const Position position = viewer_position(&rig->viewer);
    cr_expect_str_eq(position_command(&position).chars, spelled("partree %s", place),
                     "%s gave %s, not %s", arguments, position_command(&position).chars, place);
    rig_close(rig);
}

static void expect_told(const char *arguments, const char *keys, const char *message) {
    Rig *rig = rig_open(arguments, 80, 24);
    const uint64_t step = rig_step(rig);
    rig_press(rig, keys);
    ASSERT_HAS(unwrapped(rig_screen(rig)), message);
    cr_assert_eq(rig_step(rig), step, "the place is lost");
    rig_close(rig);
}

Test(control, the_keys_that_move) {
    expect_place("", RIGHT "ll" LEFT "h", "6 -a 1 --step 1");
    expect_place("", LEFT UP "[", "6 -a 1 --step 0");
    expect_place("", END RIGHT DOWN "]o", "6 -a 1 --step 109");
    expect_place("", END HOME, "6 -a 1 --step 0");
    expect_place("", DOWN, "6 -a 1 --step 6");
    expect_place("", "j" PAGE_DOWN DOWN, "6 -a 1 --step 12");
    expect_place("6 --step 20", UP "k" PAGE_UP, "6 -a 1 --step 12");
    expect_place("6 -a 2", "]]]]][", "6 -a 2 --step 38");
    expect_place("6 -a 2 --step 7", "o", "6 -a 2 --step 52");
    expect_place("6 -a 2", "r15" ENTER "r" ENTER, "6 -a 2 --step 32");
    expect_place("6 -a 2 --step 38", "R6" ENTER, "6 -a 2 --step 15");
}

Test(control, go_to_takes_a_step_a_composition_or_its_number) {
    static const char *const typed[] = {"38", " 38 ", "1+1+2+2", "2 2 1 1", "[1, 1, 2, 2]", "#4"};
    for (int i = 0; i < LENGTH(typed); i++) {
        expect_place("6 -a 2", spelled("g%s" ENTER, typed[i]), "6 -a 2 --step 38");
    }
    expect_place("6 -a 2", "g1+2+2" ENTER "\177\177\177\177+1+2+2" ENTER, "6 -a 2 --step 38");
    expect_place("6 -a 2", "g" PASTED("1+1+2+2\n") ENTER, "6 -a 2 --step 38");
    expect_place("6 -a 2 --step 5", "g38" ESCAPE, "6 -a 2 --step 5");
}

Test(control, the_keys_that_choose) {
    expect_place("6 -a 1 --at 1+1+2+2", "2", "6 -a 2 --step 38");
    expect_place("6 -a 1", END "3", "6 -a 3 --step 68");
    expect_place("6 -a 3 --step 9", "n12" ENTER, "12 -a 3 --step 0");
    expect_place("6 --step 9", "tf", "6 -a 1 --step 9 --tree ordered --focus");
    expect_place("6 --step 9", "v" ENTER, "6 -a 1 --step 9 --versus 3");
    expect_place("6 --step 9", "v2" ENTER "v", "6 -a 1 --step 9");
    expect_place("6 --versus 3", "3", "6 -a 3 --step 0 --versus 1");
    expect_place("6 --step 9", "c" RIGHT DOWN PAGE_DOWN LEFT,
                 "6 -a 1 --step 9 --conversion 3 --node 2,4");
    expect_place("6 --step 9", "c" END "\t", "6 -a 1 --step 9 --conversion 5 --node 2,2@2");
    expect_place("6 --step 9", "c" RIGHT ESCAPE, "6 -a 1 --step 9");
}

Test(control, a_refusal_names_its_cause_and_keeps_the_place) {
    expect_told("6 --step 5", "g110" ENTER,
                "The step is 110, which is too large; give a whole number from 0 to 109");
    expect_told("6 --step 5", "g1+2+2" ENTER, "1+2+2 adds up to 5, not 6");
    expect_told("6 --step 5", "n251" ENTER, "from 1 to 250");
    expect_told("6 --step 5", "n6.5" ENTER, "n is '6.5'");
    expect_told("6 --step 5", "r2" ENTER, "Line 2 never runs after this step");
    expect_told("6 --step 5", "R11" ENTER, "Line 11 has not run before this step");
    expect_told("6 --step 5", "r8" ENTER, "takes no step");
    expect_told("6 --step 5", "v1" ENTER, "Algorithm 1 is the one on screen");
    expect_told("31 --step 5", "c", "n must be 30 or less");
    expect_told("31 --step 5", "u", "unfolds up to n = 30");
}

Test(control, going_back_shows_the_frame_that_was_there) {
    static const char *const places[] = {"6 -a 4", "11 -a 6 --step 100", "9 -a 3 --versus 5",
                                         "12 -a 2 --tree ordered --unfolded",
                                         "100 -a 6 --at 10+20+30+40"};
    enum { STEPS = 130 };
    for (int i = 0; i < LENGTH(places); i++) {
        const char *seen[STEPS];
        Rig *rig = rig_open(places[i], 80, 24);
        for (int step = 0; step < STEPS; step++) {
            seen[step] = spelled("%s", rig_screen(rig));
            rig_press(rig, RIGHT);
        }
        for (int step = STEPS - 1; step >= 0; step--) {
            rig_press(rig, LEFT);
            ASSERT_SAME(rig_screen(rig), seen[step]);
        }
        rig_close(rig);
    }
}

Test(control, playing_steps_until_the_end_and_any_move_pauses_it) {
    Rig *rig = rig_open("6 --step 107", 80, 24);
    const int usual = viewer_step_milliseconds(&rig->viewer);
    rig_press(rig, " +");
    cr_assert(rig->viewer.playing && viewer_step_milliseconds(&rig->viewer) < usual);
    control_tick(&rig->viewer);
    cr_assert(rig->viewer.playing && rig_step(rig) == 108);
    control_tick(&rig->viewer);
    cr_assert(!rig->viewer.playing && rig_step(rig) == 109);
    rig_press(rig, " --");
    cr_assert(rig->viewer.playing && rig_step(rig) == 0 &&
              viewer_step_milliseconds(&rig->viewer) > usual);
    rig_press(rig, RIGHT);
    cr_assert_not(rig->viewer.playing);
    rig_close(rig);
}

Test(control, a_click_goes_to_a_node_a_line_or_a_place_on_the_bar) {
    Rig *rig = rig_open("6 -a 2", 80, 24);
    rig_click(rig, "5,0");
    cr_assert_eq(rig_step(rig), 52);
    rig_click(rig, "push (x,y)");
    cr_assert_eq(rig_step(rig), 59);
    rig_press(rig, CLICK_AT(80, 2));
    cr_assert_eq(rig_step(rig), 80);
    rig_press(rig, CLICK_AT(41, 2));
    cr_assert_eq(rig_step(rig), 41);
    rig_close(rig);
}

Test(control, a_fold_opens_and_closes_by_key_and_by_click) {
    Rig *rig = rig_open("6 --step 9", 80, 24);
    rig_press(rig, "\033[Z\033[Z\033[Z\033[Z" ENTER);
    ASSERT_HAS(rig_screen(rig), "/4\\");
    ASSERT_LACKS(rig->text, "6,0");
    rig_click(rig, "/4\\");
    ASSERT_HAS(rig_screen(rig), "6,0");
    rig_click(rig, "●");
    ASSERT_HAS(rig_screen(rig), "The current node lies under this one");
    cr_assert_eq(rig_step(rig), 9);
    rig_close(rig);
}

Test(control, the_unfolded_tree_pans_and_says_what_is_off_screen) {
    Rig *rig = rig_open("30 --at 2+4+24 --unfolded", 80, 24);
    const char *before = spelled("%s", rig_screen(rig));
    ASSERT_HAS(before, "Nodes off screen: ← ");
    ASSERT_HAS(before, "<24,0>");
    rig_press(rig, SHIFT_RIGHT "LLLLLL");
    ASSERT_LACKS(rig_screen(rig), "<24,0>");
    rig_press(rig, "HHHHHHH");
    ASSERT_SAME(rig_screen(rig), before);
    rig_press(rig, PRESSED(WHEEL_DOWN, 9, 9));
    cr_assert_str_neq(rig_screen(rig), before);
    rig_press(rig, RIGHT LEFT);
    ASSERT_SAME(rig_screen(rig), before);
    rig_close(rig);
}

Test(control, the_help_shows_every_action_and_no_key_has_two) {
    Rig *rig = rig_open("", 80, 24);
    rig_press(rig, "?");
    for (int row = 0; row < keys_count(); row++) {
        const Binding *binding = keys_at(row);
        ASSERT_HAS(rig_screen(rig), binding->summary);
        for (int i = 0; i < 2 * KEYS_A_BINDING; i++) {
            const uint32_t code = (i % 2 ? binding->forward : binding->back)[i / 2];
            const Request request = keys_request((Key){.code = code});
            cr_assert(!code || (request.action == binding->action &&
                                request.mode == binding->mode && request.forward == i % 2));
        }
    }
    rig_press(rig, "q");
    cr_assert(!rig->viewer.helping && !rig->viewer.quitting);
    rig_close(rig);
}

Test(control, a_key_that_is_read_in_the_help_works_from_there) {
    expect_place("6", "?n5" ENTER, "5 -a 1 --step 0");
    expect_place("6", "?g38" ENTER, "6 -a 1 --step 38");
    expect_place("6", "?]", "6 -a 1 --step 21");
    expect_told("6 -a 2", "?\t", "pushed");
}

Test(control, the_keys_that_leave_the_help_do_nothing_else) {
    static const char *const keys[] = {ESCAPE, ENTER, BACKSPACE, END, RIGHT, " ", "?", "q"};
    for (int i = 0; i < LENGTH(keys); i++) {
        Rig *rig = rig_open("6", 80, 24);
        rig_press(rig, "g38" ENTER);
        const char *before = spelled("%s", rig_screen(rig));
        rig_press(rig, spelled("?%s", keys[i]));
        ASSERT_SAME(rig_screen(rig), before);
        cr_assert_not(rig->viewer.quitting);
        rig_close(rig);
    }
}

Test(control, a_pasted_tab_or_line_break_parts_two_numbers) {
    static const char *const typed[] = {PASTED("1\t5"), PASTED("1\n5\n"), PASTED("1\r\n5"),
                                        PASTED("1\v5"), "1\t5"};
    for (int i = 0; i < LENGTH(typed); i++) {
        expect_place("6", spelled("g%s" ENTER, typed[i]), "6 -a 1 --step 69");
    }
    expect_place("6", "g" PASTED("\t15\n") ENTER, "6 -a 1 --step 15");
    expect_told("6", "n" PASTED("1\t5") ENTER, "n is '1 5'");
}

Test(control, s_opens_the_lesson_and_comes_back_to_the_place) {
    Rig *rig = rig_open_lesson("## One\npartree 4\n## Two\npartree 5\n", 80, 24);
    rig_press(rig, "s2]]]]");
    const char *before = spelled("%s", rig_screen(rig));
    ASSERT_HAS(before, "step 38 of 80");
    rig_press(rig, "s" PAGE_DOWN);
    ASSERT_HAS(rig_screen(rig), "2/2 Two");
    rig_press(rig, "s");
    ASSERT_SAME(rig_screen(rig), before);
    rig_press(rig, "s");
    ASSERT_HAS(rig_screen(rig), "2/2 Two");
    rig_close(rig);
}

Test(control, a_key_that_does_nothing_says_so) {
    expect_told("6", "й", "The key й does nothing here. The letter keys need a Latin keyboard");
    expect_told("6", "Q", "Is Caps Lock on?");
    expect_told("6", "x", "The key x does nothing here. ? lists the keys.");
    expect_told("6", "0", "The key 0 does nothing here.");
}

Test(control, a_clickers_escape_leaves_open_what_the_slide_opened) {
    static const char *const modes[] = {"--versus 3", "--conversion 2", "--quiz"};
    for (int i = 0; i < LENGTH(modes); i++) {
        Rig *rig = rig_open_lesson(spelled("## Slide\npartree 6 %s\n", modes[i]), 80, 24);
        const char *slide = spelled("%s", rig_screen(rig));
        rig_press(rig, ".b" ESCAPE);
        ASSERT_SAME(rig_screen(rig), slide);
        rig_close(rig);
    }
}

Test(control, at_an_end_the_footer_offers_no_move_beyond_it) {
    static const char *const cases[][3] = {{"6 --conversion 5", "← back", "→ next"},
                                           {"6 --conversion 1", "→ next stage", "← back"},
                                           {"6 --step 109", "s lesson", "→ step"},
                                           {"6 --step 109 --focus", "f show", "next sum"},
                                           {"6 --step 109 --versus 3", "v close", "End finish"},
                                           {"6 --why nodes", "→ next", "← back"}};
    for (int i = 0; i < LENGTH(cases); i++) {
        Rig *rig = rig_open(cases[i][0], 120, 30);
        ASSERT_HAS(rig_screen(rig), cases[i][1]);
        ASSERT_LACKS(rig->text, cases[i][2]);
        rig_close(rig);
    }
}

Test(control, the_wheel_pans_sideways_when_the_tree_is_only_too_wide) {
    Rig *by_wheel = rig_open("10 --step 90 --unfolded", 80, 40);
    Rig *by_key = rig_open("10 --step 90 --unfolded", 80, 40);
    rig_press(by_key, "L");
    cr_assert_not(rig_same_frame(by_wheel, by_key));
    rig_press(by_wheel, PRESSED(WHEEL_DOWN, 9, 9));
    cr_assert(rig_same_frame(by_wheel, by_key), "%s", by_wheel->text);
    rig_close(by_wheel);
    rig_close(by_key);
}
