/* The panes of a run, read as text and held to brute force, or to a count that the test keeps. */
#include <stdlib.h>

#include "tests/support/brute.h"
#include "tests/support/rig.h"
#include "ui/panes/emitted.h"
#include "ui/panes/ferrers.h"
#include "ui/panes/listing.h"
#include "ui/panes/numbers.h"
#include "ui/panes/stack.h"
#include "ui/panes/sum.h"

/* Draws the pane alone on a canvas of that size, and returns its text. */
static const char *drawn(PaneDraw *draw, const Rig *rig, int width, int height) {
    static Scene scene;
    Canvas canvas = {0};
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    scene_begin(&scene, &rig->viewer);
    scene.listing = listing_scrolled(&scene.machine, (Point){width, height});
    draw(canvas_reset(&canvas, width, height, rig->viewer.ascii), &scene);
    canvas_write(&canvas, out);
    fclose(out);
    canvas_free(&canvas);
    return kept(text);
}

/* Returns a row of the text, counted from 0, or "" past the last row. */
static const char *row_of(const char *text, int row) {
    for (; row > 0 && *text; row--) {
        text = strchr(text, '\n') + 1;
    }
    return spelled("%.*s", (int)strcspn(text, "\n"), text);
}

static int number_after(const char *text, const char *words) {
    return strstr(text, words) ? (int)strtol(strstr(text, words) + strlen(words), NULL, 10) : 0;
}

/* The number that stands straight before the words, or 0 if they are not there. */
static int number_before(const char *text, const char *words) {
    const char *at = strstr(text, words);
    while (at && at > text && at[-1] >= '0' && at[-1] <= '9') {
        at--;
    }
    return at ? (int)strtol(at, NULL, 10) : 0;
}

static const char *sum_text(const Composition *sum) {
    Text text = {0};
    for (int i = 0; i < sum->count; i++) {
        text_add(&text, "%s%d", i > 0 ? "+" : "", sum->parts[i]);
    }
    return spelled("%s", text.chars);
}

static const char *line_that_ran(const Rig *rig) {
    return machine_line(&rig->viewer.machine)->text;
}

static bool ran(const Rig *rig, const char *statement) {
    return text_starts_with(line_that_ran(rig), statement);
}

static void check_stack(const char *pane, int depth, const char *word) {
    const int left_out = number_before(pane, " more") + number_after(pane, "⋮ ");
    cr_assert_eq(occurrences(pane, "[") + left_out, depth, "%s", pane);
    cr_assert_neq(left_out, 1, "%s", pane);
    cr_assert_eq(occurrences(pane, "↓"), strcmp(word, "push") == 0 ? 2 : 0, "%s", pane);
    cr_assert_eq(occurrences(pane, "↑"), strcmp(word, "pop") == 0 ? 2 : 0, "%s", pane);
    if (*word == 'p' || occurrences(pane, "\n") > depth + 1) {
        ASSERT_HAS(pane, word);
    }
}

Test(run_panes, the_stack_accounts_for_every_push_that_is_not_popped_at_any_height) {
    Rig *rig = rig_open("13 -a 2", 80, 24);
    int depth = 0;
    for (int step = 0; step < 160; step++) {
        rig_press(rig, RIGHT);
        depth += ran(rig, "push") - ran(rig, "pop");
        const char *resting = depth > 0 ? "top" : "empty";
        const char *moving = ran(rig, "push") ? "push" : "pop";
        for (int height = 4; height <= 26; height++) {
            check_stack(drawn(pane_stack, rig, 8, height), depth,
                        ran(rig, "push") || ran(rig, "pop") ? moving : resting);
        }
        const char *counters = unwrapped(drawn(pane_counters, rig, 30, COUNTER_ROWS));
        cr_assert_eq(number_after(counters, "pushed ") - number_after(counters, "popped "), depth);
        cr_assert_eq(number_after(counters, " of "), brute_count(13, 1, 2) - 1);
    }
    rig_close(rig);
}

