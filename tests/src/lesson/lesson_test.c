#include "tests/support/pty.h"
#include "tests/support/rig.h"
#include "ui/cells/caption_layout.h"

#define TITLE "# Café\n\n"
#define FIRST "## Two parts\n"
#define LINE "partree 6 -a 2 --at 1+1+2+2"
#define REST "Où sont les “deux”?\n\n## Again\nThe same place.\n"

static const char plain[] = TITLE FIRST LINE "\n" REST;

static const char *handout_of(const void *bytes, size_t size) {
    file_write(scratch_path("lesson.md"), bytes, size);
    return OUTPUT_OF("partree lesson lesson.md --handout");
}

Test(lesson, the_handout_has_each_caption_and_its_snapshot) {
    const char *handout = handout_of(plain, strlen(plain));
    const char *picture = OUTPUT_OF("partree snapshot 6 -a 2 --step 38");
    ASSERT_HAS(
        handout,
        spelled("# Café\n\n## 1. Two parts\n\nOù sont les “deux”?\n\n```text\n%s```\n", picture));
    ASSERT_HAS(handout, "## 2. Again\n\nThe same place.\n\nThe picture is that of slide 1.\n");
    static const char listed[] = "## Sums\npartree 4 --at 4 --no-stack\n";
    ASSERT_HAS(handout_of(listed, strlen(listed)), "Emitted: 1+1+1+1, 1+1+2, 1+3, 2+2, 4\n");
}

Test(lesson, the_line_may_be_typed_as_people_type_it) {
    static const char *const lines[] = {"Partree 6 -a 2 --at 1+1+2+2",
                                        "$ " LINE,
                                        "```\n" LINE "\n```",
                                        "```sh\n$ " LINE "\n```",
                                        "`" LINE "`",
                                        "\n\n    " LINE "  \n\n",
                                        "./build/" LINE,
                                        "- " LINE,
                                        "1) " LINE,
                                        "•\t" LINE,
                                        "**" LINE "**",
                                        LINE " # the fourth",
                                        "partree 6 -a 2\n--at 1+1+2+2",
                                        "partree 6 \\\n  -a 2 \\\n  --at 2*1+2*2",
                                        LINE "\n<!-- note to self:\n## skip this\npartree 9 -->",
                                        "\033[1;32m" LINE "\033[0m",
                                        "partree\u00A06\u00A0-a\t2 --at 1+1+2+2",
                                        "partree 6 –a 2 —at 1+1+2+2",
                                        "partree 6 −a 2 –at “2 2 1 1”",
                                        "partree 6 -a 2 --at [1, 1, 2, 2]",
                                        "partree 6 -a 2 --step 38 --ascii"};
    const char *expected = handout_of(plain, strlen(plain));
    for (int i = 0; i < LENGTH(lines); i++) {
        const char *text = spelled(TITLE FIRST "%s\n" REST, lines[i]);
        ASSERT_SAME(handout_of(text, strlen(text)), expected);
    }
}

Test(lesson, lists_tables_and_code_keep_their_lines) {
    static const char text[] =
        "## 3. Code\npartree 6 # six\n--at picks a sum.\n- partree is a tool\n2) "
        "Two\n| a | b |\n```python\n## remark\nprint(x)\n```\nThe end.\n";
    ASSERT_HAS(handout_of(text, strlen(text)), "\n## 3. Code\n\n--at picks a sum.  \n\\- partree "
                                               "is a tool\n2) Two\n| a | b |\n```python\n## "
                                               "remark\nprint(x)\n```\nThe end.\n");
    const char *expected = handout_of(plain, strlen(plain));
    const char *fenced = spelled("```markdown\n%s```\n", plain);
    ASSERT_SAME(handout_of(fenced, strlen(fenced)), expected);
}

Test(lesson, a_near_miss_is_not_silently_taken_for_a_caption) {
    static const char *const slips[] = {"partre 7 -a 3", "partree: 7", "partree7 -a 2",
                                        "Partreee 7"};
    for (int i = 0; i < LENGTH(slips); i++) {
        expect_failure(spelled("printf '## Slide\\n%s' > a.md; partree lesson a.md", slips[i]), 1,
                       "a.md:2: this looks like a position");
    }
    expect_failure(
        "printf '%s\\n' '## Slide' 'partree 6 \\' '--at 1+2+2' > a.md; partree lesson a.md", 1,
        "a.md:3: 1+2+2 adds up to 5");
    expect_failure("partree lesson --handout > h.md; partree lesson h.md", 1, "this is a handout");
    OUTPUT_OF("printf '## Slide\\nPart 2 is next.\\nPrepare 3 sums.' > a.md; partree lesson a.md "
              "--handout");
}

