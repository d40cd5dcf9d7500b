/* The whole algorithm, on screen and on paper. */
#include <stdlib.h>

#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "ui/base/unicode.h"
#include "ui/words/notation.h"

static const int line_counts[] = {0, 17, 21, 31, 34, 23, 43};

static const char *in_ascii(const char *text) {
    char *bytes = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&bytes, &size);
    text_write(out, text, true);
    fclose(out);
    return kept(bytes);
}

/* Finds the line's number, with no digit before it, and then its whole text. */
static const char *find_line(const char *screen, const Program *program, int line, bool ascii) {
    const Text number = text_of("%d", line);
    const char *text = ascii ? in_ascii(program->lines[line].text) : program->lines[line].text;
    for (const char *at = screen + 1; (at = strstr(at, number.chars)); at++) {
        const char *after = at + number.length;
        if (!is_digit(at[-1]) && text_starts_with(after + strspn(after, ") "), text)) {
            return at;
        }
    }
    return NULL;
}

static int count_lines(const char *screen, const Program *program, bool ascii) {
    int count = 0;
    for (int line = 1; line <= program->line_count; line++) {
        count += find_line(screen, program, line, ascii) != NULL;
    }
    return count;
}

static void check_whole_screen(Rig *rig) {
    const Machine *machine = &rig->viewer.machine;
    const Program *program = machine->program;
    const bool ascii = rig->viewer.ascii;
    const char *screen = rig_screen(rig);
    cr_assert_eq(count_lines(screen, program, ascii), line_counts[program->number], "%s", screen);
    rig_assert_panes_apart(rig);
    if (machine->line > 0) {
        cr_assert_eq(find_line(screen, program, machine->line, ascii)[machine->line < 10 ? -2 : -1],
                     '>', "%s", screen);
    }
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        const Text text = notation_changing_variable(machine, variable,
                                                     machine_n(machine) < 10 ? " = " : "=", ascii);
        ASSERT_HAS(screen, ascii ? in_ascii(text.chars) : text.chars);
    }
    if (ascii || machine_n(machine) > 8) {
        return;
    }
    ASSERT_HAS(unwrapped(screen), rig->frame.story.chars);
    ASSERT_LACKS(screen, "●");
    for (int i = 0; i < machine->depth && !program->uses_array; i++) {
        const Label label = machine->stack[i].label;
        ASSERT_HAS(screen, spelled("[%d,%d]", label.x, label.y));
    }
    ASSERT_HAS(screen, program->uses_array ? "┐" : "┘");
    ASSERT_HAS(screen, "end push loop");
    ASSERT_HAS(screen, program->ratio == 1 ? "walk(left child)" : "end two-part loop");
}

Test(code, every_line_is_on_a_screen_of_80_by_24_at_every_step) {
    static const int ns[] = {1, 2, 3, 6, 8, 11};
    for (int i = 0; i < LENGTH(ns) * ALGORITHM_COUNT; i++) {
        Rig *rig = rig_open(spelled("%d -a %d --code", ns[i / 6], 1 + i % 6), 80, 24);
        do {
            check_whole_screen(rig);
        } while (viewer_advance(&rig->viewer, true));
        rig_close(rig);
    }
}

Test(code, every_line_is_there_at_any_n_and_in_ascii_too) {
    static const int ns[] = {6, 9, 10, 30, 100, 250};
    for (int i = 0; i < 2 * LENGTH(ns) * ALGORITHM_COUNT; i++) {
        Rig *rig = rig_open(
            spelled("%d -a %d --code %s", ns[i / 12], 1 + i % 6, i / 6 % 2 ? "--ascii" : ""), 80,
            24);
        viewer_seek(&rig->viewer, machine_last_step(&rig->viewer.machine) * 9 / 10);
        for (int step = 0; step < 30; step++) {
            check_whole_screen(rig);
            rig_press(rig, RIGHT);
        }
        rig_close(rig);
    }
}