/* The stack's base takes a row, and so does a cell that is being popped. */
Test(run_panes, a_stack_that_fits_is_whole_and_one_that_does_not_fills_its_rows) {
    Rig *rig = rig_open("13", 80, 24);
    const Machine *machine = &rig->viewer.machine;
    for (int step = 0; step < 120; step++) {
        rig_press(rig, RIGHT);
        for (int height = 4; height <= 16; height++) {
            const char *pane = drawn(pane_stack, rig, 8, height);
            const int cells = occurrences(pane, "[");
            const int rows = height - 1 - machine->popped;
            cr_assert_eq(cells == machine->depth, machine->depth <= rows, "%s", pane);
            /* One row counts the cells left out, and a tall pane keeps one for "push" or "pop". */
            cr_assert(cells == machine->depth || cells == rows - (rows > 4 ? 2 : 1), "%s", pane);
        }
    }
    rig_close(rig);
}

Test(run_panes, a_stack_with_one_row_shows_its_top) {
    Rig *rig = rig_open("6 --at 1+1+4", 80, 24);
    ASSERT_HAS(drawn(pane_stack, rig, 7, 2), "[1,4]");
    rig_close(rig);
}

static void check_list(const Rig *rig, Brute sums, int rank, int width, const char *mark) {
    enum { ROWS = 4 };
    const char *pane = drawn(pane_emitted, rig, width, 1 + ROWS);
    const int top = *mark != '#' && rank > ROWS ? 2 : 1;
    const int first = larger(1, rank - ROWS + top);
    if (top > 1) {
        ASSERT_SAME(row_of(pane, 1), spelled("⋮ %d before", first - 1));
    }
    for (int listed = first; listed <= rank; listed++) {
        const char *row = row_of(pane, top + listed - first);
        const char *lead = *mark == '#' ? spelled("#%d ", listed) : mark;
        ASSERT_SAME(row + strspn(row, " "), spelled("%s%s", lead, sum_text(&sums.at[listed - 1])));
    }
    ASSERT_SAME(row_of(pane, top + 1 + rank - first), "");
}

static void check_diagram(const char *pane, const Composition *sum) {
    for (int i = 0; i < sum->count; i++) {
        const char *row = row_of(pane, 1 + i);
        cr_assert_eq(occurrences(row, "■") + occurrences(row, "□"), sum->parts[i], "%s", pane);
    }
    ASSERT_SAME(row_of(pane, 1 + sum->count), "");
}

Test(run_panes, the_list_and_the_diagram_show_the_sums_that_brute_force_finds) {
    const Brute sums = brute_list(8, 1, 1);
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Rig *rig = rig_open(spelled("8 -a %d", algorithm), 80, 24);
        for (int rank = 1; rank <= sums.count; rank++) {
            rig_press(rig, "]");
            check_list(rig, sums, rank, pane_emitted_width(8), "#");
            check_list(rig, sums, rank, 17, "✓ ");
            check_list(rig, sums, rank, 15, "");
            check_diagram(drawn(pane_ferrers, rig, 15, 9), &sums.at[rank - 1]);
            check_diagram(drawn(pane_ferrers, rig, 8, 9), &sums.at[rank - 1]);
        }
        rig_close(rig);
    }
}

Test(run_panes, a_diagram_with_too_little_room_says_what_it_leaves_out) {
    Rig *rig = rig_open("30 --at 1+1+1+2+3+22", 80, 24);
    ASSERT_SAME(drawn(pane_ferrers, rig, 12, 5), "Row per part\n■ ×3\n■■\n■■■\n□□□□□□□□□…22\n");
    ASSERT_SAME(drawn(pane_ferrers, rig, 12, 4), "Row per part\n⋮\n■■■\n□□□□□□□□□…22\n");
    rig_close(rig);
}

Test(run_panes, a_variable_is_shown_from_the_line_that_sets_it) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Rig *rig = rig_open(spelled("9 -a %d", algorithm), 80, 24);
        ASSERT_SAME(drawn(pane_variables, rig, 60, 1), "\n");
        while (viewer_advance(&rig->viewer, true)) {
            const char *line = line_that_ran(rig);
            const char *name = *line == '(' ? line + 1 : line;
            if (strstr(line, " ← ") && !strchr(line, '[')) {
                ASSERT_HAS(drawn(pane_variables, rig, 60, 1), spelled("%c = ", *name));
                ASSERT_HAS(drawn(pane_variables, rig, 27, 3), spelled("%c = ", *name));
            }
        }
        rig_close(rig);
    }
}

