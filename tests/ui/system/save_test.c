/* The e key, on the real binary. */
#include "tests/support/pty.h"

#define PLACE "6 -a 2 --step 38"

static void save_as(const char *keys, const char *answer) {
    pty_send("e");
    pty_wait_for("Save as: partree-");
    pty_send(spelled("%s" ENTER, keys));
    pty_wait_for(answer);
}

static void quit(void) {
    pty_send("q");
    cr_assert_eq(pty_finish(), 0);
}

Test(save, it_offers_a_name_and_writes_what_snapshot_prints) {
    pty_start("partree " PLACE, 80, 24);
    pty_wait_for("step 38");
    save_as("", "work/partree-n6-a2-step38.txt");
    ASSERT_SAME(file_text(scratch_path("partree-n6-a2-step38.txt")),
                OUTPUT_OF("partree snapshot " PLACE));
    save_as("\t\t", "work/partree-n6-a2-step38.svg");
    ASSERT_SAME(file_text(scratch_path("partree-n6-a2-step38.svg")),
                OUTPUT_OF("partree snapshot " PLACE " --format svg"));
    save_as("~/my tree.tex", "work/my tree.tex");
    ASSERT_HAS(file_text(scratch_path("my tree.tex")), "\\begin{tikzpicture}");
    pty_send("c" RIGHT);
    save_as("stage.dot", "work/stage.dot");
    ASSERT_SAME(file_text(scratch_path("stage.dot")),
                OUTPUT_OF("partree snapshot 6 --conversion 2 --format dot"));
    quit();
}

Test(save, a_name_is_read_as_it_was_meant) {
    static const char *const names[][2] = {{" a.svg ", "a.svg"},
                                           {"\"~/b c.svg\"", "b c.svg"},
                                           {"'d e.svg' ", "d e.svg"},
                                           {"f\\ g.svg", "f g.svg"},
                                           {PASTED("$HOME/h.svg\n"), "h.svg"}};
    pty_start("partree " PLACE, 80, 24);
    pty_wait_for("step 38");
    for (int i = 0; i < LENGTH(names); i++) {
        save_as(names[i][0], spelled("work/%s", names[i][1]));
        ASSERT_HAS(file_text(scratch_path(names[i][1])), "<svg");
    }
    quit();
}

Test(save, an_answered_question_is_saved_as_the_step_on_screen) {
    pty_start("partree 6 -a 3 --step 13 --quiz", 80, 24);
    pty_wait_for("Question 1");
    pty_send("n" ENTER);
    pty_wait_for("Right: no.");
    save_as("answered.txt", "work/answered.txt");
    ASSERT_SAME(file_text(scratch_path("answered.txt")),
                OUTPUT_OF("partree snapshot 6 -a 3 --step 14"));
    quit();
}

Test(save, it_asks_before_it_overwrites) {
    OUTPUT_OF("echo mine > old.txt");
    pty_start("partree " PLACE, 80, 24);
    pty_wait_for("step 38");
    save_as("old.txt", "Overwrite it? (y/n)");
    pty_send(ENTER "n");
    pty_wait_for("Save as: old.txt");
    ASSERT_SAME(file_text(scratch_path("old.txt")), "mine\n");
    pty_send(ENTER "y");
    pty_wait_for("Saved ");
    ASSERT_HAS(file_text(scratch_path("old.txt")), "step 38 of 80");
    quit();
}

Test(save, a_failed_write_says_why_and_the_viewer_carries_on) {
    static const char *const failures[][2] = {{"nowhere/tree.txt", "No such file or directory"},
                                              {"folder", "Is a directory"},
                                              {"/dev/full", "No space left on device"},
                                              {"pipe", "is a pipe"},
                                              {"~", "directory"},
                                              {"~ann/a.txt", "a home folder that is not known"},
                                              {"\"a.txt", "is not closed"},
                                              {"  ", "The name is empty"},
                                              {"/dev/stdout", "is this screen"},
                                              {"tree.png", "does not write .png files"}};
    OUTPUT_OF("mkdir folder; mkfifo pipe");
    pty_start("partree " PLACE, 80, 24);
    pty_wait_for("step 38");
    for (int i = 0; i < LENGTH(failures); i++) {
        save_as(failures[i][0], failures[i][1]);
        pty_send(ESCAPE "\f"); /* with a key behind it, Esc needs no wait */
        pty_wait_for("q quit");
    }
    pty_send(RIGHT);
    pty_wait_for("step 39 of 80");
    quit();
    ASSERT_SAME(OUTPUT_OF("ls -A"), "folder\npipe\n");
}
