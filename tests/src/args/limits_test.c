/* Tries each limit from just inside and just outside, under a cap on memory and processor time. */
#include "tests/support/pty.h"

/* The sanitizers reserve terabytes of address space, and are many times slower. */
#if defined(__SANITIZE_ADDRESS__)
#define SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SANITIZED
#endif
#endif

#ifdef SANITIZED
#define CAPS "ulimit -t 120; "
#else
#define CAPS "ulimit -t 20; ulimit -v 131072; "
#endif

Test(limits, each_holds_inside_and_is_named_outside) {
    static const struct {
        const char *before, *after;
        int last;
    } limits[] = {
        {"snapshot", "", 30},
        {"snapshot", "--outline --step 9", 30},
        {"snapshot", "--format svg --conversion 3", 30},
        {"snapshot", "--width 80 --step 99999999999", 250},
        {"snapshot 40 --width", "", 2000},
        {"trace", "-a 6 --from 1000000000000000 --count 50", 250},
        {"list", "--from 230793554364000", 250},
        {"list", "--min-part 60", 250},
        {"list", "--ratio 200", 250},
        {"stats", "", 250},
        {"worksheet", "-a 6", 250},
        {"count", "", 20000},
        {"count", "--min-part 2 --ratio 2", 20000},
        {"ratios", "", 20000},
        {"ratios", "--plot", 20000},
    };
    for (int i = 0; i < LENGTH(limits); i++) {
        const char *before = spelled(CAPS "partree %s", limits[i].before);
        cr_assert_str_not_empty(OUTPUT_OF("%s %d %s", before, limits[i].last, limits[i].after));
        expect_failure(spelled("%s %d %s", before, limits[i].last + 1, limits[i].after), 2,
                       spelled(" %d", limits[i].last));
    }
    expect_failure("partree 251", 2, "to 250");
    expect_failure("partree bench 251", 2, "to 250");
}

Test(limits, zero_has_one_empty_partition_and_no_tree) {
    static const char *const walkers[] = {"snapshot", "trace", "stats", "worksheet", "ratios"};
    ASSERT_SAME(OUTPUT_OF("partree count 0"), "1\n");
    ASSERT_SAME(OUTPUT_OF("partree list 0"), "\n");
    for (int i = 0; i < LENGTH(walkers); i++) {
        cr_assert_str_not_empty(OUTPUT_OF("partree %s 1", walkers[i]));
        expect_failure(spelled("partree %s 0", walkers[i]), 2, "from 1 to");
    }
}

Test(limits, the_viewer_runs_every_algorithm_at_250) {
    pty_start("sh -c '" CAPS "exec partree 250'", 80, 24);
    pty_wait_for("step 0 of");
    pty_send(END "234561" HOME "g125+125" ENTER);
    pty_wait_for("emits 125+125");
    pty_send("q");
    cr_assert_eq(pty_finish(), 0);
}

Test(limits, a_long_list_streams) {
    ASSERT_SAME(OUTPUT_OF(CAPS "partree list 75 | wc -l | tr -d ' '"), "8118264\n");
}

Test(limits, a_lesson_may_have_1000_slides_and_1_mb) {
    OUTPUT_OF("yes '## Slide' | head -n 1000 > slides.md");
    OUTPUT_OF("{ echo '## Slide'; yes 'Some words.'; } | head -c 1048576 > bytes.md");
    ASSERT_HAS(OUTPUT_OF(CAPS "partree lesson slides.md --handout"), "## 1000. Slide");
    ASSERT_HAS(OUTPUT_OF(CAPS "partree lesson bytes.md --handout"), "## 1. Slide");
    OUTPUT_OF("echo '## More' >> slides.md; echo >> bytes.md");
    expect_failure(CAPS "partree lesson slides.md", 1,
                   "it has 1001 slides, and a lesson may have 1000");
    expect_failure(CAPS "partree lesson bytes.md", 1, "larger than 1 MB");
    expect_failure(CAPS "partree lesson /dev/zero", 1, "larger than 1 MB");
}

#ifndef SANITIZED
Test(limits, a_file_that_outgrows_memory_is_an_error_and_the_old_one_is_kept) {
    OUTPUT_OF("echo mine > f.txt");
    expect_failure("ulimit -v 60000; partree snapshot 30 --each step --count 1000 --width 2000 "
                   "-o f.txt",
                   1, "out of memory");
    ASSERT_SAME(OUTPUT_OF("ls -A; cat f.txt"), "f.txt\nmine\n");
}
#endif
