/* Hand-ins: saving, going on, and marking. */
#include <signal.h>

#include "tests/support/pty.h"

#define HEADER "file,student,task,right,total,first_mistake\n"
#define WALK_ROW ",\"Zoë O'Brien, \"\"Z\"\"\",walk,8,21,5\n"

static void copy_stored(const char *task) {
    const char *text = file_text(spelled("tests/hand-ins/format-1-%s.txt", task));
    file_write(scratch_path(task), text, strlen(text));
}

/* What students have stored must mark the same in every later release. Never edit these files. */
Test(homework, stored_hand_ins_of_format_1_keep_their_marks) {
    copy_stored("walk");
    copy_stored("build");
    copy_stored("array");
    ASSERT_SAME(shell("partree mark walk build array").out,
                HEADER "walk" WALK_ROW "build,,build,4,5,5\narray,李雷,array,3,5,3\n");
}

Test(homework, a_closed_terminal_loses_no_move_and_the_same_command_goes_on) {
    static const char command[] = "partree practice 6 -a 2 --student Ana -o ana.txt";
    pty_start(command, 80, 24);
    pty_wait_for("move 1 of 21");
    pty_send("push 1,5" ENTER "pop" ENTER "push 1,3" ENTER);
    pty_wait_for("move 4 of 21");
    kill(pty_pid(), SIGKILL);
    pty_finish();
    ASSERT_SAME(shell("partree mark ana.txt").out, HEADER "ana.txt,Ana,walk,2,21,2\n");
    pty_start(command, 80, 24);
    pty_wait_for("2 of 3 right");
    pty_send("x");
    pty_wait_for("> x_");
    pty_send(ESCAPE);
    pty_wait_for("> _");
    pty_send(ESCAPE "push 1,2" ENTER "q");
    cr_assert_eq(pty_finish(), 0);
    ASSERT_HAS(
        pty_screen(),
        "Not finished: 4 of 21 moves are saved in ana.txt. To go on:\npartree practice -o ana.txt");
    ASSERT_HAS(file_text(scratch_path("ana.txt")),
               "\n1. push 1,5\n2. pop\n3. push 1,3\n4. push 1,2\nend\n");
}

Test(homework, a_file_that_is_something_else_is_left_alone) {
    copy_stored("walk");
    OUTPUT_OF("echo precious > notes; { echo Dear teacher; cat walk; } > mail; mkdir folder; cksum "
              "notes walk mail > sums");
    expect_failure("partree practice -o notes", 1, "notes:1: this is not a hand-in");
    expect_failure("partree practice -o mail", 1, "other text around");
    expect_failure("partree practice -o folder", 1, "not a plain file");
    expect_failure("partree practice --student Ana -o walk", 1, "it is the work of Zoë O'Brien");
    expect_failure("partree practice 7 -a 2 -o walk", 1, "its exercise is 21 moves at n = 6");
    expect_failure("partree practice 6 -a 3 -o walk", 1, "it is for Algorithm 2");
    expect_failure("partree practice 6 -o walk", 1, "this homework is for Algorithm 1");
    expect_failure("partree practice --task build -o walk", 1, "its task is walk");
    expect_failure("partree practice -a 2 --seed 4 -o walk", 1, "its exercise is 21 moves");
    expect_failure("partree practice -o nowhere/x", 1, "cannot write nowhere/x");
    ASSERT_SAME(OUTPUT_OF("cksum notes walk mail"), file_text(scratch_path("sums")));
}

Test(homework, a_failed_save_is_shown_and_the_work_is_printed_on_quitting) {
    OUTPUT_OF("mkdir stick");
    pty_start("partree practice 6 -o stick/work.txt", 80, 24);
    pty_wait_for("move 1 of");
    OUTPUT_OF("mv stick away");
    pty_send("push 1,5" ENTER);
    pty_wait_for("Not saved: cannot write stick/work.txt");
    OUTPUT_OF("mv away stick");
    pty_send("push 1,4" ENTER);
    pty_wait_for("Right: push 1,4");
    ASSERT_HAS(file_text(scratch_path("stick/work.txt")), "1. push 1,5\n2. push 1,4\n");
    OUTPUT_OF("echo precious > stick/work.txt");
    pty_send("push 1,3" ENTER);
    pty_wait_for("changed by something else");
    pty_send("q");
    cr_assert_eq(pty_finish(), 1);
    ASSERT_HAS(pty_screen(), "3. push 1,3");
    ASSERT_SAME(file_text(scratch_path("stick/work.txt")), "precious\n");
}

