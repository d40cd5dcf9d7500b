/* --step last names the end of a run, wherever a position is read. */
#include "tests/support/rig.h"
#include "tests/support/shell.h"

Test(last_step, it_is_the_end_of_each_algorithms_run) {
    static const int steps_at_six[] = {109, 80, 68, 144, 108, 102};
    for (int i = 0; i < LENGTH(steps_at_six); i++) {
        Rig *rig = rig_open(spelled("6 --step last -a %d", i + 1), 80, 24);
        cr_assert_eq(rig_step(rig), (uint64_t)steps_at_six[i]);
        rig_close(rig);
    }
}

Test(last_step, a_snapshot_and_a_slide_take_it) {
    ASSERT_SAME(OUTPUT_OF("partree snapshot 6 -a 2 --step=Last"),
                OUTPUT_OF("partree snapshot 6 -a 2 --step 80"));
    Rig *rig = rig_open_lesson("## The end\npartree 6 -a 2 --step last\nDone.\n", 80, 24);
    cr_assert_eq(rig_step(rig), 80);
    rig_close(rig);
    expect_failure("partree snapshot 6 --step last --at 6", 2, "--at");
    expect_failure("partree snapshot 6 --step lats", 2, "--step");
}