Test(lesson, the_handout_asks_a_quiz_slides_question_and_hides_its_answer) {
    static const char text[] = "## Quiz\npartree 6 -a 3 --step 6 --quiz\n";
    const char *handout = handout_of(text, strlen(text));
    ASSERT_HAS(handout, "What is the label of the left child of (1,5)?");
    ASSERT_LACKS(handout, "1,4");
}

Test(lesson, the_file_may_be_saved_as_people_save_it) {
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    static const char text[] = TITLE FIRST LINE "\n" REST "Část 𝑛 分割\n";
    const char *expected = handout_of(text, strlen(text));
    ASSERT_HAS(expected, "Část 𝑛 分割");
    for (int i = 0; i < LENGTH(encodings); i++) {
        ASSERT_SAME(OUTPUT_OF("{ printf '\uFEFF'; awk '{printf \"%%s\\r\\n\", $0}' lesson.md; } | "
                              "iconv -f UTF-8 -t %s > saved.md; partree lesson saved.md --handout",
                              encodings[i]),
                    expected);
    }
    ASSERT_SAME(OUTPUT_OF("tr '\\n' '\\r' < lesson.md > mac.md; partree lesson mac.md --handout"),
                expected);
}

Test(lesson, every_mistake_is_reported_by_line_before_the_first_slide) {
    static const char text[] = "## One\npartree 6 --at 1+2+2\n## Two\npartree 6\npartree 7\n"
                               "## Three\npartree 6 --at \"1 5\n\npartree 999\n";
    file_write(scratch_path("class.md"), text, strlen(text));
    pty_start("partree lesson class.md", 200, 24);
    cr_assert_eq(pty_finish(), 1);
    cr_assert_null(strchr(pty_output(), '\033'));
    ASSERT_HAS(pty_output(), "partree: class.md:2: 1+2+2 adds up to 5, not 6");
    ASSERT_HAS(pty_output(), "class.md:5: this slide already has a position, on line 4");
    ASSERT_HAS(pty_output(), "class.md:7: a quotation mark is not closed");
    ASSERT_HAS(pty_output(), "class.md:9: N is 999");
    expect_failure(": > empty.md; partree lesson empty.md", 1, "empty.md: it has no slides");
    expect_failure("printf 'PK\\3\\4' > a.docx; partree lesson a.docx", 1, "it is not plain text");
}

Test(lesson, nothing_in_it_is_run_or_writes_a_file) {
    static const char *const lines[] = {"partree snapshot 6 -o made", "partree 6 -o made",
                                        "partree 6 > made",           "partree 6; touch made",
                                        "partree $(touch made)",      "partree 6 `touch made`"};
    for (int i = 0; i < LENGTH(lines); i++) {
        const char *text = spelled("## Slide\n%s\n", lines[i]);
        file_write(scratch_path("lesson.md"), text, strlen(text));
        expect_failure("partree lesson lesson.md --handout", 1, "lesson.md:2: ");
        ASSERT_SAME(OUTPUT_OF("ls -A"), "lesson.md\n");
    }
}

Test(lesson, a_caption_shows_accents_and_wide_characters_but_no_controls) {
    static const char text[] =
        "## 分割 \033]0;title\007\nDéjà vu, e\u0301, 整数の分割.\033[31m\302\233 End\n";
    file_write(scratch_path("lesson.md"), text, strlen(text));
    pty_start("partree lesson lesson.md", 80, 24);
    pty_wait_for("Déjà vu, e\u0301, 整数の分割. End\n");
    pty_wait_for("1/1 分割 ]0;title");
    cr_assert(!strstr(pty_output(), "\033]") && !strchr(pty_output(), '\007'));
    pty_send("q");
    cr_assert_eq(pty_finish(), 0);
}

Test(lesson, the_built_in_one_prints_as_a_lesson_to_start_from) {
    ASSERT_SAME(OUTPUT_OF("partree lesson --source | tee mine.md"),
                file_text("src/lesson/builtin.md"));
    const char *handout = OUTPUT_OF("partree lesson mine.md --handout");
    ASSERT_SAME(handout, OUTPUT_OF("partree lesson --handout"));
    ASSERT_LACKS(handout, "No picture");
}

static const char *slide_named(Rig *rig, const char *title) {
    int slide = 0;
    while (strcmp(passage_text(&rig->lesson.slides[slide].title), title) != 0) {
        slide++;
    }
    slideshow_start(&rig->viewer, &rig->lesson, slide);
    return unwrapped(rig_screen(rig));
}

