#include "tests/support/shell.h"

/* The same bytes on every platform. */
Test(screens_of_paper, a_worksheet_and_its_key) {
    expect_file("screenshots/worksheet.txt", OUTPUT_OF("partree worksheet 7 -a 3 --seed 2"));
    expect_file("tests/screens/worksheet-key.txt",
                OUTPUT_OF("partree worksheet 7 -a 3 --seed 2 --answers"));
}

Test(worksheet, it_fits_one_page_of_80_columns_and_only_the_sheet_has_blanks) {
    static const int ns[] = {1, 2, 6, 8, 15, 60, 250};
    for (int i = 0; i < LENGTH(ns); i++) {
        for (int algorithm = 1; algorithm <= 6; algorithm++) {
            const char *command = spelled("partree worksheet %d -a %d --seed 1844674407370955161%d",
                                          ns[i], algorithm, algorithm - 1);
            const char *sheet = OUTPUT_OF("%s", command);
            const char *key = OUTPUT_OF("%s --answers", command);
            cr_assert(is_plain_ascii(sheet) && widest_line(sheet) <= 80 &&
                          occurrences(sheet, "\n") <= 60,
                      "%s", sheet);
            cr_assert(is_plain_ascii(key) && widest_line(key) <= 80, "%s", key);
            cr_assert(strstr(sheet, "________\n") && !strchr(key, '_'));
        }
    }
}

Test(worksheet, a_trace_from_the_middle_gives_its_whole_starting_point) {
    for (int seed = 1; seed <= 20; seed++) {
        const char *start =
            strstr(OUTPUT_OF("partree worksheet 250 --seed %d", seed), "It has just emitted");
        cr_assert_not_null(start);
        ASSERT_LACKS(unwrapped(start), "emitted ..");
        ASSERT_LACKS(unwrapped(start), "stack is ..");
    }
}

Test(worksheet, different_seeds_give_different_exercises) {
    /* The first line, which names the seed, is left out. */
    ASSERT_SAME(OUTPUT_OF("for s in $(seq 40); do partree worksheet 6 --seed $s | tail -n +2 | "
                          "cksum; done | sort | uniq -d"),
                "");
}

Test(worksheet, the_key_has_the_right_counts) {
    const char *key = OUTPUT_OF("partree worksheet 6 -a 2 --answers");
    ASSERT_HAS(key, "strict binary tree of 6? 21\n");
    ASSERT_HAS(key, "does Algorithm 2 push? 5\n");
    ASSERT_HAS(key, "start with a 1? 7\n");
    ASSERT_HAS(key, " 1,2     2,2 3,0 5,0 2,0 4,0 3,0 6,0\n");
}
