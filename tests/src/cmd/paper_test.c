/* Text to paste into notes unedited: single snapshots, runs of panels, and what the e key saves. */
#include <stdlib.h>

#include "tests/support/brute.h"
#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "ui/export/formats.h"

static const char *text_at(const Viewer *viewer, SnapshotOptions options) {
    Buffer file;
    Text error;
    options.with_marks = true;
    cr_assert(export_snapshot(viewer, options, format_named("ascii"), buffer_open(&file), &error));
    buffer_close(&file);
    return kept(file.bytes);
}

static void check_page(const char *text, int width) {
    cr_assert(widest_line(text) <= width && is_plain_ascii(text), "%s", text);
    ASSERT_LACKS(text, "\\\n");
    ASSERT_LACKS(text, "Press");
}

/* The rows of the stack are those above its base that start with one of its walls. */
static int stack_rows(const char *text) {
    int rows = 0;
    for (const char *at = text; at < strstr(text, "`stack'"); at = strchr(at, '\n') + 1) {
        rows += strchr("|v^", *at) && strchr("|v^", at[strlen("|[1,5]")]);
    }
    return rows;
}

Test(paper, every_step_up_to_eight_is_whole_within_80_columns_and_says_whether_its_sum_is_out) {
    for (int run = 0; run < 8 * ALGORITHM_COUNT; run++) {
        const int n = 1 + run / ALGORITHM_COUNT;
        Rig *rig = rig_open(spelled("%d -a %d", n, 1 + run % ALGORITHM_COUNT), 80, 24);
        const Machine *machine = &rig->viewer.machine;
        const char *before = "";
        do {
            const char *full = text_at(&rig->viewer, (SnapshotOptions){0});
            const char *bare = text_at(&rig->viewer, (SnapshotOptions){.bare = true});
            const char *total = spelled(" = %d\n", n);
            check_page(full, 80);
            ASSERT_SAME(text_at(&rig->viewer, (SnapshotOptions){.width = 80}), full);
            cr_assert_eq(occurrences(bare, ","),
                         2 * brute_count(n, 1, 1) - 1 +
                             (machine->program->uses_array ? 0 : machine->depth + machine->popped),
                         "%s", bare);
            cr_assert_eq(stack_rows(bare), 1 + machine->depth + machine->popped, "%s", bare);
            if (machine_line(machine)->purpose == FOR_EMIT) {
                ASSERT_HAS(bare, total);
                ASSERT_LACKS(before, total);
            }
            before = bare;
        } while (viewer_advance(&rig->viewer, true));
        rig_close(rig);
    }
}

Test(paper, a_folded_tree_ends_no_line_in_a_backslash_and_no_frame_names_a_key) {
    int closed = 0;
    for (int width = 30; width <= 80; width += 10) {
        const char *text =
            OUTPUT_OF("for k in 0 20 200 400; do partree snapshot 14 --step $k --width %d; "
                      "partree snapshot 14 --step $k --tree ordered --width %d; done",
                      width, width);
        check_page(text, width);
        closed += occurrences(text, "\\.\n");
    }
    cr_assert_gt(closed, 0);
    check_page(
        OUTPUT_OF("for t in nodes order pushes formula cost leaves average; do for n in 1 6; do "
                  "for k in $(seq 17); do partree snapshot $n --why $t --frame $k 2>/dev/null; "
                  "done; done; done; true"),
        80);
}

/* The captions of the panels, in the order of their steps. */
static const char *captions(const char *command) {
    return OUTPUT_OF("%s | grep -oE 'Step [0-9]+: (push|pop|emit) [0-9,+]+' | sort -k2n", command);
}

Test(paper, a_run_has_a_panel_for_each_row_that_changes_a_counter_of_the_trace) {
    static const char moves[] = "sed 's/\"[^\"]*\"/-/g' | awk -F, 'NR > 1 { if ($7 > u) print $1, "
                                "\"push\"; if ($8 > o) print $1, \"pop\"; "
                                "if ($5 != \"\") print $1, \"emit\", $5; u = $7; o = $8 }'";
    for (int run = 0; run < 2 * ALGORITHM_COUNT; run++) {
        const char *place = spelled("%d -a %d", run % 2 ? 5 : 8, 1 + run / 2);
        const char *strip =
            spelled("partree snapshot %s --tree %s", place, run % 2 ? "ordered" : "binary");
        const char *expected = OUTPUT_OF("partree trace %s --format csv | %s", place, moves);
        file_write(scratch_path("moves"), expected, strlen(expected));
        const char *found = captions(spelled("%s --each move", strip));
        file_write(scratch_path("found"), found, strlen(found));
        ASSERT_SAME(OUTPUT_OF("sed -E 's/Step //; s/://; s/(push|pop) .*/\\1/' found"), expected);
        ASSERT_SAME(captions(spelled("%s --each sum --format unicode", strip)),
                    OUTPUT_OF("grep emit found"));
        ASSERT_SAME(OUTPUT_OF("partree trace %s --each move --format csv | sed 1d", place),
                    OUTPUT_OF("partree trace %s --format csv | grep -E \"^($(cut -d' ' -f1 moves | "
                              "paste -sd'|')),\"",
                              place));
        const char *steps = OUTPUT_OF("%s --each step", strip);
        check_page(steps, 80);
        cr_assert_eq(occurrences(steps, "Step "),
                     occurrences(OUTPUT_OF("partree trace %s", place), "\n") - 1);
        cr_assert(occurrences(steps, "partition tree") == 1 &&
                  occurrences(steps, "was pushed") == 1);
    }
}

