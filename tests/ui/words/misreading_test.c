/* Words and numbers that a reader would take for something else, unless they say what they are. */
#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "ui/tasks/judge.h"
#include "ui/words/notation.h"

Test(misreading, stats_says_that_assignments_are_not_counted_alike) {
    ASSERT_HAS(unwrapped(OUTPUT_OF("partree stats 6")),
               "Assignments are not counted alike. Algorithms 1 to 3 hide work");
}

Test(misreading, a_count_of_sums_does_not_look_like_a_sum) {
    Rig *rig = rig_open("6 -a 2 --why pushes --frame 9", 80, 24);
    const char *screen = unwrapped(rig_screen(rig));
    ASSERT_LACKS(screen, "4 + 2");
    ASSERT_HAS(screen, "4 sums on the left, with first part 1, and 2 sums on the right");
    ASSERT_HAS(screen, "in all 6 sums");
    rig_close(rig);
}

Test(misreading, the_rest_of_a_sum_is_to_split) {
    ASSERT_HAS(OUTPUT_OF("partree snapshot 6 -a 2 --step 9 --bare"), " + 4 to split\n");
    for (int n = 3; n <= 9; n++) {
        const char *strip = OUTPUT_OF("partree snapshot %d --each move --count %d", n, n - 1);
        cr_assert_eq(occurrences(strip, " to split"), n - 1, "%s", strip);
    }
}

Test(misreading, a_worksheet_and_its_key_speak_of_the_cells_in_use) {
    ASSERT_HAS(OUTPUT_OF("partree worksheet 7 -a 6 --copies 2"), "Then the cells in use hold _");
    ASSERT_HAS(unwrapped(OUTPUT_OF("partree worksheet 7 -a 6 --copies 2 --answers")),
               "Then: cells in use 1+1+1+3+3+4+6, k = 6");
}

Test(misreading, a_reason_names_the_sum_whose_parts_change) {
    static const char *const cases[][2] = {
        {"1+1+4", "After 1+1+4, only the last two parts, 1+4, change."},
        {"1+5", "After 1+5, both parts change."}};
    for (int i = 0; i < LENGTH(cases); i++) {
        Rig *rig = rig_open(spelled("6 -a 2 --at %s", cases[i][0]), 80, 24);
        Question question;
        Judgement judgement;
        Text error;
        question_find(&question, &rig->viewer.machine, ASK_NEXT, TREE_BINARY);
        cr_assert(judge_answer(&judgement, &question, "3+3", &error));
        ASSERT_HAS(judgement.reason.chars, cases[i][1]);
        rig_close(rig);
    }
}

Test(misreading, the_list_of_sums_counts_those_that_it_drops) {
    Rig *rig = rig_open("6 -a 4 --step 97", 80, 24);
    ASSERT_HAS(rig_screen(rig), "⋮ 3 before");
    ASSERT_LACKS(rig_screen(rig), "1+1+1+3");
    ASSERT_HAS(rig_screen(rig), "1+1+2+2");
    rig_close(rig);
}

Test(misreading, a_list_on_paper_keeps_its_heading) {
    ASSERT_HAS(OUTPUT_OF("partree snapshot 6 --why leaves --frame 5"), "Part Rest  Child");
}

Test(misreading, x_and_y_beside_another_node_come_with_their_note_on_a_small_screen) {
    int noted = 0;
    for (int run = 0; run < 2 * 5; run++) {
        Rig *rig = rig_open(spelled("6 -a %d", 2 + run / 2), run % 2 ? 60 : 44, 18);
        const Machine *machine = &rig->viewer.machine;
        while (!machine_finished(machine)) {
            rig_press(rig, RIGHT);
            const char *screen = rig_screen(rig);
            const Label node = machine_current(machine).label;
            const int x = machine->variables.var[VAR_X];
            const int y = machine->variables.var[VAR_Y];
            if (strstr(screen, spelled(" x=%d  y=%d", x, y)) && (x != node.x || y != node.y)) {
                const Text note = notation_what_x_and_y_hold(machine);
                cr_assert_gt(note.length, 0);
                ASSERT_HAS(screen, note.chars);
                noted++;
            }
        }
        rig_close(rig);
    }
    cr_assert_gt(noted, 0);
    Rig *rig = rig_open("6 -a 5 --step 33", 60, 18);
    ASSERT_HAS(rig_screen(rig), "x=2  y=1  y is the popped y less 1");
    rig_close(rig);
}
