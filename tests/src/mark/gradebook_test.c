/* What a gradebook's lookup finds in the full table. */
#include "tests/support/work.h"

/* The whole run of 5 has 19 moves, so 2 right ones are 11%, and all but one are 95%. */
static void save(const char *path, const char *student, int moves) {
    work_write(path, (Work){student, "Week 9", {TASK_WALK, 1, .n = 5}, 0, moves});
}

static void miss_the_first_move(const char *path) {
    OUTPUT_OF("sed 's/^1\\. .*/1. push 9,9/' '%s' > missed && mv missed '%s'", path, path);
}

/* Gives the percent of the first row with that student, as VLOOKUP does. */
static const char *looked_up(const char *files, const char *student) {
    return shell(
               "partree mark %s -o - | tr -d '=\"' | awk -F, '$2 \"\" == \"%s\" { printf \"%%s\", "
               "$11; exit }'",
               files, student)
        .out;
}

static const char *files_and_percents(const char *files) {
    return shell("partree mark %s -o - | sed 1d | cut -d, -f1,11 | tr '\\n' ' '", files).out;
}

static const char *const orders[] = {"a b c", "a c b", "b a c", "b c a", "c a b", "c b a"};

Test(gradebook, the_furthest_save_counts_in_any_order) {
    save("a", "20231234", 0);
    save("b", "20231234", 2);
    save("c", "20231234", ALL);
    for (int i = 0; i < LENGTH(orders); i++) {
        ASSERT_SAME(files_and_percents(orders[i]), "c,100 b,11 a,0 ");
    }
    OUTPUT_OF("{ echo Hello; sed 's/^/> /' c; } > a");
    ASSERT_SAME(files_and_percents("b a c"), "a,100 c,100 b,11 ");
}

Test(gradebook, only_the_full_table_moves_a_students_rows_together) {
    save("m/a", "3", 2);
    save("m/b", "1", 2);
    save("m/c", "3", ALL);
    save("m/d", "2", ALL);
    ASSERT_SAME(files_and_percents("m"), "m/c,100 m/a,11 m/b,11 m/d,100 ");
    ASSERT_SAME(shell("partree mark m | cut -d, -f1").out, "file\nm/a\nm/b\nm/c\nm/d\n");
}

Test(gradebook, every_spelling_of_the_number_finds_the_furthest_save) {
    static const char *const spellings[] = {"s20231234", "S2023 1234", "s２０２３１２３４"};
    for (int furthest = 0; furthest < LENGTH(spellings); furthest++) {
        for (int i = 0; i < LENGTH(spellings); i++) {
            save(spelled("m/%d", i), spellings[i], i == furthest ? ALL : 2);
        }
        for (int i = 0; i < LENGTH(spellings); i++) {
            ASSERT_SAME(looked_up("m", spellings[i]), "100");
        }
    }
    ASSERT_HAS(shell("partree mark m -o -").out, "the percent is that of its later save, m/2");
}

Test(gradebook, other_moves_hold_back_every_row_until_one_file_is_taken_out) {
    save("a", "20231234", 2);
    save("b", "20231234", ALL);
    for (int moves = 1; moves <= ALL; moves *= 10) {
        save("c", "20231234", moves);
        miss_the_first_move("c");
        for (int i = 0; i < LENGTH(orders); i++) {
            cr_assert_eq(occurrences(files_and_percents(orders[i]), ",choose "), 3);
        }
    }
    const Outcome outcome = shell("partree mark a b c -o -");
    cr_assert_eq(outcome.status, 0);
    ASSERT_HAS(outcome.out, "choose between this (11%) and c");
    ASSERT_HAS(outcome.out, "choose between this (100%) and c");
    ASSERT_HAS(outcome.out, "choose between this (95%) and b");
    ASSERT_HAS(outcome.err, "choose between this (95%) and b");
    ASSERT_SAME(looked_up("a b", "20231234"), "100");
    ASSERT_SAME(looked_up("c", "20231234"), "95");
}

