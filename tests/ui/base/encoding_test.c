/* A file in a wrong encoding is refused, and the command in the message mends it. */
#include "tests/support/work.h"

static const char lesson[] = "# Week 9\r\n\r\n## Café\r\npartree 4\r\nOù sont les “deux” € ?\r\n";

static void write_text(const char *name, const char *text) {
    file_write(scratch_path(name), text, strlen(text));
}

/* The command must be refused for `cause`. Returns the iconv command that it offers. */
static const char *remedy(const char *command, const char *cause) {
    const Outcome outcome = shell("%s", command);
    cr_assert_eq(outcome.status, 1, "%s", outcome.err);
    ASSERT_HAS(outcome.err, cause);
    ASSERT_HAS(outcome.err, "\n  iconv ");
    const char *line = strstr(outcome.err, "\n  iconv ") + 1;
    return spelled("%.*s", (int)strcspn(line, "\n"), line);
}

/* A shell that a person pastes into knows $'\001', which dash does not. */
static void paste(const char *command) {
    write_text("pasted", command);
    shell("bash pasted");
}

Test(encoding, the_command_mends_a_lesson_and_leaves_the_file_as_it_was) {
    static const char *const cases[][2] = {
        {"iconv -f UTF-8 -t WINDOWS-1252", "a.md:3: this line is not UTF-8"},
        {"iconv -f UTF-8 -t UTF-16LE", "a.md:1: this looks like UTF-16, but has no byte-order"},
        {"iconv -f UTF-8 -t UTF-16BE", "a.md:1: this looks like UTF-16, but has no byte-order"},
        {"iconv -f UTF-8 -t UTF-32", "a.md:1: this is UTF-32"},
        {"{ cat; printf '\\351'; }", "a.md:6: part of this line is not UTF-8"},
        {"{ iconv -f UTF-8 -t UTF-16; printf x; }",
         "a.md:6: part of this line cannot be read as UTF-16"}};
    write_text("good.md", lesson);
    const char *expected = OUTPUT_OF("partree lesson good.md --handout");
    ASSERT_HAS(expected, "Où sont les “deux” € ?");
    for (int i = 0; i < LENGTH(cases); i++) {
        const char *sum =
            OUTPUT_OF("rm -f utf8-a.md; %s < good.md > a.md; cksum a.md", cases[i][0]);
        const char *command = remedy("partree lesson a.md --handout", cases[i][1]);
        paste(command);
        paste(command);
        ASSERT_SAME(OUTPUT_OF("partree lesson utf8-a.md --handout"), expected);
        ASSERT_SAME(OUTPUT_OF("cksum a.md"), sum);
    }
}

Test(encoding, the_command_mends_a_stored_hand_in) {
    write_text("walk", file_text("tests/hand-ins/format-1-walk.txt"));
    OUTPUT_OF("iconv -f UTF-8 -t WINDOWS-1252 walk > sent");
    const char *command = remedy("partree mark sent", "sent:2: this line is not UTF-8");
    ASSERT_SAME(remedy("partree practice -o sent", "sent:2: this line is not UTF-8"), command);
    paste(command);
    ASSERT_HAS(OUTPUT_OF("partree mark utf8-sent 2> notes"),
               "\nutf8-sent,\"Zoë O'Brien, \"\"Z\"\"\",walk,8,21,5\n");
}

Test(encoding, a_czech_lesson_is_never_shown_in_western_letters) {
    OUTPUT_OF("echo '## Část' | iconv -f UTF-8 -t WINDOWS-1250 > a.md");
    ASSERT_SAME(shell("partree lesson a.md --handout").out, "");
    const char *command = remedy("partree lesson a.md --handout", "Czech is often WINDOWS-1250");
    paste(spelled("  iconv -f WINDOWS-1250%s", strstr(command, " -t ")));
    ASSERT_HAS(OUTPUT_OF("partree lesson utf8-a.md --handout"), "Část");
}

Test(encoding, the_command_works_with_any_file_name) {
    const char *const names[] = {"-o",   "it's $(a) `b` \"c\" *;!\\", "new\nline\033", "Zo\xEB",
                                 "李雷", spelled("%0255d", 0)};
    const char *folder = spelled("%0250d/%0250d/%0250d", 1, 2, 3);
    write_text("walk", file_text("tests/hand-ins/format-1-walk.txt"));
    for (int i = 0; i < LENGTH(names); i++) {
        write_text("name", names[i]);
        OUTPUT_OF("f=m/%s; rm -rf m; mkdir -p $f; iconv -f UTF-8 -t WINDOWS-1252 walk > "
                  "\"$f/$(cat name)\"",
                  folder);
        paste(remedy("partree mark m", ":2: this line is not UTF-8"));
        ASSERT_SAME(OUTPUT_OF("cat m/*/*/*/utf8-*"), file_text(scratch_path("walk")));
    }
}

Test(encoding, a_refused_hand_in_in_a_folder_is_named_and_pictures_and_notes_are_not) {
    static const char *const journeys[] = {
        "iconv -f UTF-8 -t WINDOWS-1252", "iconv -f UTF-8 -t UTF-16LE", "iconv -f UTF-8 -t UTF-32",
        "sed 's/ /\302\240/g; s/^/\302\240/; s/-in/–in/' | iconv -f UTF-8 -t WINDOWS-1252",
        "sed 's/$/<br>/' | tr -d '\\n' | iconv -f UTF-8 -t WINDOWS-1252"};
    work_write("m/zoe/first", (Work){"Zoë", "", {TASK_WALK, 1, .n = 5}, 0, ALL});
    OUTPUT_OF("cd m/zoe; printf 'Voil\\340' > note; { printf '\\211PNG'; head -c 99 /dev/zero; } > "
              "a.png; printf '\\377\\330\\377\\340JFIF' > a.jpg");
    OUTPUT_OF("partree mark m");
    for (int i = 0; i < LENGTH(journeys); i++) {
        OUTPUT_OF("{ %s; } < m/zoe/first > m/zoe/second", journeys[i]);
        ASSERT_HAS(remedy("partree mark m", "m/zoe/second:"), "< m/zoe/second > m/zoe/utf8-second");
        cr_assert_eq(occurrences(shell("partree mark m").err, "partree: "), 1);
    }
}