/* Counts the variables in a pane's text. Each must start a row or follow two blanks. */
static int variables_apart(const char *text) {
    int count = 0;
    for (const char *at = text; *at; at++) {
        if (strchr("xypqcktuv", *at) && (at == text || at[-1] < 'a') && at[1] < 'a') {
            cr_assert(at == text || at[-1] == '\n' || (at[-1] == ' ' && at[-2] == ' '), "%s", text);
            count++;
        }
    }
    return count;
}

Test(run_panes, two_blanks_part_the_variables_and_none_is_cut) {
    static const int sizes[] = {1, 6, 9, 10, 11, 30, 250};
    for (int i = 0; i < LENGTH(sizes) * ALGORITHM_COUNT * 2; i++) {
        const int n = sizes[i / (2 * ALGORITHM_COUNT)];
        const char *style = i % 2 ? " --ascii" : "";
        Rig *rig = rig_open(spelled("%d -a %d%s", n, 1 + i / 2 % ALGORITHM_COUNT, style), 80, 24);
        const int rows = pane_changing_variables_rows(&rig->viewer.machine, 29);
        for (int step = 0; step < 1200 && viewer_advance(&rig->viewer, true); step++) {
            const char *pane = drawn(pane_changing_variables, rig, 29, rows);
            const char *roomy = drawn(pane_changing_variables, rig, 120, 1);
            cr_assert_eq(variables_apart(roomy), variables_apart(pane));
            cr_assert_gt(variables_apart(roomy) + (step == 0), 0);
            ASSERT_SAME(unwrapped(pane), unwrapped(roomy));
        }
        rig_close(rig);
    }
}

Test(run_panes, down_stops_at_just_the_lines_that_push_pop_or_visit) {
    for (int algorithm = 1; algorithm <= 3; algorithm++) {
        Rig *by_steps = rig_open(spelled("7 -a %d", algorithm), 80, 24);
        Rig *by_events = rig_reopen(by_steps);
        while (viewer_advance(&by_steps->viewer, true)) {
            if (ran(by_steps, "push") || ran(by_steps, "pop") || ran(by_steps, "visit")) {
                rig_press(by_events, DOWN);
                cr_assert_eq(rig_step(by_events), rig_step(by_steps));
            }
        }
        rig_close(by_steps);
        rig_close(by_events);
    }
}

/* Counts the leaves in the tree's pane: those that are drawn, and those that stubs stand for. */
static int leaves_in_view(const Rig *rig) {
    const Rect view = rig->frame.scenes[0].view;
    int leaves = 0;
    for (int y = view.y; y < view.y + view.height; y++) {
        Text row = {0};
        for (int x = view.x; x < view.x + view.width; x++) {
            const uint32_t glyph = canvas_cell(&rig->frame.canvas, x, y)->glyph;
            text_add(&row, "%c", glyph < 0x80 ? (char)glyph : ' ');
        }
        leaves += occurrences(row.chars, ",0");
        for (const char *stub = row.chars; (stub = strchr(stub, '/')); stub++) {
            leaves += number_after(stub, "/");
        }
    }
    return leaves;
}

Test(run_panes, a_page_of_a_large_tree_accounts_for_every_leaf_and_for_its_path) {
    const int total = brute_count(13, 1, 1);
    for (int ordered = 0; ordered <= 1; ordered++) {
        Rig *rig = rig_open(ordered ? "13 --tree ordered" : "13", 80, 24);
        for (int rank = 1; rank <= total; rank++) {
            rig_press(rig, "]");
            const char *screen = rig_screen(rig);
            const int outside =
                number_before(screen, " leaves before") + number_before(screen, " leaf before") +
                number_before(screen, " leaves after") + number_before(screen, " leaf after");
            cr_assert_eq(outside + leaves_in_view(rig), total, "%s", screen);
            cr_assert_eq(outside > 0, strstr(screen, " Path  ") != NULL, "%s", screen);
        }
        rig_close(rig);
    }
}

