/* A teacher follows up questions from the class, and must never lose the place by doing so. */
#include <stdlib.h>

#include "tests/support/rig.h"

static const char *place(const Rig *rig) {
    return spelled("%s", viewer_command(&rig->viewer).chars);
}

Test(improvise, another_algorithm_keeps_the_node) {
    Rig *rig = rig_open("6 -a 2 --step 15", 80, 24);
    ASSERT_HAS(rig_screen(rig), "{1,2}");
    rig_press(rig, "2");
    cr_assert_eq(rig_step(rig), 15);
    rig_press(rig, "3");
    ASSERT_HAS(rig_screen(rig), "<1,2>");
    rig_press(rig, RIGHT);
    ASSERT_HAS(rig_screen(rig), "3·1 ≤ 2 is false");
    rig_close(rig);
}

Test(improvise, a_picked_node_says_whether_it_is_pushed) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Rig *rig = rig_open(spelled("6 -a %d", algorithm), 80, 24);
        int pushed = 0;
        for (int inner = 0; inner < 10; inner++) {
            rig_press(rig, "\t");
            const char *said = unwrapped(rig_screen(rig));
            ASSERT_HAS(said, "Esc lets go.");
            pushed += strstr(said, "pushes it: ") != NULL;
            cr_assert_eq(strstr(said, "does not push it") != NULL,
                         strstr(said, " is false.") != NULL);
        }
        cr_assert_eq(pushed, ((const int[]){10, 5, 3, 5, 5, 3})[algorithm - 1]);
        rig_close(rig);
    }
    Rig *rig = rig_open("6 -a 2", 80, 24);
    rig_press(rig, "\t\t\t\t\t\t");
    ASSERT_HAS(unwrapped(rig_screen(rig)),
               "(2,3) has 2 leaves under it. Algorithm 2 does not push it: 2·2 ≤ 3 is false.");
    rig_press(rig, "g2,3" ENTER);
    ASSERT_HAS(unwrapped(rig_screen(rig)),
               "2,3 is no sum of 6. To go to a node, press Esc and click it; Tab");
    rig_close(rig);
}

/* Returns a variable's value from "x = 2" or "x: 1→2", or -1 if the screen shows neither. */
static int shown_value(const char *screen, char name, int *old) {
    const char *changed = strstr(screen, spelled(" %c: ", name));
    const char *kept_as_it_was = strstr(screen, spelled(" %c = ", name));
    char *end = NULL;
    if (changed) {
        *old = (int)strtol(changed + strlen(" x: "), &end, 10);
        return (int)strtol(end + strlen("→"), NULL, 10);
    }
    *old = kept_as_it_was ? (int)strtol(kept_as_it_was + strlen(" x = "), NULL, 10) : -1;
    return *old;
}

/* Returns the text right of each row's last │, which has the variables but not the narration. */
static const char *side_of(Rig *rig) {
    const char *side = "";
    rig_screen(rig);
    for (const char *row = rig->text; *row; row = strchr(row, '\n') + 1) {
        const char *line = spelled("%.*s", (int)strcspn(row, "\n"), row);
        const char *last_rule = NULL;
        for (const char *at = line; (at = strstr(at, "│")); at++) {
            last_rule = at;
        }
        side = last_rule ? spelled("%s%s\n", side, last_rule + strlen("│")) : side;
    }
    return side;
}

Test(improvise, a_variable_that_changes_shows_the_value_that_the_step_before_showed) {
    int changes = 0;
    for (int algorithm = 2; algorithm <= ALGORITHM_COUNT; algorithm++) {
        for (const char *name = "xypqktu"; *name; name++) {
            Rig *rig = rig_open(spelled("7 -a %d", algorithm), 80, 24);
            for (int before = -1; viewer_advance(&rig->viewer, true);) {
                int old = 0;
                const int now = shown_value(side_of(rig), *name, &old);
                cr_assert(now < 0 || old == (before < 0 ? now : before), "%c in\n%s", *name,
                          rig->text);
                changes += old != now;
                before = now;
            }
            rig_close(rig);
        }
    }
    cr_assert_gt(changes, 100);
    static const char *const others[][2] = {{"6 --step 7", "v: (1,5)→(1,4)"},
                                            {"5 -a 4 --step 47 --ascii", "y:1->3"}};
    for (int i = 0; i < 2 * LENGTH(others); i++) {
        Rig *rig = rig_open(others[i / 2][0], i % 2 ? 60 : 80, 24);
        ASSERT_HAS(rig_screen(rig), i == 1 ? "v:(1,5)→(1,4)" : others[i / 2][1]);
        rig_close(rig);
    }
}

