/* Marking a class: folders, notes, the full table and the reasons. */
#include "tests/support/work.h"

static void titled_hand_in(const char *path, const char *title, const char *name, int algorithm,
                           uint64_t seed, int moves) {
    work_write(path, (Work){name, title, {TASK_WALK, .algorithm = algorithm}, seed, moves});
}

static void hand_in(const char *path, const char *name, int algorithm, uint64_t seed, int moves) {
    titled_hand_in(path, "", name, algorithm, seed, moves);
}

static const char *row_of(const char *table, const char *file) {
    const char *row = strstr(table, spelled("\r\n%s,", file));
    cr_assert(row, "no %s in:\n%s", file, table);
    return spelled("%.*s$", (int)strcspn(row + 2, "\r"), row + 2);
}

Test(marks, the_notes_say_what_is_odd_and_change_no_exit_code) {
    for (int i = 0; i < 5; i++) {
        hand_in(spelled("c/good%d", i), spelled("Student %d", i), 3, 0, ALL);
    }
    hand_in("c/forgot", "Ana", 1, 0, ALL);
    hand_in("c/renamed", "Ben", 3, name_seed("Student 0"), ALL);
    hand_in("c/half", "Cy", 3, 0, 4);
    hand_in("c/nameless", "", 3, 7, ALL);
    hand_in("c/again", "STUDENT 1", 3, 0, ALL);
    OUTPUT_OF("sed 's/^seed.*/seed: 1/; s/Student 2/Dee/' c/good2 > c/edited");
    const Outcome outcome = shell("partree mark c -o marks.csv");
    const char *table = file_text(scratch_path("marks.csv"));
    cr_assert(outcome.status == 0 && !*outcome.out);
    cr_assert(text_starts_in_any_case(table,
                                      "\uFEFFfile,student,task,algorithm,tree,n,drawn_by,right,"
                                      "made,total,percent,most_missed,note\r\n"));
    ASSERT_HAS(row_of(table, "c/good0"), ",100,,$");
    ASSERT_HAS(row_of(table, "c/forgot"),
               "not the exercise that most of the class did (Algorithm 1, not Algorithm 3)");
    ASSERT_HAS(row_of(table, "c/renamed"),
               "the same exercise and moves as c/good0, whose name chooses it");
    ASSERT_HAS(row_of(table, "c/edited"), ",edited,");
    ASSERT_HAS(row_of(table, "c/half"), ",name,4,4,");
    ASSERT_HAS(row_of(table, "c/half"), "unfinished (4 of ");
    ASSERT_HAS(row_of(table, "c/nameless"), "no name");
    ASSERT_HAS(row_of(table, "c/good1"), "the same student and task twice (see c/again)");
    ASSERT_HAS(row_of(table, "c/again"), "(see c/good1)");
    ASSERT_HAS(outcome.err, "partree: c/half: unfinished");
    ASSERT_HAS(outcome.err, "11 hand-ins of the task walk: lowest ");
    ASSERT_SAME(shell("partree mark c").err, outcome.err);
}

Test(marks, a_class_that_was_given_one_seed_gets_no_note_but_for_another_seed) {
    for (int i = 0; i < 3; i++) {
        hand_in(spelled("c/%d.txt", i), spelled("Student %d", i), 2, 42, ALL);
    }
    ASSERT_SAME(shell("partree mark c").err,
                "3 hand-ins of the task walk: lowest 100%, median 100%, highest 100%\n");
    hand_in("c/other.txt", "Ana", 2, 43, ALL);
    cr_assert_eq(occurrences(shell("partree mark c").err, "not the exercise"), 1);
}

Test(marks, a_folder_is_searched_in_order_and_no_student_goes_unmentioned) {
    hand_in("m/Bo_2_file_/work.txt", "Bo", 3, 0, ALL);
    hand_in("m/Al_1_file_/deep/er.txt", "Al", 3, 0, ALL);
    OUTPUT_OF("cd m; mkdir Cy_3 Di_4 __MACOSX; echo x | tee .DS_Store Cy_3/.DS_Store "
              "Di_4/essay.txt Bo_2_file_/photo.png "
              "__MACOSX/a marks.csv > Thumbs.db; ln -s .. Bo_2_file_/loop; mkfifo pipe");
    const Outcome outcome = shell("partree mark m/");
    cr_assert_eq(outcome.status, 0);
    cr_assert_eq(occurrences(outcome.out, "\n"), 3);
    cr_assert(strstr(outcome.out, "m/Al_1_file_/deep/er.txt,Al,") <
              strstr(outcome.out, "m/Bo_2_file_/work.txt,Bo,"));
    ASSERT_HAS(
        outcome.err,
        "partree: m/Bo_2_file_/loop: a link to a folder, which is not followed\n"
        "partree: m/Cy_3: no hand-in in this folder\npartree: m/Di_4/essay.txt: not a hand-in\n"
        "partree: m/pipe: not a plain file\n2 hand-ins");
    cr_assert_eq(occurrences(outcome.err, "partree: "), 4);
    ASSERT_HAS(shell("mkdir -p m/1/2/3/4/5/6/7/8/9; partree mark m").err,
               "8/9: it is more than 8 folders deep");
    ASSERT_HAS(shell("mkdir empty; partree mark empty || echo failed").out, "failed");
    ASSERT_HAS(
        shell("mkdir many; cd many; seq 20001 | xargs touch; partree mark . 2>&1 | tail -n 1").out,
        "the search stopped at 20000");
}