Test(gradebook, another_exercise_of_the_same_student_is_a_choice) {
    static const Work others[] = {
        {"0071", "Week 8", {TASK_WALK, 1, .n = 5}, 0, ALL},
        {"0071", "", {TASK_WALK, 1, .n = 5}, 0, 0},
        {"0071", "Week 9", {TASK_BUILD, 1, .n = 5}, 0, ALL},
        {"0071", "Week 9", {TASK_WALK, 2, .n = 5}, 0, 1},
        {"0071", "Week 9", {TASK_WALK, 1, .n = 5, .tree = TREE_ORDERED}, 0, 0},
        {"0071", "Week 9", {TASK_WALK, 1, .n = 4}, 0, 0},
        /* The manual's second lookup, by VALUE, takes 0071 for 71. */
        {"71", "Week 9", {TASK_WALK, .algorithm = 1}, 0, 2},
        {"00-71", "Week 9", {TASK_WALK, .algorithm = 1}, 0, 2},
        {"#071", "Week 9", {TASK_WALK, .algorithm = 1}, 0, 2}};
    save("a", "0071", ALL);
    save("c", "710", ALL);
    for (int i = 0; i < LENGTH(others); i++) {
        work_write("b", others[i]);
        ASSERT_SAME(looked_up("a b c", "0071"), "choose");
        ASSERT_SAME(looked_up("c b a", others[i].name), "choose");
        ASSERT_SAME(looked_up("a b c", "710"), "100");
    }
}

Test(gradebook, a_damaged_file_is_never_a_zero_and_holds_back_an_earlier_save) {
    static const char *const damage[] = {"$d", "1d", "/^9\\. /d", "s/^n: .*/n: x/"};
    save("early", "20231234", 2);
    save("whole", "20231234", ALL);
    for (int i = 0; i < LENGTH(damage); i++) {
        OUTPUT_OF("mkdir -p m; sed '%s' whole > m/damaged", damage[i]);
        ASSERT_SAME(looked_up("m", "20231234"), "damaged");
        ASSERT_SAME(files_and_percents("m early"), "early,choose m/damaged,damaged ");
    }
}

Test(gradebook, files_that_may_be_two_peoples_keep_their_marks) {
    static const char *const pairs[][2] = {{"", ""},
                                           {"Your Number", "Your Number"},
                                           {"Hà Lê", "Hạ Lê"},
                                           {"s1234", "e1234"},
                                           {"1002", "102"}};
    for (int i = 0; i < LENGTH(pairs); i++) {
        save("a", pairs[i][0], 2);
        save("b", pairs[i][1], ALL);
        miss_the_first_move("b");
        ASSERT_SAME(files_and_percents("a b"), "a,11 b,95 ");
    }
}

Test(gradebook, a_later_save_in_a_wrong_encoding_keeps_an_earlier_percent_out) {
    static const char *const cases[][3] = {{"Čeněk Kočka", "WINDOWS-1250", "?en?k Ko?ka"},
                                           {"Čeněk Kočka", "UTF-16LE", "?en?k Ko?ka"},
                                           {"Groß", "WINDOWS-1252", "Gro?"},
                                           {"王芳", "UTF-32", "??"},
                                           {"珺 Li", "GBK", "?B Li"},
                                           {"20231234", "UTF-16BE", "20231234"}};
    save("m/c", "Šimon", ALL);
    save("m/d", "2023123", ALL);
    for (int i = 0; i < LENGTH(cases); i++) {
        save("m/a", cases[i][0], 2);
        save("whole", cases[i][0], ALL);
        OUTPUT_OF("iconv -f UTF-8 -t %s whole > m/b", cases[i][1]);
        ASSERT_SAME(files_and_percents("m"), "m/a,choose m/b,damaged m/c,100 m/d,100 ");
        ASSERT_SAME(looked_up("m", cases[i][2]), i + 1 < LENGTH(cases) ? "damaged" : "choose");
    }
}