static Label top_of(const Machine *machine) {
    return machine->depth > 0 ? machine->stack[machine->depth - 1].label : (Label){0, 0};
}

/* Whether the side holds a note on x and y that is true of the numbers which stand under it. */
static bool has_true_note(const char *side, const char *screen, const Machine *machine,
                          Label pair) {
    int old = 0;
    const Label current = machine_current(machine).label;
    shown_value(side, 'x', &old);
    return (strstr(side, spelled("x,y still hold (%d,%d)", pair.x, pair.y)) &&
            strstr(screen, spelled("%d,%d", pair.x, pair.y))) ||
           (strstr(side, "x has moved on; y is next") && old + 1 == pair.x &&
            text_starts_with(machine->program->lines[machine->next_line].text, "y ←")) ||
           strstr(side, spelled("y is the y of (%d,%d)", top_of(machine).x, pair.y)) ||
           (strstr(side, "x,y hold the stack's top") && label_equal(top_of(machine), pair)) ||
           (strstr(side, "y is the popped y less 1") && current.y == pair.y + 1) ||
           (strstr(side, spelled("x+y is the last part, %d", pair.x + pair.y)) &&
            label_equal(current, (Label){pair.x + pair.y, 0})) ||
           (strstr(side, spelled("y+1 is the last part, %d", pair.y + 1)) &&
            label_equal(current, (Label){pair.y + 1, 0}));
}

Test(improvise, it_says_what_x_and_y_hold_just_where_that_is_not_the_current_label) {
    for (int run = 0; run < 5 * 6; run++) {
        Rig *rig = rig_open(spelled("%d -a %d --step 3", 1 + run / 5, 2 + run % 5), 80, 24);
        while (viewer_advance(&rig->viewer, true)) {
            int old = 0;
            const char *side = side_of(rig);
            const Label pair = {shown_value(side, 'x', &old), shown_value(side, 'y', &old)};
            const bool is_current = strstr(rig->text, spelled("<%d,%d>", pair.x, pair.y)) ||
                                    strstr(rig->text, spelled("{%d,%d}", pair.x, pair.y));
            cr_assert_neq(has_true_note(side, rig->text, &rig->viewer.machine, pair), is_current,
                          "%s", rig->text);
        }
        rig_close(rig);
    }
}

Test(improvise, the_conversion_is_not_lost_to_another_key) {
    Rig *rig = rig_open("6 --conversion 3 --node 2,3", 80, 24);
    const char *before = place(rig);
    rig_press(rig, "t");
    ASSERT_HAS(rig_screen(rig), "The conversion shows both trees");
    ASSERT_SAME(place(rig), before);
    rig_press(rig, "1");
    ASSERT_HAS(rig_screen(rig), "Press c to go on with it at stage 3.");
    rig_press(rig, "ccc");
    ASSERT_SAME(place(rig), before);
    rig_press(rig, "cn3" ENTER "c");
    ASSERT_HAS(rig_screen(rig), "stage 1 of 5");
    rig_close(rig);
}

Test(improvise, a_key_that_does_nothing_lays_nothing_out) {
    Rig *rig = rig_open("14 --unfolded", 80, 24);
    rig_press(rig, "x." BACKSPACE PASTED("jjj\t\r") ESCAPE);
    cr_assert_eq(rig->frame.pane_count, 0);
    rig_press(rig, "\t");
    cr_assert_gt(rig->frame.pane_count, 0);
    rig_close(rig);
}