Test(code, a_smaller_screen_counts_the_lines_that_it_leaves_out_and_keeps_the_running_one) {
    static const Point sizes[] = {{60, 18}, {44, 14}, {49, 36}, {80, 20}, {72, 24}};
    for (int i = 0; i < LENGTH(sizes) * ALGORITHM_COUNT; i++) {
        Rig *rig = rig_open(spelled("6 -a %d --code", 1 + i % 6), sizes[i / 6].x, sizes[i / 6].y);
        while (viewer_advance(&rig->viewer, true)) {
            const char *screen = rig_screen(rig);
            int left_out = line_counts[1 + i % 6];
            for (int hit = 0; hit < rig->frame.hit_count; hit++) {
                left_out -= rig->frame.hits[hit].kind == HIT_LINE;
            }
            ASSERT_HAS(screen, spelled(">%2d", rig->viewer.machine.line));
            ASSERT_HAS(screen, left_out > 0 ? spelled("… %d more lines", left_out) : " 1 ");
            cr_assert(i % 6 > 0 || strstr(screen, "recursi"), "%s", screen);
            rig_assert_panes_apart(rig);
        }
        rig_close(rig);
    }
}

Test(code, just_the_lines_that_a_whole_run_never_reaches_are_faded) {
    for (int i = 0; i < 13 * ALGORITHM_COUNT; i++) {
        Rig *rig = rig_open(spelled("%d -a %d --code", 1 + i / 6, 1 + i % 6), 80, 24);
        Machine run = rig->viewer.machine;
        bool has_run[MOST_LINES] = {false};
        while (machine_step(&run)) {
            has_run[run.line] = true;
        }
        const char *screen = rig_screen(rig);
        for (const Hit *hit = rig->frame.hits; hit < rig->frame.hits + rig->frame.hit_count;
             hit++) {
            const int line = (int)hit->value;
            if (hit->kind != HIT_LINE) {
                continue;
            }
            const bool is_idle = !has_run[line] && line_takes_step(&run.program->lines[line]);
            const Cell *cell = canvas_cell(&rig->frame.canvas, hit->rect.x + 4, hit->rect.y);
            while (cell->glyph == ' ') {
                cell++;
            }
            cr_assert_eq(cell->role == ROLE_FAINT, is_idle, "line %d:\n%s", line, screen);
            cr_assert_eq(find_line(screen, run.program, line, false)[-1] == '(', is_idle);
        }
        rig_close(rig);
    }
}

/* Works out an ending such as "…+x+(y-x)" from the variables, and spells it as "+2+3". */
static const char *ending_with_numbers(const char *ending, const Variables *variables) {
    Text numbers = {0};
    cr_assert(ending);
    for (ending += strlen("…"); *ending == '+';) {
        const int length = ending[1] == '(' ? (int)strcspn(ending, ")") : 1;
        const Text formula =
            length > 1 ? text_of("%.*s", length - 2, ending + 2) : text_of("%c", ending[1]);
        text_add(&numbers, "+%d", formula_value(formula.chars, variables));
        ending += 1 + length;
    }
    return spelled("%s", numbers.chars);
}

Test(code, the_ending_beside_a_visit_is_what_its_sum_has_after_the_stack) {
    for (int algorithm = 2; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Rig *rig = rig_open(spelled("12 -a %d --code", algorithm), 100, 60);
        const Machine *machine = &rig->viewer.machine;
        const char *sums = OUTPUT_OF("partree list 12 | sed 's/^/ /' | tr ' ' +");
        for (; *sums; sums = strchr(sums, '\n') + 1) {
            rig_press(rig, "]");
            const char *line = find_line(rig_screen(rig), machine->program, machine->line, false);
            Text sum = {0};
            for (int i = 0; i < machine->depth; i++) {
                text_add(&sum, "+%d", machine->stack[i].label.x);
            }
            text_add(&sum, "%s\n", ending_with_numbers(strstr(line, "…"), &machine->variables));
            cr_assert(text_starts_with(sums, sum.chars), "%s%s", sum.chars, rig->text);
        }
        rig_close(rig);
    }
}

Test(code, a_line_that_never_runs_says_when_it_first_does) {
    Rig *rig = rig_open("8 -a 3", 80, 24);
    rig_press(rig, "r13" ENTER);
    ASSERT_HAS(rig_screen(rig), "Line 13 never runs at n = 8. It first runs at n = 11.");
    rig_press(rig, ESCAPE "a");
    rig_click(rig, "(p,q) ← right of (p,q)");
    ASSERT_HAS(rig_screen(rig), "Line 14 never runs at n = 8. It first runs at n = 11.");
    rig_press(rig, "n11" ENTER "r13" ENTER);
    ASSERT_HAS(rig_screen(rig), ">13 ");
    rig_click(rig, "c ← false");
    ASSERT_HAS(rig_screen(rig), ">29 ");
    rig_close(rig);
}

