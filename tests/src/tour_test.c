/* A first visit to the viewer and the lesson. `make check-install` runs it on each installed copy.
 */
#include "tests/support/pty.h"

Test(tour, the_viewer_opens_on_the_tree_of_six_and_prints_its_place_on_quitting) {
    pty_start("partree", 80, 24);
    pty_wait_for_screen(file_text("tests/screens/start.txt"));
    cr_assert_not(pty_is_restored());
    pty_send("s");
    pty_wait_for(" 1/");
    pty_send("s2]]]]");
    pty_wait_for("Leaf (2,0) emits 1+1+2+2: the stack gives 1+1,");
    pty_send("q");
    cr_assert_eq(pty_finish(), 0);
    cr_assert(pty_is_restored());
    ASSERT_SAME(unwrapped(pty_screen()), "partree 6 -a 2 --step 38 ");
}

Test(tour, the_lesson_can_be_given_with_a_clicker) {
    const int slides = occurrences(file_text("src/lesson/builtin.md"), "\n## ");
    pty_start("partree lesson", 80, 24);
    for (int slide = 1; slide <= slides; slide++) {
        pty_wait_for(spelled(" %d/%d ", slide, slides));
        pty_send(".b\033[15~" ESCAPE PAGE_DOWN);
    }
    pty_send(PAGE_UP);
    pty_wait_for(spelled(" %d/%d ", slides - 1, slides));
    pty_send("q");
    cr_assert_eq(pty_finish(), 0);
    ASSERT_HAS(pty_output(), spelled("--slide %d", slides - 1));
}