Test(homework, windows_mail_and_editors_change_no_mark) {
    static const char *const journeys[] = {
        "sed 's/$/\\r/'",
        "tr '\\n' '\\r'",
        "iconv -f UTF-8 -t UTF-16",
        "sed 's/^/> /'",
        "sed G",
        "sed 's/$/  /; s/^/\t/'",
        "sed 's/ /\302\240/g; s/hand-in/hand\342\200\221in/'",
        "{ printf '\\357\\273\\277'; cat; }",
        "{ echo Dear teacher,; cat; printf '\\n-- \\nZ\\n1. pop\\n'; }",
        "{ cat; printf '\\nThanks,\\nZ\\n\\nSent from my phone\\n'; }",
        "sed 's/ë/\\&euml;/; s/\"/\\&quot;/g; s/$/<br \\/>/' | tr -d '\\n'",
        "sed 's/ /\\&nbsp;/; s/ë/\\&#xEB;/; s/.*/<p dir=\"ltr\"><span>&<\\/span><\\/p>/'",
        "sed 's,^1\\. ,<ol>&,; s,[0-9]*\\. ,<li><p>,; s,^end,</ol>&,; s,^p,<p>p,'",
        "sed 's/^p/P/; s/^t/T/; s/^e/E/; s/ p/ P/'"};
    copy_stored("walk");
    for (int i = 0; i < LENGTH(journeys); i++) {
        const char *marks = shell("{ %s; } < walk > sent; partree mark sent", journeys[i]).out;
        ASSERT_HAS(marks, ",walk,8,21,5\n");
        ASSERT_HAS(marks, "Zoë");
    }
}

Test(homework, a_name_on_a_web_page_may_have_any_entity) {
    copy_stored("walk");
    ASSERT_HAS(OUTPUT_OF("sed 's/^student.*/student: \\&Ccaron;e\\&shy;n\\&ecaron;k\\&#7; "
                         "R\\&D \\&nosuch;/; s/$/<br>/' walk > sent; partree mark sent 2> notes"),
               "sent,\"Čeněk R&D &nosuch;\",walk,8,21,5\n");
}

Test(homework, a_damaged_file_is_named_with_its_line_and_the_others_are_marked) {
    static const char *const damage[][2] = {
        {"sed 12d", "bad:12: move 3 or 'end'"},
        {"sed '13s/push/jump/'", "bad:13: move 4 cannot be read"},
        {"sed '$d'", "bad:19: it has been cut short"},
        {"sed 's/format 1/format 3/'", "bad:1: format 3 needs a later"},
        {"sed 's/^n: 6/n: 250/'", "bad:6: n is 250"},
        {"sed 's/moves: 21/moves: 22/'", "bad:8: the run ends before"},
        {"sed 's/moves: 21/moves: 9/'", "bad:19: all 9 moves"},
        {"sed 3d", "bad:3: the line 'task:'"},
        {"sed 's/algorithm: 2/algorithm: 5/'", "bad:4: walk is no task"},
        {"cat - walk", "bad:21: a second hand-in"},
        {"sed '$a 11. pop'", "bad:21: a move stands after 'end'"},
        {"sed d", "bad:1: this is not a hand-in"}};
    copy_stored("walk");
    for (int i = 0; i < LENGTH(damage); i++) {
        const Outcome outcome =
            shell("%s < walk > bad; partree mark bad missing walk", damage[i][0]);
        cr_assert_eq(outcome.status, 1);
        ASSERT_HAS(outcome.err, damage[i][1]);
        ASSERT_HAS(outcome.err, "cannot read missing");
        ASSERT_SAME(outcome.out, HEADER "walk" WALK_ROW);
    }
    ASSERT_HAS(shell("partree mark /dev/zero").err, "larger than 4 MB");
}

Test(homework, a_name_stays_text) {
    static const char *const names[][2] = {
        {"=1+1", "'=1+1"},       {"@x", "'@x"},
        {"-2", "'-2"},           {"007", "'007"},
        {"True", "'True"},       {"＝1", "'＝1"},
        {"a;=1", "\"a;'=1\""},   {"Ana\033[31m\a\302\233", "Ana"},
        {"Ștefan 2", "Ștefan 2"}};
    const char *stored = strstr(file_text("tests/hand-ins/format-1-walk.txt"), "\ntask:");
    for (int i = 0; i < LENGTH(names); i++) {
        const char *text = spelled("partree hand-in, format 1\nstudent: %s%s", names[i][0], stored);
        file_write(scratch_path("=f"), text, strlen(text));
        ASSERT_SAME(shell("partree mark =f").out,
                    spelled(HEADER "'=f,%s,walk,8,21,5\n", names[i][1]));
    }
    shell("partree practice --student \"$(printf 'A\\ntask: x\\033c')\" -o odd");
    ASSERT_HAS(shell("partree mark odd").out, "\nodd,A?task: x?c,walk,0,");
}