Test(marks, a_document_is_refused_with_its_cause_and_its_cure) {
    static const char *const kinds[][3] = {
        {"a.rtf", "{\\\\rtf1", "rich text (RTF); open it and save it as plain text"},
        {"a.docx", "PK\\3\\4", "a Word document"},
        {"a.doc", "\\320\\317\\21\\340", "a Word document"},
        {"a.pdf", "%%PDF-1.7", "a PDF; copy its words"},
        {"a.zip", "PK\\3\\4", "a zip file; unpack it"}};
    for (int i = 0; i < LENGTH(kinds); i++) {
        const Outcome outcome =
            shell("mkdir -p c; printf '%s' > c/%s; partree mark c -o -", kinds[i][1], kinds[i][0]);
        cr_assert_eq(outcome.status, 1);
        ASSERT_HAS(outcome.err, spelled("c/%s: it is %s", kinds[i][0], kinds[i][2]));
        ASSERT_HAS(row_of(outcome.out, spelled("c/%s", kinds[i][0])),
                   spelled(",,,,,,,,,,,,\"it is %s", kinds[i][2]));
    }
}

Test(marks, the_table_keeps_names_and_numbers_as_the_roster_has_them) {
    static const char *const names[][2] = {
        {"20231234", "20231234"},
        {"s0012345", "s0012345"},
        {"e1234567", "e1234567"},
        {"Zoë Pop", "Zoë Pop"},
        {"Student 1", "Student 1"},
        {"007", "\"=\"\"007\"\"\""},
        {"April 1", "\"=\"\"April 1\"\"\""},
        {"123456789012345678", "\"=\"\"123456789012345678\"\"\""},
        {"12E45", "\"=\"\"12E45\"\"\""},
        {"3-4", "\"=\"\"3-4\"\"\""},
        {"true", "\"=\"\"true\"\"\""},
        {"=1+1", "'=1+1"}};
    for (int i = 0; i < LENGTH(names); i++) {
        hand_in("007", names[i][0], 1, 0, ALL);
        ASSERT_HAS(OUTPUT_OF("partree mark 007 -o -"),
                   spelled("\r\n\"=\"\"007\"\"\",%s,walk,", names[i][1]));
    }
    expect_failure("partree mark -o 007 007", 2, "may be a student's work");
}

Test(marks, a_pop_of_the_wrong_node_is_wrong_and_is_explained) {
    static const char text[] =
        "partree hand-in, format 1\nstudent: Ana\ntask: walk\nalgorithm: 1\ntree: binary\nn: 2\n"
        "step: 0\nmoves: 4\n\n1. push 1,1\n2. 1+1\n3. pop 0,0\n4. 2\nend\n";
    file_write(scratch_path("a"), text, strlen(text));
    ASSERT_SAME(OUTPUT_OF("partree mark a --explain"),
                "Ana: 3 of 4 right (walk, Algorithm 1, n = 2)\n\nMove 3: you gave pop 0,0. The "
                "right move was pop 1,1.\n"
                "  After 1+1, the stack was [1,1].\n"
                "  The tree of 2 has no node (0,0). 1+1 was the last sum that keeps the 1 of\n"
                "  (1,1), the top of the stack, so that node comes off.\n");
    ASSERT_HAS(shell("partree mark a a").err,
               "Most often missed:  when to pop (2 times, in 2 hand-ins)");
}

Test(marks, an_array_hand_in_may_still_give_a_pointer_as_a_bare_number) {
    static const char text[] =
        "partree hand-in, format 1\nstudent: Ana\ntask: array\nalgorithm: 5\ntree: binary\nn: 3\n"
        "step: 0\nmoves: 4\n\n1. 1\n2. 1 1\n3. 5\n4. t = 3\nend\n";
    file_write(scratch_path("a"), text, strlen(text));
    ASSERT_HAS(shell("partree mark a").out, "a,Ana,array,3,4,3\n");
}

Test(marks, an_edited_exercise_gets_a_note_with_no_class_to_compare_it_with) {
    static const char *const edits[] = {
        "s/^moves.*/moves: 1/; /^[0-9]*\\. /d", "s/^step: .*/step: 9/; /^[0-9]*\\. /d",
        "s/^n: .*/n: 1/; s/^step: .*/step: 0/; s/^moves.*/moves: 1/; /^[0-9]*\\. /d"};
    hand_in("whole", "Ana", 3, 0, ALL);
    for (int i = 0; i < LENGTH(edits); i++) {
        const Outcome outcome =
            shell("sed '%s' whole > edited; partree mark edited -o -", edits[i]);
        ASSERT_HAS(outcome.err, "edited: neither its name nor a seed in it chooses this exercise");
        ASSERT_HAS(outcome.out, ",edited,");
        cr_assert_eq(outcome.status, 0);
    }
}

