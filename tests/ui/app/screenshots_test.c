/* Takes the pictures in screenshots/ from the real program, and fails when they are stale. */
#include "tests/support/photo.h"
#include "tests/support/pty.h"
#include "tests/support/rig.h"

enum { WIDTH = 80, HEIGHT = 24 };

static void photograph(const char *name, const char *arguments, Rig *rig, const char *keys,
                       bool light) {
    pty_start(spelled("partree %s", arguments), WIDTH, HEIGHT);
    pty_wait_for_screen(rig_screen(rig));
    pty_send(keys);
    rig_press(rig, keys);
    pty_wait_for_screen(rig_screen(rig));
    pty_wait_for_rest();
    expect_file(spelled("screenshots/%s.svg", name), photo_of_pty(WIDTH, HEIGHT, light));
    pty_send("\003");
    pty_finish();
    rig_close(rig);
}

static void photograph_viewer(const char *name, const char *arguments, const char *keys,
                              bool light) {
    photograph(name, arguments, rig_open(arguments, WIDTH, HEIGHT), keys, light);
}

Test(screenshots, of_the_terminal) {
    photograph_viewer("viewer", "6 -a 3 --at 1+2+3", "", false);
    photograph_viewer("array", "6 -a 6 --at 2+2+2", "", true);
    photograph_viewer("focus", "8 -a 2 --at 1+1+1+2+3", "f", false);
    photograph_viewer("code", "8 -a 6 --at 1+1+1+2+3", "a", false);
    photograph_viewer("folded", "12 -a 3 --at 1+1+2+3+5", "", false);
    photograph_viewer("conversion", "6 --conversion 3", "", true);
    photograph_viewer("comparison", "6 --versus 3", END, false);
    photograph_viewer("why", "6 -a 2 --why pushes --frame 4", "", false);
    photograph_viewer("practice", "6 -a 3",
                      "ppush 1,5" ENTER "push 1,4" ENTER "push 1,3" ENTER "push 1,2" ENTER, false);
    photograph("lesson", "lesson",
               rig_open_lesson(file_text("src/lesson/builtin.md"), WIDTH, HEIGHT), PAGE_DOWN, true);
}

/* The README's first picture. Its still is the leaf, which shows the stack and the sum together. */
Test(screenshots, of_a_push_a_leaf_a_pop_and_the_turn_right) {
    enum { STILL = 3, SECONDS_A_FRAME = 3, LARGEST_FILE = 300000 };
    static const struct {
        uint64_t step;
        const char *shows;
    } frames[] = {{58, "(2,3)"}, {59, "Push (2,3)"}, {60, "Left to (3,0)"},
                  {62, "1+2+3"}, {64, "Pop (2,3)"},  {66, "Right to (5,0)"},
                  {69, "1+5"}};
    Film film = {0};
    Rig *rig = rig_open("6 --step 58", WIDTH, HEIGHT);
    pty_start("partree 6 --step 58", WIDTH, HEIGHT);
    pty_wait_for_screen(rig_screen(rig));
    for (int i = 0; i < LENGTH(frames); i++) {
        while (rig_step(rig) < frames[i].step) {
            pty_send(RIGHT);
            rig_press(rig, RIGHT);
        }
        pty_wait_for_screen(rig_screen(rig));
        pty_wait_for_rest();
        ASSERT_HAS(pty_screen(), frames[i].shows);
        film_add_screen(&film);
    }
    const char *svg = film_svg(&film, STILL, SECONDS_A_FRAME);
    cr_assert_lt(strlen(svg), LARGEST_FILE);
    expect_file("screenshots/loop.svg", svg);
    pty_send("\003");
    pty_finish();
    rig_close(rig);
}

Test(screenshots, of_the_exports) {
    static const char *const snapshots[][2] = {
        {"binary-tree.txt", "6"},
        {"ordered-tree.txt", "6 --tree ordered"},
        {"step.txt", "6 -a 2 --step 38"},
        {"outline.txt", "6 -a 3 --at 1+2+3 --outline"},
        {"comparison.txt", "6 --step 109 --versus 3"},
        {"export.svg", "6 -a 3 --at 1+2+3 --format svg"},
    };
    for (int i = 0; i < LENGTH(snapshots); i++) {
        expect_file(spelled("screenshots/%s", snapshots[i][0]),
                    OUTPUT_OF("partree snapshot %s", snapshots[i][1]));
    }
}