Test(run_panes, a_click_on_lins_root_goes_back_to_the_start) {
    Rig *rig = rig_open("6 --tree ordered --step 40", 80, 24);
    rig_click(rig, "1,6");
    cr_assert_eq(rig_step(rig), 0);
    rig_close(rig);
}

Test(run_panes, the_bars_of_a_comparison_are_to_scale) {
    enum { FULL_BAR = 40 };
    Rig *rig = rig_open("16 --versus 3", 200, 24);
    const int most = brute_count(16, 1, 1) - 1;
    rig_press(rig, END);
    const char *table = strstr(rig_screen(rig), "pushes, to scale");
    cr_assert_eq(occurrences(row_of(table, 1), "■"), FULL_BAR);
    const int error =
        occurrences(row_of(table, 2), "■") * most - FULL_BAR * (brute_count(16, 1, 3) - 1);
    cr_assert_leq(abs(error), most / 2, "%s", table);
    rig_close(rig);
}

static void check_listing(Rig *rig, Rect rect) {
    const Program *program = rig->viewer.machine.program;
    const char *pane = drawn(pane_listing, rig, rect.width, rect.height);
    const int first = (int)strtol(pane + strcspn(pane, "0123456789"), NULL, 10);
    const int last = first + rect.height - 1;
    const int current = rig->viewer.machine.line;
    ASSERT_HAS(pane, spelled(">%2d ", current));
    cr_assert_eq(occurrences(pane, "↑"), first > 1, "%s", pane);
    cr_assert_eq(occurrences(pane, "↓"), last < program->line_count, "%s", pane);
    for (int line = first; line <= last; line++) {
        const char *text = program->lines[line].text;
        ASSERT_HAS(row_of(pane, line - first), spelled("%2d ", line));
        if ((int)strlen(">12 ") + 2 * program_indent(program, line) + text_width(text, false) <=
            rect.width) {
            ASSERT_HAS(row_of(pane, line - first), text);
        }
    }
}

Test(run_panes, the_listing_shows_the_current_line_among_its_neighbours_and_each_whole_if_it_fits) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Rig *rig = rig_open(spelled("6 -a %d", algorithm), 80, 24);
        for (int step = 0; viewer_advance(&rig->viewer, true); step++) {
            check_listing(rig, (Rect){0, 0, 22 + step % 13, 6 + step % 11});
        }
        rig_close(rig);
    }
}

/* Adds up a row such as "[3×1]+[2]+ 4 ", as far as a cell that is not in use. */
static int total_of(const char *row) {
    int total = 0;
    for (char *end = NULL; *(row += strcspn(row, "0123456789=(")) >= '0' && *row != '=';
         row = end) {
        const int number = (int)strtol(row, &end, 10);
        const bool is_run = text_starts_with(end, "×");
        total += is_run ? number * (int)strtol(end + strlen("×"), &end, 10) : number;
    }
    return total;
}

Test(run_panes, a_sum_adds_up_to_n_at_any_width_unless_it_shows_that_it_is_cut) {
    int shortened = 0;
    for (int algorithm = 2; algorithm <= 6; algorithm += 4) {
        Rig *rig = rig_open(spelled("12 -a %d", algorithm), 80, 24);
        for (int rank = 1; rank <= brute_count(12, 1, 1); rank++) {
            rig_press(rig, "]");
            for (int width = 14; width <= 74; width += 6) {
                const char *pane = drawn(pane_sum, rig, width, SUM_ROWS);
                const char *row = row_of(pane, algorithm == 6 ? 3 : 2);
                ASSERT_HAS(pane, spelled("Sum %d of 77", rank));
                cr_assert_eq(total_of(row) == 12, !text_starts_with(row, "…"), "%s", pane);
                shortened += strstr(row, "×") != NULL;
            }
        }
        rig_close(rig);
    }
    cr_assert_gt(shortened, 0);
}