Test(lesson, its_slides_show_what_their_captions_speak_of) {
    static const char *const slides[][3] = {
        {"A tree of choices", "<1,6>", "that 6 is to be split"},
        {"One child for each next part", "<2,4>", "2,4 has taken 2"},
        {"One path, one sum", "The sum 1+2+3", "takes 1, 2 and 3"},
        {"Where the leaves come from", "(2,3)", "2+3 = 5"},
        {"The last child is the leaf", "(2,4) 3,3 6,0", "as 4,0 is under 2,4"},
        {"Both links or neither", "1,6 no sibling", "as 2,4 does"},
        {"Only the root has one child", "(1,6) one child", "The root 1,6 had no sibling"},
        {"Reading a sum from it", "<3,0>", "1,4 right: drop 1"},
        {"Algorithm 1: the walk as a program", "> 4 while c", "v = (1,4) c = true"},
        {"Algorithm 1: the walk as a program", "Why not recurse?", "calls that wait"},
        {"Algorithm 2: the same node, and no push", "Is the tree stored? No", "x = 2 y = 2"},
        {"Then two parts, and no pop", "p = 4 q = 0", "the leaf 4,0, and put that label in p"},
        {"Getting y back", "<3,0>", "x = 2, y = 1 stood for the leaf 3,0"},
        {"The next sum: a pop", "↑<1,5>↑", "follow 1+5"},
        {"The next sum: a right, then lefts", "[2]+[2]+ 2 = 6", "[2,4]"},
        {"Algorithm 3: no push at 2,4", "> 5 while 3x ≤ y no", "<2,4>"},
        {"Three parts from x and y", ">10 visit", "2 + 2 + 2 = 6"},
        {"Then two parts, and no pop", ">16 visit", "2 + 4 = 6"},
        {"Algorithm 6: the paper's result", "│ 2 │ 2 │ 2 │", "x = 2 y = 4"},
        {"A push, to find the way back", "> 6 push v onto S", "↓[2,2]↓"},
        {"A leaf and its sum", "> 9 visit v", "[1]+[2]+ 2 = 5"},
        {"The pop", ">11 pop v from S", "↑<2,2>↑"},
        {"The turn right", ">13 v ← right child", "<4,0>"},
        {"Algorithm 2: the same node, and no push", "> 5 while 2x ≤ y no", "<2,2>"},
        {"A loop in place of the push", ">10 visit", "[1] + 2 + 2 = 5"},
        {"And no pop", ">11 (x,y) ← right child", "<4,0>"},
        {"Fewer pushes still", "push 3 nodes", "the 3 nodes"},
        {"Algorithm 4: an array for the stack", "> 8 a[k] ← x", "↓[x=1]↓"},
        {"Algorithm 4: an array for the stack", "{1,3}", "x = 1 y = 3"},
        {"Getting y back", ">26 y ← x+y", "x = 2 y: 1→3"},
        {"A pop with no y to pop", ">28 k ← k-1", "x = 1 y = 3"},
        {"Algorithm 5: the array is the sum", "↑k ↑t", "#4 1+2+2"},
        {"Longer sums, but a small cost", "> 6 6.18", "passes 8"},
        {"When y has more splits", ">22 visit", "p=4 q=4"},
        {"Why Algorithm 6 wins, and by how much", "makes 56% fewer", "833: 56% fewer"},
        {"Why Algorithm 6 wins, and by how much", "makes 11% fewer", "by only 11%"},
        {"Why Algorithm 6 wins, and by how much", "makes 21% fewer", "tests by 21%"},
    };
    Rig *rig = rig_open_lesson(file_text("src/lesson/builtin.md"), 80, 24);
    for (int i = 0; i < LENGTH(slides); i++) {
        const char *screen = slide_named(rig, slides[i][0]);
        ASSERT_HAS(screen, slides[i][1]);
        ASSERT_HAS(screen, slides[i][2]);
    }
    for (int i = 0; i < rig->lesson.count; i++) {
        const Slide *slide = &rig->lesson.slides[i];
        const char *command = spelled("%s", position_command(&slide->position).chars);
        const bool is_a_still = strstr(command, "--why") || strstr(command, "--conversion");
        const char *title = passage_text(&slide->title);
        /* The first slides of Algorithms 1 and 2 also answer a question, under a small tree. */
        const bool answers =
            text_starts_with(title, "Algorithm 1:") || text_starts_with(title, "Algorithm 2:");
        const int most_rows = (is_a_still ? 3 : 2) + (answers ? 2 : 0);
        cr_assert(slide->position.view.mode->words_only ||
                      caption_rows(&slide->caption.on_screen, 78, false) <= most_rows,
                  "slide %d", i + 1);
        slideshow_start(&rig->viewer, &rig->lesson, i);
        ASSERT_LACKS(rig_screen(rig), " frame ");
        ASSERT_LACKS(rig->text, " stage ");
    }
    cr_assert_leq(rig->lesson.count, 36);
    rig_close(rig);
}