Test(homework, a_wrong_call_names_the_cause) {
    expect_failure("partree practice --task run", 2, "walk, build or array");
    expect_failure("partree practice -a 5", 2, "give --task array");
    expect_failure("partree practice -a 2 --task array", 2, "give --task walk");
    expect_failure("partree practice 31", 2, "from 1 to 30");
    expect_failure("partree practice --student ' '", 2, "--student is empty");
    expect_failure("partree practice --student Ana Pop", 2, "--student \"Ana Pop\"");
    expect_failure("partree practice --student Ana Maria Pop -o a", 2, "in quotes");
    expect_failure("partree practise", 2, "did you mean 'partree practice'?");
    expect_failure("partree mark", 2, "FILE is missing");
}

static const char *sit(const char *command, const char *keys) {
    pty_start(command, 400, 24);
    pty_wait_for("move ");
    pty_send(spelled("%sq", keys));
    cr_assert_eq(pty_finish(), 0);
    return spelled("%s", pty_screen());
}

Test(homework, the_writer_is_held_to_its_bytes) {
    sit("partree practice -a 2 --student 'Zoë Pop' -o zoe.txt", "pop 0,0" ENTER);
    ASSERT_SAME(
        file_text(scratch_path("zoe.txt")),
        "partree hand-in, format 1\nstudent: Zoë Pop\ntask: walk\nalgorithm: 2\ntree: binary\n"
        "n: 11\nstep: 279\nmoves: 19\nseed: 16979565044833578643\n\n1. pop 0,0\nend\n");
}

Test(homework, leaving_says_whether_the_work_is_finished_saved_and_named) {
    const char *finished = sit("partree practice 1 -o a.txt", "1" ENTER);
    ASSERT_HAS(finished, "Finished, with 1 of 1 right. Hand in the file a.txt.");
    ASSERT_HAS(finished, "It has no name.");
    const char *unsaved = sit("partree practice 2 --student Ana", "push 1,1" ENTER);
    ASSERT_HAS(unsaved, "1. push 1,1\nend\nNothing was saved");
    const char *folder = spelled("%0150d/%0100d", 1, 2);
    OUTPUT_OF("mkdir -p %s", folder);
    ASSERT_HAS(sit(spelled("partree practice -o %s/a", folder), ""),
               spelled("partree practice -o %s/a\n", folder));
}

Test(homework, a_forgotten_name_is_added_and_before_the_first_move_draws_the_exercise) {
    sit("partree practice -a 3 -o early", "");
    sit("partree practice -a 3 --seed 5 -o late", "pop" ENTER);
    sit("partree practice --student Ana -o early", "");
    sit("partree practice --student Ana -o late", "");
    const char *table = shell("partree mark early late -o -").out;
    ASSERT_HAS(table, "early,Ana,walk,3,binary,13,name,0,0,");
    ASSERT_HAS(strstr(table, "late,Ana,walk,3,"), ",seed,");
    ASSERT_HAS(file_text(scratch_path("late")), "\n1. pop\n");
}

static const char *begun(const char *options, const char *file) {
    ASSERT_HAS(shell("partree practice %s -o %s", options, file).err, "needs a terminal");
    return file_text(scratch_path(file));
}

Test(homework, a_title_and_a_name_draw_the_exercise_together) {
    const char *stored = file_text("tests/hand-ins/format-2-walk.txt");
    const char *first = begun("-a 3 --student Ana --title 'Week 9'", "nine");
    file_write(scratch_path("stored"), stored, strlen(stored));
    cr_assert(strncmp(stored, first, strlen(first) - strlen("end\n")) == 0, "%s", first);
    ASSERT_HAS(first, "partree hand-in, format 2\ntitle: Week 9\nstudent: Ana\n");
    ASSERT_HAS(shell("partree mark stored -o -").out, ",name,1,2,");
    ASSERT_LACKS(begun("-a 3 --student Ana --title 'Week 10'", "ten"), strstr(first, "n: "));
    ASSERT_HAS(begun("-a 3 --student ana --title WEEK9", "same"), strstr(first, "task: "));
    expect_failure("partree practice --title 'Week 10' -o nine", 1, "it has the title 'Week 9'");
    expect_failure("partree practice --title ' '", 2, "--title is empty");
    expect_failure("partree practice --title Week nine", 2, "--title \"Week nine\"");
    begun("-a 3 --title 'Week 9'", "late");
    ASSERT_SAME(begun("--student Ana", "late"), first);
}