Test(paper, the_nine_moves_of_four_fit_one_page_two_abreast) {
    const char *page = OUTPUT_OF("partree snapshot 4 -a 2 --each move");
    check_page(page, 80);
    cr_assert_leq(occurrences(page, "\n"), 66);
    cr_assert_eq(occurrences(page, "Step "), 9);
    cr_assert_eq(occurrences(page, "\nStep "), 5);
    cr_assert_eq(
        occurrences(OUTPUT_OF("partree snapshot 4 -a 2 --each move --width 120"), "\nStep "), 3);
    cr_assert(text_starts_with(OUTPUT_OF("partree snapshot 4 -a 2 --each move --bare"),
                               "Step 6: push 1,3"));
    ASSERT_SAME(OUTPUT_OF("partree snapshot 4 -a 2 --each move -o run.txt && cat run.txt"), page);
}

Test(paper, a_run_starts_and_stops_where_it_is_told) {
    ASSERT_SAME(captions("partree snapshot 6 --each sum --at 1+2+3 --count 2"),
                "Step 62: emit 1+2+3\nStep 69: emit 1+5\n");
    ASSERT_SAME(captions("partree snapshot 6 --each move --step 63 --count 1"),
                "Step 64: pop 2,3\n");
    ASSERT_HAS(OUTPUT_OF("partree snapshot 6 --each step --step 0 --count 1"), "Step 0: the start");
    ASSERT_SAME(
        OUTPUT_OF("partree trace 6 --each sum --from 63 --count 2 --format csv | cut -d, -f1"),
        "step\n69\n82\n");
    const char *large =
        OUTPUT_OF("partree snapshot 250 -a 6 --step 123456789012 --each move --count 40");
    check_page(large, 80);
    cr_assert_eq(occurrences(large, "Step "), 40);
}

Test(paper, a_run_that_cannot_be_printed_says_what_to_use) {
    static const char *const calls[][2] = {
        {"250 --each move", "give --count 1000 or less"},
        {"20 --each step --count 1001", "that is 1001 panels"},
        {"6 --each line", "give step, move or sum"},
        {"6 --count 3", "only with --each"},
        {"6 --each sum --format svg", "writes ascii or unicode, not svg"},
        {"30 --each sum -o run.html", "writes ascii or unicode, not .html"},
        {"6 --each sum --versus 3", "with -a"},
        {"6 --each sum --why cost", "with no --frame"},
        {"6 --each sum --conversion 1", "each stage by itself"},
        {"6 --each sum --outline", "partree trace --each"},
        {"6 --each sum --step 109", "no sum from step 109 on"},
        {"250 --each step --count 9 --width 20", "needs a width of"}};
    for (int i = 0; i < LENGTH(calls); i++) {
        expect_failure(spelled("partree snapshot %s", calls[i][0]), 2, calls[i][1]);
    }
}

/* Returns what the e key saves. The command that its notice quotes must print the same text. */
static const char *saved_by_e(const char *place, int width, const char *name) {
    remove(scratch_path(name));
    Rig *rig = rig_open(place, width, 24);
    rig_press(rig, spelled("e%s" ENTER, scratch_path(name)));
    const char *command = strstr(unwrapped(rig_screen(rig)), "partree snapshot");
    cr_assert(command, "%s", rig->text);
    const char *whole = strstr(rig->viewer.notice.chars, "partree snapshot");
    cr_assert(text_starts_with(command, whole), "%s", rig->text);
    const char *saved = file_text(scratch_path(name));
    ASSERT_SAME(OUTPUT_OF("%s", whole), saved);
    rig_close(rig);
    return saved;
}

Test(paper, e_fits_the_window_and_names_the_command_that_writes_the_same) {
    static const struct {
        const char *place;
        int window, widest;
        bool folded;
    } cases[] = {
        {"8 --step 50 --focus", 60, 80, false}, {"9 --step 50", 80, 80, true},
        {"9 --step 50", 120, 120, false},       {"10 --unfolded", 80, 200, false},
        {"100 -a 6 --step 9999", 90, 90, true}, {"12 --versus 3 --step 9", 80, 80, true},
        {"12 --conversion 2", 80, 80, true},    {"11 --why pushes --frame 3", 80, 80, true}};
    for (int i = 0; i < LENGTH(cases); i++) {
        const char *text = saved_by_e(cases[i].place, cases[i].window, "a.txt");
        check_page(text, cases[i].widest);
        cr_assert_eq(strchr(text, '\\') != NULL, cases[i].folded, "%s", text);
    }
    const char *svg = saved_by_e("30 --step 500", 80, "a.svg");
    cr_assert_lt(strtol(strstr(svg, "width=\"") + strlen("width=\""), NULL, 10), 1500);
    ASSERT_HAS(saved_by_e("10", 80, "a.html"), "step 0 of 419");
}

Test(paper, a_name_with_no_ending_keeps_the_format_that_tab_chose) {
    static const char *const names[][3] = {{"\t\t", "fig", "fig.svg"},
                                           {"\t\t", "week 3.1", "week 3.1.svg"},
                                           {"\t\t", "b.dot", "b.dot"},
                                           {"", "plain", "plain"}};
    for (int i = 0; i < LENGTH(names); i++) {
        Rig *rig = rig_open("6", 80, 24);
        rig_press(rig, spelled("e%s%s" ENTER, names[i][0], scratch_path(names[i][1])));
        const char *file = file_text(scratch_path(names[i][2]));
        cr_assert(file && (strstr(file, "<svg") != NULL) == (i < 2), "%s", rig_screen(rig));
        rig_close(rig);
    }
}
