#include "tests/support/shell.h"

/* A worksheet must have the same bytes on every platform. */
Test(screens_of_paper, a_worksheet_and_its_key) {
    expect_file("screenshots/worksheet.txt", OUTPUT_OF("partree worksheet 7 -a 3"));
    expect_file("tests/screens/worksheet.txt", OUTPUT_OF("partree worksheet 9 -a 6 --seed 2"));
    expect_file("tests/screens/worksheet-key.txt",
                OUTPUT_OF("partree worksheet 9 -a 6 --seed 2 --answers"));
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

Test(worksheet, one_sheet_is_the_first_of_its_set) {
    ASSERT_SAME(OUTPUT_OF("partree worksheet 7 -a 6; partree worksheet 7 --answers"),
                OUTPUT_OF("partree worksheet 7 -a 6 --copies 1; "
                          "partree worksheet 7 --answers --copies 1"));
}

Test(worksheet, different_seeds_give_different_exercises) {
    /* The first line, which names the seed, is left out. */
    ASSERT_SAME(OUTPUT_OF("for s in $(seq 40); do partree worksheet 6 --seed $s | tail -n +2 | "
                          "cksum; done | sort | uniq -d"),
                "");
}

/* p(14) = 135, and Algorithm 6 pushes p(14) - p(12) - p(11) + p(9) - 1 nodes. */
Test(worksheet, the_key_has_the_right_counts) {
    ASSERT_HAS(OUTPUT_OF("partree worksheet 9 -a 6"), "counts for n = 14");
    ASSERT_HAS(OUTPUT_OF("partree worksheet 9 -a 6 --answers"), "4. a) 269  b) 31  c) 134\n");
}

/* The sum is that of release 1.1.0, over every label and number of these sheets and their keys. */
Test(worksheet, a_printed_set_keeps_its_questions_and_its_key) {
    ASSERT_SAME(
        OUTPUT_OF("for n in 1 4 7 9 20 250; do for a in 1 2 3 4 5 6; do for s in 1 77; do "
                  "partree worksheet $n -a $a --seed $s --copies 3; "
                  "partree worksheet $n -a $a --seed $s --copies 3 --answers; "
                  "done; done; done | grep -v -e '^[.|`]' -e 'a piece' -e 'The number in' | "
                  "grep -oE '[0-9_,+]*[0-9_]|yes|no ' | cksum"),
        "1901294023 180210\n");
}

Test(worksheet, a_fold_is_explained_and_ends_no_line_in_a_backslash) {
    ASSERT_LACKS(OUTPUT_OF("partree worksheet 7 -a 3"), "a piece");
    ASSERT_HAS(OUTPUT_OF("partree worksheet 9"),
               "tree of 9.\nThe number in /11\\ tells how many leaves are not drawn there.\n");
    const char *sheets =
        OUTPUT_OF("for n in 9 12 20 250; do partree worksheet $n --copies 40; done");
    ASSERT_HAS(sheets, "\\.\n");
    ASSERT_LACKS(sheets, "\\\n");
}

static const char *up_to(const char *text, const char *end) {
    return spelled("%.*s", (int)(strstr(text, end) ? strstr(text, end) - text : (long)strlen(text)),
                   text);
}

static void check_copy(const char *sheet, const char *key, int algorithm, int blanks) {
    cr_assert(is_plain_ascii(sheet) && widest_line(sheet) <= 80 && occurrences(sheet, "\n") <= 60,
              "%s", sheet);
    cr_assert_eq(occurrences(sheet, "_"), blanks);
    cr_assert_leq(occurrences(key, "\n"), 8, "%s", key);
    ASSERT_HAS(sheet, "push a node with this label");
    cr_assert_eq(strstr(sheet, "^k") != NULL, algorithm >= 4);
    cr_assert(occurrences(key, "push") >= 2 && strstr(key, "pop") && strstr(key, "yes") &&
                  strstr(key, "no"),
              "%s", key);
    const char *rest = strstr(sheet, "\n2. ");
    for (const char *label = strstr(key, "\n1.") + 3; *label == ' ';
         label += 1 + strcspn(label + 1, " \n")) {
        const int length = (int)strcspn(label + 1, " \n");
        ASSERT_LACKS(rest, spelled("[%.*s]", length, label + 1));
        ASSERT_LACKS(rest, spelled("(%.*s)", length, label + 1));
    }
}

Test(worksheet, a_class_set_is_fair) {
    static const int ns[] = {7, 7, 7, 12, 250, 7};
    for (int algorithm = 1; algorithm <= 6; algorithm++) {
        const char *command =
            spelled("partree worksheet %d -a %d --copies 60", ns[algorithm - 1], algorithm);
        const char *sheets = OUTPUT_OF("%s", command);
        const char *keys = OUTPUT_OF("%s --answers", command);
        const int blanks = occurrences(up_to(sheets, "\f"), "_");
        int different = 0;
        cr_assert_eq(occurrences(sheets, "\f"), 59);
        for (int number = 1; number <= 60; number++) {
            const char *key = strstr(keys, spelled("Sheet %d\n", number));
            check_copy(up_to(sheets, "\f"), up_to(key, "\n\n"), algorithm, blanks);
            different += !strstr(strstr(key, "\n4."), up_to(strstr(key, "\n3."), "\n4."));
            sheets += strcspn(sheets, "\f") + (number < 60);
        }
        cr_assert_geq(different, 40);
    }
}

Test(worksheet, a_key_of_a_class_set_is_right_and_the_same_in_a_smaller_set) {
    const char *key = OUTPUT_OF("partree worksheet 7 -a 3 --copies 2 --answers");
    ASSERT_HAS(OUTPUT_OF("partree worksheet 7 -a 3 --copies 60 --answers"), key);
    ASSERT_HAS(unwrapped(OUTPUT_OF("partree worksheet 7 -a 3 --copies 1")),
               "(9,24) ______ (3,11) ______ (8,25) ______ (3,8) ______ 3. Algorithm 3 is at work "
               "on the tree of 19. "
               "It has just emitted 1+1+1+2+4+10,");
    ASSERT_HAS(unwrapped(key), "2. no yes yes no 3. 1+1+1+2+5+9; 1+1+1+2+6+8; 1+1+1+2+7+7; "
                               "1+1+1+2+14; pop 2,14; push 3,13;");
}

Test(worksheet, it_asks_for_no_label_where_none_is_missing) {
    ASSERT_LACKS(OUTPUT_OF("partree worksheet 1"), "Fill in");
    ASSERT_HAS(OUTPUT_OF("partree worksheet 2"), "Fill in each _,_");
}

Test(worksheet, a_files_ending_picks_text_or_a_page) {
    ASSERT_SAME(OUTPUT_OF("partree worksheet 7 --copies 3 -o s.txt; cat s.txt"),
                OUTPUT_OF("partree worksheet 7 --copies 3"));
    const char *page = OUTPUT_OF("partree worksheet 7 --copies 3 -o s.HTML; cat s.HTML");
    cr_assert_eq(occurrences(page, "<section>"), 3);
    cr_assert_eq(occurrences(page, "<ellipse"), 3 * 29);
    ASSERT_LACKS(page, "_");
    ASSERT_HAS(OUTPUT_OF("partree worksheet 7 -o s.pdf 2>&1 || echo $?; ls"),
               "save an .html and print that, to paper or PDF\n2\ns.HTML\ns.txt\n");
}
