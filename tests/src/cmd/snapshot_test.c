#include <stdlib.h>

#include "tests/support/brute.h"
#include "tests/support/shell.h"
#include "tree/count.h"

static int labels_in(const char *text) {
    int labels = 0;
    for (; (text = strchr(text, ',')); text++) {
        labels += strchr("0123456789", text[-1]) && text[1] >= '0' && text[1] <= '9';
    }
    return labels;
}

Test(snapshot, it_holds_the_whole_tree_in_plain_ascii) {
    static const int ns[] = {1, 2, 6, 13, 30};
    for (int i = 0; i < LENGTH(ns); i++) {
        const int nodes = 2 * (int)count_partitions(ns[i]);
        const char *binary = OUTPUT_OF("partree snapshot %d", ns[i]);
        const char *outline = OUTPUT_OF("partree snapshot %d --tree ordered --outline", ns[i]);
        cr_assert(is_plain_ascii(binary) && is_plain_ascii(outline));
        cr_assert_eq(labels_in(binary), nodes - 1);
        cr_assert(labels_in(outline) == nodes && occurrences(outline, "-- ") == nodes - 1);
    }
}

Test(snapshot, a_step_adds_marks_that_read_without_colour) {
    const char *text = OUTPUT_OF("partree snapshot 6 -a 2 --step 38");
    ASSERT_HAS(text, "|[1,4]|     1,1  3,0 <2,0> 4,0\n|[1,5]| ");
    ASSERT_HAS(text, "< > current   [ ] on the stack   @ was pushed");
    ASSERT_HAS(text, "[1]+[1]+ 2 + 2  = 6\n`stack' no push\n");
    ASSERT_HAS(text, "Stack, bottom to top: [1,5] [1,4]\n");
    ASSERT_HAS(text, "Emitted 4 of 11: 1+1+2+2 (from the stack: 1+1)\n");
    ASSERT_HAS(OUTPUT_OF("LANG=C partree snapshot 6 -a 2 --step 38 --format unicode"),
               "┏━━━━━●─────┐");
    for (int algorithm = 1; algorithm <= 6; algorithm++) {
        cr_assert(is_plain_ascii(OUTPUT_OF(
            "for k in $(seq 0 38); do partree snapshot 5 -a %d --step $k; done", algorithm)));
    }
}

/* Reads the next label, and moves past it. */
static Label next_label(const char **text) {
    char *end = NULL;
    Label label;
    label.x = (int)strtol(*text + strcspn(*text, "0123456789"), &end, 10);
    label.y = (int)strtol(end + 1, &end, 10);
    *text = end;
    return label;
}

/* Checks a page's counts of the leaves before and after it, by following its path from the root. A
 * turn right passes the leaves of the left subtree, and a turn left those of the right. */
static void check_leaves_outside(const char *text, int *both_sides) {
    static const char heading[] = "Leaves outside this picture: ";
    const char *counts = strstr(text, heading);
    if (!counts) {
        return;
    }
    const char *path = strstr(text, "Path from the root");
    const char *top = strstr(counts, " after");
    Label node = next_label(&path);
    int before = 0;
    int after = 0;
    for (bool at_top = false; !at_top;) {
        at_top = path + strcspn(path, "0123456789") > counts;
        const Label child = next_label(at_top ? &top : &path);
        const int on_left = brute_count(node.y, node.x, 1);
        if (child.x + child.y == node.x + node.y) {
            before += on_left;
        } else {
            after += brute_count(node.x + node.y, node.x, 1) - on_left;
        }
        node = child;
    }
    ASSERT_HAS(text, spelled("%s%d before, %d after", heading, before, after));
    *both_sides += before > 0 && after > 0;
}

Test(snapshot, a_folded_one_counts_the_leaves_outside_it) {
    int both_sides = 0;
    for (int step = 100; step < 6000; step += 400) {
        const char *text = OUTPUT_OF("partree snapshot 20 --step %d --width 44", step);
        check_leaves_outside(unwrapped(text), &both_sides);
    }
    cr_assert_geq(both_sides, 3);
}

Test(snapshot, the_handout_of_a_quiz_does_not_show_the_stack_that_it_asks_for) {
    const char *handout =
        OUTPUT_OF("printf '## Q\\npartree 40 -a 2 --step 20015 --quiz\\n' > q.md; "
                  "partree lesson q.md --handout");
    ASSERT_HAS(handout, "Which node is popped next?");
    ASSERT_HAS(handout, "Path from the root: 1,39 1,38");
    for (const char *bracket = handout; (bracket = strchr(bracket, '[')); bracket++) {
        cr_assert_eq(bracket[1], ' ', "%s", handout);
    }
}

