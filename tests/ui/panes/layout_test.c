/* What a layout claims by where it puts things: nesting, labels, and that nothing more exists. */
#include <stdlib.h>

#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "ui/base/unicode.h"

static const Point sizes[] = {{44, 14}, {49, 30},  {60, 18}, {80, 16},
                              {80, 24}, {100, 30}, {132, 40}};

static uint32_t glyph_at(const Rig *rig, int x, int y) {
    const bool is_inside =
        rect_contains((Rect){0, 0, rig->frame.width, rig->frame.height}, (Point){x, y});
    return is_inside ? canvas_cell(&rig->frame.canvas, x, y)->glyph : ' ';
}

static bool reads(const Rig *rig, int x, int y, const char *ascii) {
    for (; *ascii; ascii++, x++) {
        if (glyph_at(rig, x, y) != (uint32_t)*ascii) {
            return false;
        }
    }
    return true;
}

/* Returns how deeply a line is nested, judged only by the listing's while, if, else and end. */
static int nesting_of(const Program *program, int number) {
    int depth = 0;
    for (int line = 1; line <= number; line++) {
        const char *text = program->lines[line].text;
        depth -= strcmp(text, "end") == 0 || (line == number && strcmp(text, "else") == 0);
        depth += line < number && (text_starts_with(text, "while") || text_starts_with(text, "if"));
    }
    return depth;
}

/* Finds the line by its number and its first letter. Returns its indent, or -1 if it is hidden. */
static int indent_on_screen(const Rig *rig, const Program *program, int line, Point *row) {
    const char *number = spelled("%2d", line);
    for (int y = rig->frame.split.body.y;
         y < rig->frame.split.body.y + rig->frame.split.body.height; y++) {
        for (int x = 0; x < rig->frame.width; x++) {
            const uint32_t mark = glyph_at(rig, x, y);
            int indent = 0;
            if (!reads(rig, x + 1, y, number) || (mark < 0x80 && !strchr(" >", (int)mark)) ||
                (glyph_at(rig, x + 3, y) < 0x80 && glyph_at(rig, x + 3, y) != ' ')) {
                continue;
            }
            while (indent < 8 && glyph_at(rig, x + 4 + indent, y) == ' ') {
                indent++;
            }
            if (glyph_at(rig, x + 4 + indent, y) == (uint32_t)program->lines[line].text[0]) {
                *row = (Point){x, y};
                return indent;
            }
        }
    }
    return -1;
}

static bool marks_a_gap(const Rig *rig, Point row) {
    return glyph_at(rig, row.x, row.y) >= 0x80 || glyph_at(rig, row.x + 3, row.y) >= 0x80;
}

/* Returns how many lines are shown. */
static int check_listing(Rig *rig, const Program *program, bool picks_its_lines) {
    int shown = 0;
    int step = 0;
    int last = 0;
    bool has_else = false;
    Point row = {0};
    rig_screen(rig);
    for (int line = 1; line <= program->line_count; line++) {
        const int indent = indent_on_screen(rig, program, line, &row);
        const int nesting = nesting_of(program, line);
        if (indent < 0) {
            continue;
        }
        step = step == 0 && nesting > 0 ? indent / nesting : step;
        cr_assert(indent == step * nesting && (nesting == 0 || step > 0), "line %d:\n%s", line,
                  rig->text);
        cr_assert(last == line - 1 || marks_a_gap(rig, row) ||
                      (last == 0 && strstr(rig->text, "│↑")),
                  "line %d:\n%s", line, rig->text);
        has_else = has_else || strcmp(program->lines[line].text, "else") == 0;
        cr_assert(!picks_its_lines || has_else ||
                      strcmp(program->lines[line].text, "c ← false") != 0,
                  "%s", rig->text);
        last = line;
        shown++;
    }
    if (shown > 0 && last < program->line_count) {
        cr_assert(strstr(rig->text, picks_its_lines ? " more lines" : "│↓"), "%s", rig->text);
    }
    return shown;
}

Test(layout, the_listing_keeps_the_programs_nesting_and_marks_its_gaps) {
    for (int run = 0; run < 2 * ALGORITHM_COUNT * LENGTH(sizes); run++) {
        const Point size = sizes[run / (2 * ALGORITHM_COUNT)];
        Rig *rig = rig_open(spelled("4 -a %d --tree %s", 1 + run / 2 % ALGORITHM_COUNT,
                                    run % 2 ? "ordered" : "binary"),
                            size.x, size.y);
        /* A narrower screen has no listing, only the current line. */
        while (size.x >= 80 && viewer_advance(&rig->viewer, true)) {
            cr_assert_geq(check_listing(rig, rig->viewer.machine.program, false), 4, "%s",
                          rig->text);
        }
        rig_close(rig);
    }
}

Test(layout, so_does_the_listing_of_an_exercise_on_every_page) {
    for (int run = 0; run < 3 * LENGTH(sizes); run++) {
        Rig *rig = rig_open(spelled("5 -a %d", 4 + run % 3), sizes[run / 3].x, sizes[run / 3].y);
        rig_press(rig, "p");
        for (const Attempt *attempt = &rig->viewer.practice.attempt; !attempt_is_over(attempt);) {
            for (int page = 0; page < 3; page++) {
                cr_assert_gt(check_listing(rig, rig->viewer.machine.program, true), 0, "%s",
                             rig->text);
                rig_press(rig, DOWN);
            }
            rig_press(rig, spelled("%s" ENTER, question_answer(&attempt->question, 80).chars));
        }
        rig_close(rig);
    }
}

/* Whether one of the three cells above x,y has the role. A label is straight under what it names,
 * except that the array's border and pointers come between. */