Test(lesson, the_loop_of_p_and_q_first_runs_at_eleven) {
    static const char count[] = "partree trace %d -a 6 --count 999 | grep -c 'p <= q: yes' || true";
    for (int n = 1; n <= 11; n++) {
        ASSERT_SAME(OUTPUT_OF(count, n), n < 11 ? "0\n" : "1\n");
    }
}

Test(lesson, the_other_keys_explore_and_one_returns_to_the_slide) {
    Rig *rig = rig_open_lesson(plain, 80, 24);
    const char *slide = spelled("%s", rig_screen(rig));
    rig_press(rig, DOWN "3tn9" ENTER RIGHT);
    ASSERT_HAS(rig_screen(rig), "n = 9   Algorithm 3");
    ASSERT_HAS(rig->text, "The stack starts empty");
    rig_press(rig, "0");
    ASSERT_SAME(rig_screen(rig), slide);
    rig_close(rig);
}

Test(lesson, the_questions_of_w_keep_their_footer) {
    Rig *rig = rig_open_lesson(plain, 80, 24);
    const char *slide = spelled("%s", rig_screen(rig));
    rig_press(rig, "w");
    ASSERT_HAS(rig_screen(rig), "1-7 choose  Backspace to slide  ↓ next  Enter open");
    rig_press(rig, "3" RIGHT);
    ASSERT_HAS(rig_screen(rig), "frame 2 of");
    ASSERT_HAS(rig->text, "← back  w questions");
    rig_press(rig, "\177");
    ASSERT_SAME(rig_screen(rig), slide);
    rig_close(rig);
}

Test(lesson, a_long_caption_is_read_to_its_end_before_the_slide_turns) {
    const char *words = OUTPUT_OF("seq 100 300");
    Rig *rig = rig_open_lesson(spelled("## Long\n%s## Next\n", words), 80, 24);
    ASSERT_HAS(rig_screen(rig), "→ read on");
    rig_press(rig, PAGE_DOWN);
    ASSERT_HAS(rig_screen(rig), "299 300");
    rig_press(rig, PAGE_DOWN);
    ASSERT_HAS(rig_screen(rig), "2/2 Next");
    rig_close(rig);
}

Test(lesson, the_right_arrow_alone_gets_through_it_and_ends_at_practice) {
    Rig *rig = rig_open_lesson(file_text("src/lesson/builtin.md"), 80, 24);
    for (int slide = 1; slide < rig->lesson.count; slide++) {
        ASSERT_HAS(rig_screen(rig), spelled(" %d/%d ", slide, rig->lesson.count));
        ASSERT_HAS(rig->text, "→ next slide");
        rig_press(rig, RIGHT);
    }
    /* Scripts may ask for any of the slides that a release has had. */
    cr_assert_geq(rig->lesson.count, 36);
    rig_press(rig, RIGHT "p");
    ASSERT_HAS(rig_screen(rig), "You are Algorithm 3");
    rig_close(rig);
}

Test(lesson, once_a_slide_is_explored_the_arrows_step_and_never_stick) {
    Rig *rig = rig_open_lesson("## A\npartree 3 --step 5\n## B\npartree 3 --quiz\n## C\npartree 4",
                               80, 24);
    rig_press(rig, "l" LEFT LEFT);
    ASSERT_HAS(rig_screen(rig), "step 4 of 29");
    rig_press(rig, END);
    ASSERT_HAS(rig_screen(rig), "→ next slide");
    rig_press(rig, RIGHT ENTER ENTER);
    ASSERT_HAS(rig_screen(rig), "Question 2");
    rig_press(rig, RIGHT);
    ASSERT_HAS(rig_screen(rig), "3/3 C");
    rig_close(rig);
}

Test(lesson, vowel_signs_and_stacked_marks_reach_the_terminal) {
    static const char *const words[] = {
        "किताब", "ভাষা", "தமிழ் மொழி", "ที่หนึ่ง", "Vie\u0323\u0302t", "\u1112\u1161\u11AB"};
    for (int i = 0; i < LENGTH(words); i++) {
        const char *text = spelled("## T\npartree --text\n%s|\n", words[i]);
        Rig *rig = rig_open_lesson(text, 80, 24);
        ASSERT_HAS(rig_screen(rig), spelled("%s|", words[i]));
        rig_close(rig);
        file_write(scratch_path("lesson.md"), text, strlen(text));
        pty_start("partree lesson lesson.md", 80, 24);
        pty_wait_for("1/1");
        ASSERT_HAS(pty_output(), words[i]);
        pty_send("q");
        pty_finish();
    }
}