Test(marks, half_of_the_class_is_not_most_of_it) {
    for (int i = 0; i < 4; i++) {
        hand_in(spelled("c/%d", i), spelled("Student %d", i), 2 + i % 2, 0, ALL);
    }
    ASSERT_LACKS(shell("partree mark c").err, "partree: ");
    hand_in("c/4", "Student 4", 3, 0, ALL);
    cr_assert_eq(occurrences(shell("partree mark c").err, "(Algorithm 2, not Algorithm 3)"), 2);
}

Test(marks, no_work_hides_behind_the_name_of_its_file_or_folder) {
    static const char *const paths[] = {"m/.Ana_1/a.txt",   "m/Bo~/a.txt",      "m/Cy.csv/a.txt",
                                        "m/.di_4_work.txt", "m/Ed/old.txt",     "m/Flo/work.csv",
                                        "m/gus_7_work.csv", "m/hal_8_work.txt~"};
    for (int i = 0; i < LENGTH(paths); i++) {
        hand_in(paths[i], spelled("Student %d", i), 3, 0, ALL);
    }
    hand_in("m/.git/a.txt", "Nobody", 3, 0, ALL);
    hand_in("m/Ed/old.txt~", "Nobody", 3, 0, ALL);
    OUTPUT_OF(
        "cd m; mkdir Ivy; echo 1,2 | tee Ivy/work.csv > Ivy/work.xlsx; sed '$d' Ed/old.txt > .jo");
    const Outcome outcome = shell("cd m/Ed; sed 1d old.txt > final.txt; : > failed.txt; echo Hello "
                                  "> note.txt; cd ../..; partree mark m");
    for (int i = 0; i < LENGTH(paths); i++) {
        ASSERT_HAS(outcome.out, spelled("\n%s,Student %d,", paths[i], i));
    }
    ASSERT_LACKS(outcome.out, "Nobody");
    ASSERT_HAS(outcome.err, "m/Ed/final.txt: line 1: this looks like a hand-in, but lacks its "
                            "first line, 'partree hand-in, format 1'");
    ASSERT_HAS(outcome.err, "m/Ed/failed.txt: not a hand-in: it is empty");
    ASSERT_HAS(outcome.err, "m/Ivy/work.csv: not a hand-in");
    ASSERT_HAS(outcome.err, "m/Ivy/work.xlsx: not a hand-in");
    ASSERT_HAS(outcome.err, "m/.jo: line ");
    ASSERT_LACKS(outcome.err, "note.txt");
    cr_assert_eq(outcome.status, 0);
}

Test(marks, names_that_are_nearly_the_same_are_noted_once_each) {
    static const char *const twins[][2] = {{"Ana Müller", "Ana Muller"},
                                           {"O’Brien", "O'Brien"},
                                           {"Jo Schröder", "Schroeder, Jo"},
                                           {"Nguyễn Đức", "Nguyen Duc"},
                                           {"Anne-Marie", "Annemarie"},
                                           {"Łukasz", "Lukasz"},
                                           {"Νίκος", "Νικος"}};
    static const char *const others[][2] = {
        {"Student 12", "Student 21"}, {"Ana", "Ann"}, {"李雷", "李明"}};
    for (int i = 0; i < LENGTH(twins); i++) {
        hand_in("a", twins[i][0], 3, 0, ALL);
        hand_in("b", twins[i][1], 3, 0, ALL);
        const char *notes = shell("partree mark a b").err;
        ASSERT_HAS(notes, spelled("a: nearly the same name as %s (see b)\n", twins[i][1]));
        ASSERT_HAS(notes, spelled("b: nearly the same name as %s (see a)\n", twins[i][0]));
    }
    for (int i = 0; i < LENGTH(others); i++) {
        hand_in("a", others[i][0], 3, 0, ALL);
        hand_in("b", others[i][1], 3, 0, ALL);
        ASSERT_LACKS(shell("partree mark a b").err, "partree: ");
    }
}

Test(marks, another_title_gets_a_note_and_is_not_the_same_work_twice) {
    titled_hand_in("c/a", "Week 9", "Ana", 3, 0, ALL);
    titled_hand_in("c/b", "week9", "Bo", 3, 0, ALL);
    titled_hand_in("c/old", "Week 8", "Ana", 3, 0, ALL);
    const Outcome outcome = shell("partree mark c -o -");
    cr_assert_eq(occurrences(outcome.out, ",name,"), 3);
    const char *notes = shell("partree mark c").err;
    ASSERT_HAS(notes, "c/old: not the exercise that most of the class did (titled 'Week 8', "
                      "not titled 'Week 9')\n");
    cr_assert_eq(occurrences(notes, "partree: "), 1);
}