Test(snapshot, a_narrow_one_puts_the_stack_under_the_tree_or_names_a_width_that_will_do) {
    expect_failure("partree snapshot 250 --step 3 --width 35", 2, "needs a width of 36, not 35");
    for (int width = 36; width <= 52; width += 4) {
        const char *text = OUTPUT_OF("partree snapshot 250 --step 3 --width %d --bare", width);
        cr_assert_leq(widest_line(text), width, "%s", text);
        ASSERT_HAS(text, "<1,249>");
        ASSERT_HAS(text, "stack");
    }
}

Test(snapshot, a_width_is_kept_to) {
    static const char *const places[] = {"9", "15 -a 3 --step 500 --tree ordered",
                                         "30 -a 5 --step 20000 --versus 6",
                                         "100 -a 6 --at 10+20+30+40", "250 --step 700"};
    for (int i = 0; i < LENGTH(places); i++) {
        for (int width = 45; width <= 105; width += 30) {
            const char *text = OUTPUT_OF("partree snapshot %s --width %d", places[i], width);
            cr_assert(widest_line(text) <= width && is_plain_ascii(text), "%s", text);
        }
    }
    ASSERT_HAS(OUTPUT_OF("partree snapshot 100 -a 6 --at 10+20+30+40 --width 80"), "<40,0>");
    ASSERT_SAME(OUTPUT_OF("partree snapshot 6 --width 80"), OUTPUT_OF("partree snapshot 6"));
    cr_assert_leq(widest_line(OUTPUT_OF("partree snapshot 12 --conversion 1 --width 80")), 80);
}

Test(snapshot, every_format_but_dot_draws_the_stack_and_the_array_and_bare_has_no_prose) {
    static const char *const formats[] = {"ascii", "unicode", "svg", "tikz"};
    for (int i = 0; i < LENGTH(formats); i++) {
        const char *bare =
            OUTPUT_OF("partree snapshot 6 -a 5 --step 50 --bare --format %s", formats[i]);
        cr_assert(occurrences(bare, "[1]") >= 2 && occurrences(bare, "[x=1]") == 2, "%s", bare);
        ASSERT_HAS(bare, "top");
        ASSERT_HAS(bare, "no push");
        cr_assert(!strstr(bare, "Algorithm") && !strstr(bare, "current") && !strstr(bare, "Sum") &&
                      !strstr(bare, "Strict"),
                  "%s", bare);
    }
}

Test(snapshot, the_files_ending_picks_the_format_unless_one_is_given) {
    static const char *const formats[][2] = {
        {"a.txt", "ascii"}, {"a", "ascii"},  {"a.utf8", "unicode"}, {"a.SVG", "svg"},
        {"a.dot", "dot"},   {"a.gv", "dot"}, {"a.tex", "tikz"}};
    for (int i = 0; i < LENGTH(formats); i++) {
        ASSERT_SAME(OUTPUT_OF("partree snapshot 6 -o %s && cat %s", formats[i][0], formats[i][0]),
                    OUTPUT_OF("partree snapshot 6 --format %s", formats[i][1]));
    }
    ASSERT_HAS(OUTPUT_OF("partree snapshot 6 -o a.svg --format dot && cat a.svg"), "digraph");
}

Test(snapshot, the_vector_formats_have_a_shape_for_each_node_and_edge) {
    const char *svg = OUTPUT_OF("partree snapshot 6 --format svg");
    const char *tikz = OUTPUT_OF("partree snapshot 6 --format tikz");
    const char *dot = OUTPUT_OF("partree snapshot 6 --format dot");
    cr_assert(occurrences(svg, "<ellipse") == 21 && occurrences(svg, "<polyline") == 20);
    cr_assert(occurrences(tikz, " ellipse ") == 21 && occurrences(tikz, ") -- (") == 20);
    cr_assert(occurrences(dot, "[label=") == 21 && occurrences(dot, " -> a") == 20);
    dot = OUTPUT_OF("partree snapshot 6 -a 2 --step 38 --format dot");
    cr_assert(occurrences(dot, "shape=box") == 2 && occurrences(dot, "\\n●") == 4);
    cr_assert_eq(occurrences(dot, "#ffaf00"), 1);
}