Test(code, the_keys_move_as_in_the_walk_and_a_goes_back_to_the_view_before) {
    static const char *const views[] = {"", "--focus", "--tree ordered", "--versus 6"};
    const char *keys = RIGHT DOWN "]]" LEFT UP "[" PAGE_DOWN "o" HOME "6r16" ENTER "g#9" ENTER;
    for (int i = 0; i < LENGTH(views); i++) {
        Rig *by_code = rig_open(spelled("7 -a 2 %s", views[i]), 80, 24);
        Rig *plain = rig_open(spelled("7 -a 2 %s", views[i]), 80, 24);
        rig_press(by_code, spelled("a%s", keys));
        ASSERT_HAS(rig_screen(by_code), "43 end");
        rig_press(by_code, "a");
        rig_press(plain, keys);
        ASSERT_SAME(rig_screen(by_code), rig_screen(plain));
        rig_close(by_code);
        rig_close(plain);
    }
}

Test(code, a_slide_opens_it_and_any_slide_comes_back_from_it) {
    Rig *rig = rig_open_lesson("## A\npartree 6 -a 6 --code --step 9\nOne.\n\nTwo.\n\n"
                               "## B\npartree 6 --conversion 3\nLinks.\n",
                               80, 24);
    const char *first = spelled("%s", rig_screen(rig));
    cr_assert_eq(count_lines(first, program_get(6), false), 43, "%s", first);
    rig_press(rig, "aa" ESCAPE);
    ASSERT_SAME(rig_screen(rig), first);
    rig_press(rig, RIGHT);
    const char *second = spelled("%s", rig_screen(rig));
    rig_press(rig, "a");
    cr_assert_eq(count_lines(rig_screen(rig), program_get(1), false), 17, "%s", rig->text);
    rig_press(rig, "a");
    ASSERT_SAME(rig_screen(rig), second);
    rig_close(rig);
}

Test(code, paper_has_every_line_within_80_columns_and_a_step_adds_its_state) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        const char *page = OUTPUT_OF("partree snapshot 250 -a %d --code", algorithm);
        cr_assert_eq(count_lines(page, program_get(algorithm), true), line_counts[algorithm]);
        cr_assert(is_plain_ascii(page) && widest_line(page) <= 80, "%s", page);
        ASSERT_LACKS(page, "\n>");
    }
    const char *narrow = OUTPUT_OF("partree snapshot 6 --code --bare --width 40");
    cr_assert(text_starts_with(narrow, " 1 start") && widest_line(narrow) <= 40, "%s", narrow);
    ASSERT_HAS(narrow, "walk(right child)");
    const char *page = OUTPUT_OF("partree snapshot 8 -a 6 --code --step 56");
    ASSERT_HAS(page, "\n>35     x <- x+1\n");
    ASSERT_HAS(unwrapped(page), "x=3 y=2 k=5 t=6 u=7");
    ASSERT_HAS(page, "\n(20) ");
    ASSERT_HAS(page, "never run at n = 8. Line 20 first runs at n = 11.");
    ASSERT_HAS(OUTPUT_OF("partree snapshot 8 -a 6 --code --format svg"), ">three-part<");
    expect_failure("partree snapshot 8 --code --format html", 2,
                   "cannot show the listing; use svg");
    expect_failure("partree snapshot 8 --code --each step", 2, "partree trace");
    expect_failure("partree snapshot 8 --code --outline", 2, "--code");
}

Test(code, e_saves_what_the_command_prints) {
    Rig *rig = rig_open("8 -a 6 --step 56", 80, 24);
    rig_press(rig, spelled("ae%s" ENTER, scratch_path("code.txt")));
    ASSERT_HAS(unwrapped(rig_screen(rig)), "partree snapshot 8 -a 6 --step 56 --code");
    ASSERT_SAME(file_text(scratch_path("code.txt")),
                OUTPUT_OF("partree snapshot 8 -a 6 --step 56 --code"));
    rig_close(rig);
}

Test(code, the_slide_that_promises_the_recursion_has_it_behind_a) {
    Rig *rig = rig_open_lesson(file_text("src/lesson/builtin.md"), 80, 24);
    for (int slide = 1; slide < 13; slide++) {
        rig_press(rig, RIGHT);
    }
    ASSERT_HAS(unwrapped(rig_screen(rig)), "Press a");
    rig_press(rig, "a");
    ASSERT_HAS(rig_screen(rig), "walk(right child)");
    rig_close(rig);
}
