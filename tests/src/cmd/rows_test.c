/* trace and list: the formats that scripts read. */
#include "tests/support/brute.h"
#include "tests/support/pty.h"

Test(rows, trace_in_jsonl) {
    ASSERT_SAME(
        OUTPUT_OF("partree trace 6 -a 2 --from 38 --count 2 --format jsonl"),
        "{\"step\":38,\"line\":10,\"stack\":[[1,5],[1,4]],\"visited\":[[2,0],[2,2]],"
        "\"emitted\":[1,1,2,2],\"rank\":4,\"pushes\":4,\"pops\":2,\"tests\":16,\"assignments\":9}\n"
        "{\"step\":39,\"line\":11,\"stack\":[[1,5],[1,4]],\"visited\":[],"
        "\"emitted\":null,\"rank\":4,\"pushes\":4,\"pops\":2,\"tests\":16,\"assignments\":10}\n");
}

Test(rows, trace_in_csv) {
    ASSERT_SAME(OUTPUT_OF("partree trace 6 -a 2 --from 38 --count 1 --format csv"),
                "step,line,stack,visited,emitted,rank,pushes,pops,tests,assignments\n"
                "38,10,\"(1,5) (1,4)\",\"(2,0) (2,2)\",1+1+2+2,4,4,2,16,9\n");
}

Test(rows, a_trace_from_the_middle_is_the_end_of_the_whole_trace) {
    for (int algorithm = 1; algorithm <= 6; algorithm++) {
        ASSERT_SAME(OUTPUT_OF("partree trace 14 -a %d --format jsonl --from 333", algorithm),
                    OUTPUT_OF("partree trace 14 -a %d --format jsonl | tail -n +333", algorithm));
    }
}

Test(rows, list_prints_what_brute_force_finds) {
    for (int algorithm = 4; algorithm <= 6; algorithm++) {
        ASSERT_SAME(OUTPUT_OF("partree list 35 -a %d", algorithm), brute_text(35, 1, 1));
    }
    ASSERT_SAME(OUTPUT_OF("partree list 35 --min-part 3 --ratio 2"), brute_text(35, 3, 2));
    ASSERT_SAME(OUTPUT_OF("partree list 6 --from 4 --count 2"), "1 1 2 2\n1 1 4\n");
    ASSERT_SAME(OUTPUT_OF("partree list 250 --from 230793554364680 --count 9"), "125 125\n250\n");
    ASSERT_SAME(OUTPUT_OF("partree list 6 --min-part 7; partree list 6 --count 0"), "");
}

Test(rows, shards_are_equal_to_within_one_and_join_into_the_list) {
    static const int counts[] = {1, 7, 40};
    const int total = brute_count(14, 2, 1);
    for (int i = 0; i < LENGTH(counts); i++) {
        const char *joined = "";
        for (int index = 1; index <= counts[i]; index++) {
            const char *shard =
                OUTPUT_OF("partree list 14 --min-part 2 --shard %d/%d", index, counts[i]);
            const int extra = occurrences(shard, "\n") - total / counts[i];
            cr_assert(extra == 0 || extra == 1);
            joined = spelled("%s%s", joined, shard);
        }
        ASSERT_SAME(joined, brute_text(14, 2, 1));
    }
}

Test(rows, a_long_list_to_a_file_shows_progress_on_a_terminal) {
    /* Stopping partree for a second makes the list slow on any disk. The ulimit then ends it. */
    pty_start("sh -c 'ulimit -f 400000; partree list 120 > list & until test -s list; do :; done; "
              "kill -STOP $!; sleep 1; kill -CONT $!; wait $!'",
              80, 24);
    cr_assert_eq(pty_finish(), 1);
    ASSERT_HAS(pty_output(), " of 1844349560 lines, 0%, about ");
    ASSERT_LACKS(pty_screen(), "lines");
    ASSERT_HAS(pty_screen(), "partree: cannot write to standard output: File too large\n");
}

/* partree cuts its output into writes of one size for a pipe, and of another for a file. */
Test(rows, a_long_list_is_the_same_in_a_pipe_a_file_and_one_that_is_appended_to) {
    ASSERT_SAME(OUTPUT_OF("partree list 50 > new && partree list 50 >> old && cmp new old && "
                          "partree list 50 | cmp - new && grep -c . new"),
                "204226\n");
}