Test(snapshot, the_conversion_has_an_arrow_to_each_next_sibling) {
    /* Each of the 10 inner nodes of 6 has an arrow, and arrowheads are the only polygons. */
    for (int stage = 1; stage <= 5; stage++) {
        const int arrows = stage == 2 || stage == 3 ? 10 : 0;
        const char *command = spelled("partree snapshot 6 --conversion %d --format", stage);
        cr_assert_eq(occurrences(OUTPUT_OF("%s svg", command), "<polygon"), arrows);
        cr_assert_eq(occurrences(OUTPUT_OF("%s tikz", command), "cycle"), arrows);
        cr_assert_eq(occurrences(OUTPUT_OF("%s dot", command), "dir=forward"), arrows);
    }
}

Test(snapshot, a_tree_too_wide_for_tex_is_refused_and_nothing_is_written) {
    expect_failure("partree snapshot 25 -o tree.tex", 2, "pdflatex stops at");
    cr_assert_null(file_text(scratch_path("tree.tex")));
}

Test(snapshot, a_web_page_holds_every_step_and_needs_nothing_else) {
    for (int algorithm = 1; algorithm <= 6; algorithm++) {
        OUTPUT_OF("partree snapshot 6 -a %d -o run.html", algorithm);
        const char *page = file_text(scratch_path("run.html"));
        cr_assert_eq(occurrences(page, " data-drawn="),
                     occurrences(OUTPUT_OF("partree trace 6 -a %d", algorithm), "\n"));
        cr_assert_lt(strlen(page), 500000);
        ASSERT_LACKS(page, "http");
        ASSERT_LACKS(page, "src=");
    }
    ASSERT_HAS(OUTPUT_OF("partree snapshot 10 --step 7 --format html"), "step 7 of 419");
    expect_failure("partree snapshot 11 -o run.html", 2, "at most 10");
    expect_failure("partree snapshot 100 --format html", 2, "at most 10");
    expect_failure("partree snapshot 6 --versus 3 -o run.html", 2, "cannot show the comparison");
    expect_failure("partree snapshot 6 --width 40 -o run.html", 2, "takes no --width");
}

Test(snapshot, an_ending_that_it_cannot_write_gets_a_way_to_make_one) {
    expect_failure("partree snapshot 6 -o fig.png", 2, "rsvg-convert -f png -o fig.png fig.svg");
    expect_failure("partree snapshot 6 -o 'a b.PDF'", 2,
                   "rsvg-convert -f pdf -o 'a b.PDF' 'a b.svg'");
    expect_failure("partree snapshot 6 -o run.cast", 2, "plays as an .html page");
    expect_failure("partree snapshot 6 -o run.gif", 2, "plays as an .html page");
    expect_failure("partree snapshot 6 -o fig.webp", 2, "does not write .webp");
    ASSERT_SAME(
        OUTPUT_OF("partree snapshot 6 --format ascii -o a.cast; partree snapshot 6 -o a.json; "
                  "partree snapshot 6 --format ascii -o a.png; cat a.cast a.json a.png"),
        OUTPUT_OF("for i in 1 2 3; do partree snapshot 6; done"));
}

Test(snapshot, no_error_advises_what_the_same_call_would_refuse) {
    static const char *const calls[][2] = {
        {"snapshot 40 --outline", "N is 40, and --outline stops at 30\n"},
        {"snapshot 6 --outline -o a.png", "--outline writes ascii or unicode, not .png\n"},
        {"snapshot 6 --each sum -o a.gif", "--each writes ascii or unicode, not .gif\n"},
        {"snapshot 6 --outline --count 3", "only with --each, and not with --outline\n"},
        {"snapshot 6 --each sum --frame 2", "only with --why, and not with --each\n"},
        {"6 --versus 2 --seed 3", "only with --quiz, and not with --versus\n"},
        {"outline", "give N from 1 to 250"}};
    for (int i = 0; i < LENGTH(calls); i++) {
        expect_failure(spelled("partree %s", calls[i][0]), 2, calls[i][1]);
    }
}

Test(snapshot, no_width_cuts_a_number_into_another) {
    static const char *const proofs[] = {"100 --why cost", "250 --why cost",
                                         "250 --why cost --frame 5", "100 --why average",
                                         "250 --why average --frame last"};
    for (int i = 0; i < LENGTH(proofs); i++) {
        ASSERT_SAME(
            OUTPUT_OF(
                "numbers() { partree snapshot %s --width $1 | grep -oE '[0-9]([0-9,.]*[0-9])?' | "
                "sort -u; }; "
                "numbers 120 > whole; test -s whole || echo none; "
                "for w in $(seq 20 60); do numbers $w | comm -23 - whole | sed \"s/^/$w: /\"; done",
                proofs[i]),
            "");
    }
}