Test(homework, the_terminal_refuses_what_the_page_of_the_same_command_would) {
    const char *seeded = begun("-a 3 --student Ana --seed 5", "seeded");
    expect_failure("partree practice -a 3 --student Ana -o seeded", 1,
                   "not the one that this homework gives Ana");
    ASSERT_SAME(begun("-a 3 --seed 5", "seeded"), seeded);
    const char *titled = begun("-a 3 --student Ana --title 'Week 9'", "titled");
    expect_failure("partree practice -a 3 -o titled", 1, "this homework has no title");
    ASSERT_SAME(begun("-a 3 --title 'Week 9'", "titled"), titled);
    sit("partree practice -a 3 -o nameless", "pop" ENTER);
    const char *nameless = file_text(scratch_path("nameless"));
    expect_failure("partree practice -a 3 --student Ana -o nameless", 1, "this homework gives Ana");
    ASSERT_SAME(begun("-a 3", "nameless"), nameless);
}

Test(homework, output_alone_resumes_every_stored_hand_in) {
    static const char *const names[] = {"1-array", "1-build", "1-walk", "2-negative-cell",
                                        "2-walk"};
    for (int i = 0; i < LENGTH(names); i++) {
        const char *stored = file_text(spelled("tests/hand-ins/format-%s.txt", names[i]));
        file_write(scratch_path("work"), stored, strlen(stored));
        ASSERT_SAME(begun("", "work"), stored);
    }
}

Test(homework, a_page_needs_a_title_and_only_a_page_takes_an_empty_one) {
    expect_failure("partree practice -a 3 --web a.html", 2, "such as --title 'Week 9'");
    expect_failure("partree practice -a 3 --title ' ' --web a.html", 2, "--title is empty");
    expect_failure("partree practice -a 3 --title '' -o a.txt", 2, "--title is empty");
    ASSERT_SAME(OUTPUT_OF("ls"), "");
    const Outcome outcome =
        shell("partree practice --title '' --web a.html && grep '<title>' a.html");
    /* The tests may run on a build without the page's engine. */
    ASSERT_HAS(outcome.status == 1 ? outcome.err : outcome.out,
               outcome.status == 1 ? "run 'make web'" : "<title>Homework: Algorithm 1<");
}

Test(homework, a_long_title_that_a_mail_has_broken_is_whole_again) {
    begun("--student Ana --title 'Discrete mathematics and algorithms, second term, week nine, the "
          "stack'",
          "a");
    ASSERT_HAS(shell("fold -s -w 72 a | partree mark /dev/stdin -o -").out, ",name,");
}

Test(homework, the_latest_spelling_of_a_number_wins_and_an_odd_one_is_noted) {
    static const char *const odd[] = {"2023 1234", "２０２３１２３４"};
    for (int i = 0; i < LENGTH(odd); i++) {
        OUTPUT_OF("rm -f a.txt");
        sit(spelled("partree practice --student '%s' -o a.txt", odd[i]), "pop" ENTER);
        const char *exercise = OUTPUT_OF("grep -v student: a.txt");
        ASSERT_HAS(shell("partree mark a.txt").err, "a gradebook may not find it as 20231234");
        sit("partree practice --student 20231234 -o a.txt", "");
        ASSERT_HAS(file_text(scratch_path("a.txt")), "\nstudent: 20231234\n");
        ASSERT_SAME(OUTPUT_OF("grep -v student: a.txt"), exercise);
        ASSERT_LACKS(shell("partree mark a.txt").err, "gradebook");
    }
}

Test(homework, tab_leaves_the_result_on_screen) {
    pty_start("partree practice 1 -o a.txt", 80, 24);
    pty_wait_for("move 1 of");
    pty_send("1" ENTER "\t\033[Z");
    pty_wait_for("1 of 1");
    pty_wait_for_rest();
    pty_idle(50);
    ASSERT_HAS(pty_screen(), "Hand in a.txt.");
    pty_send("q");
    pty_finish();
}

Test(homework, an_interrupt_after_a_failed_save_warns_as_quitting_does) {
    OUTPUT_OF("mkdir stick");
    pty_start("partree practice 6 -o stick/work.txt", 80, 24);
    pty_wait_for("move 1 of");
    OUTPUT_OF("mv stick away");
    pty_send("push 1,5" ENTER);
    pty_wait_for("Not saved");
    pty_send("\003");
    cr_assert_eq(pty_finish(), 128 + SIGINT);
    ASSERT_HAS(pty_output(), "1. push 1,5");
    ASSERT_HAS(pty_output(), "your work is printed above");
}