static bool has_cell_over(const Rig *rig, int x, int y, Role role) {
    for (int up = 1; up <= 3 && y - up >= 0; up++) {
        if (canvas_cell(&rig->frame.canvas, x, y - up)->role == role) {
            return true;
        }
    }
    return false;
}

/* Wherever the word shows, it must have its middle under the cells that it names, or hang from a └
 * that is under them. Returns how often it shows. */
static int check_label(const Rig *rig, const char *word, Role ink, Role cells) {
    const int length = (int)strlen(word);
    int found = 0;
    for (int y = 0; y < rig->frame.split.legend.y; y++) {
        for (int x = 1; x + length <= rig->frame.width; x++) {
            if (!reads(rig, x, y, word) || canvas_cell(&rig->frame.canvas, x, y)->role != ink) {
                continue;
            }
            const bool hangs =
                glyph_at(rig, x - 1, y) == U'└' && has_cell_over(rig, x - 1, y, cells);
            cr_assert(hangs || has_cell_over(rig, x + length / 2, y, cells) ||
                          (has_cell_over(rig, x + length / 2 - 1, y, cells) &&
                           has_cell_over(rig, x + length / 2 + 1, y, cells)),
                      "\"%s\" in:\n%s", word, rig->text);
            found++;
        }
    }
    return found;
}

Test(layout, each_label_stands_under_the_parts_that_it_names) {
    for (int run = 0; run < 2 * ALGORITHM_COUNT * LENGTH(sizes); run++) {
        const Point size = sizes[run / (2 * ALGORITHM_COUNT)];
        Rig *rig = rig_open(
            spelled("%s -a %d", run % 2 ? "6" : "8 --focus", 1 + run / 2 % ALGORITHM_COUNT), size.x,
            size.y);
        while (viewer_advance(&rig->viewer, true)) {
            rig_screen(rig);
            const int stacks = check_label(rig, "stack", ROLE_STACK, ROLE_STACK_CELL);
            const int others = check_label(rig, "no push", ROLE_DIRECT, ROLE_CURRENT_CELL) +
                               check_label(rig, "leaf", ROLE_DIRECT, ROLE_CURRENT_CELL);
            const bool emits = machine_line(&rig->viewer.machine)->purpose == FOR_EMIT;
            cr_assert(size.y < 24 || size.x < 80 || !emits ||
                          (others == 1 && stacks == (rig->viewer.machine.depth > 0)),
                      "%s", rig->text);
        }
        rig_close(rig);
    }
}

/* Whether a pane, drawn by itself, runs over its edge. A tree never counts, as it can be panned. */
static bool a_pane_is_cut(const Rig *rig, const Pane **cut) {
    Canvas alone = {0};
    for (*cut = rig->frame.panes; *cut < rig->frame.panes + rig->frame.pane_count; ++*cut) {
        (*cut)->draw(canvas_reset(&alone, (*cut)->rect.width, (*cut)->rect.height, false),
                     (*cut)->scene);
        if (alone.clipped > 0) {
            break;
        }
    }
    canvas_free(&alone);
    return *cut < rig->frame.panes + rig->frame.pane_count;
}

static bool ends_in_an_ellipsis(const Rig *rig, Rect rect) {
    for (int x = rect.x; x < rect.x + rect.width; x++) {
        if (glyph_at(rig, x, rect.y + rect.height - 1) == U'…') {
            return true;
        }
    }
    return false;
}

Test(layout, a_pane_that_is_cut_says_so_and_none_is_for_small_n_at_80_by_24) {
    static const char *const modes[] = {"",
                                        "-a 6",
                                        "-a 4 --focus",
                                        "--code",
                                        "-a 3 --code",
                                        "-a 6 --code",
                                        "--versus 4",
                                        "--conversion 1",
                                        "--why nodes",
                                        "--why order",
                                        "--why pushes -a 2",
                                        "--why formula",
                                        "--why cost",
                                        "--why leaves",
                                        "--why average"};
    int cuts = 0;
    for (int run = 0; run < 3 * LENGTH(modes) * LENGTH(sizes); run++) {
        const Point size = sizes[run % LENGTH(sizes)];
        const int n = ((const int[]){1, 6, 8})[run / LENGTH(sizes) % 3];
        Rig *rig = rig_open(spelled("%d %s", n, modes[run / LENGTH(sizes) / 3]), size.x, size.y);
        do {
            const Pane *pane = NULL;
            rig_screen(rig);
            if (a_pane_is_cut(rig, &pane)) {
                cr_assert(size.x < 80 || size.y < 24, "%s", rig->text);
                cr_assert(ends_in_an_ellipsis(rig, pane->rect), "%s", rig->text);
                cuts++;
            }
        } while (viewer_advance(&rig->viewer, true));
        rig_close(rig);
    }
    cr_assert_gt(cuts, 0);
}

Test(layout, a_column_of_costs_makes_the_total_or_says_that_it_goes_on) {
    for (int height = 14; height <= 24; height++) {
        Rig *rig = rig_open("6 --why average --frame 2", 60, height);
        const char *row = strstr(rig_screen(rig), "assignments\n");
        int total = 0;
        for (; (row = strchr(row, '\n')) && !strstr(spelled("%.12s", row), "Count"); row++) {
            const char *end = strchr(row + 1, '\n');
            total += end - row > 3 && is_digit(end[-1]) ? (int)strtol(end - 2, NULL, 10) : 0;
        }
        cr_assert_eq(total == 68, !strstr(rig->text, "⋮"), "%d in:\n%s", total, rig->text);
        rig_close(rig);
    }
}
