/* Snapshots that go into a teacher's own documents: comparisons, conversions and exam questions. */
#include "tests/support/shell.h"

static const char *const formats[] = {"ascii", "unicode", "svg", "dot", "tikz"};

Test(figures, a_comparison_is_one_tree_with_named_stacks_and_the_table) {
    static const char *const node[] = {" 3,4", " 3,4", ">3,4<", "\"3,4\"", "{3,4}"};
    static const char join_tex_cells[] = "sed 's/.makebox.7pt.{\\(.\\)}/\\1/g'";
    for (int i = 0; i < 2 * LENGTH(formats); i++) {
        const char *file =
            OUTPUT_OF("partree snapshot 7 -a 2 --versus 3 --step 30 --format %s%s | %s",
                      formats[i / 2], i % 2 ? " --bare" : "", join_tex_cells);
        cr_assert_eq(occurrences(file, node[i / 2]), 1, "%s", file);
        cr_assert(strstr(file, "Alg. 2") && strstr(file, "Alg. 3"), "%s", file);
        cr_assert_geq(occurrences(file, "[1,3]"), 2, "%s", file);
        ASSERT_HAS(file, "assignments");
    }
    const char *outline = OUTPUT_OF("partree snapshot 7 -a 2 --versus 3 --step 30 --outline");
    ASSERT_HAS(outline, "-- 1,2 o\n");
    ASSERT_HAS(outline, "\nAlg. 2   Alg. 3\n");
    ASSERT_HAS(unwrapped(outline), "Algorithm 3 4 8 8 23 ");
}

/* Of the 14 inner nodes of 7, these 4 have 3x <= y: 1,6 and 1,5 and 1,4 and 1,3. */
Test(figures, a_comparison_has_both_kinds_of_mark_and_each_runs_own_stack) {
    const char *end = OUTPUT_OF("partree snapshot 7 --versus 3 --step 149 --bare --format dot");
    cr_assert(occurrences(end, "\\n●") == 4 && occurrences(end, "\\n○") == 10, "%s", end);
    const char *text = OUTPUT_OF("partree snapshot 7 --versus 6 --at 1+1+1+1+1+1+1 --bare");
    ASSERT_HAS(text, "|[1,1]|  |     |");
    ASSERT_HAS(text, "|[1,3]|  |[x=1]|");
    ASSERT_HAS(OUTPUT_OF("partree snapshot 40 --versus 3 --step 123456 --width 80"), " 123456");
}

/* Algorithm 3 does not push 78,172, because 3*78 > 172. */
Test(figures, the_words_around_a_comparison_are_true_of_both_runs) {
    ASSERT_HAS(OUTPUT_OF("partree snapshot 250 --versus 3 --at 80+85+85 --width 40"), "78,172o");
    ASSERT_LACKS(OUTPUT_OF("partree snapshot 7 -a 3 --versus 1 --at 1+1+1+1+1+2 --format svg"),
                 "with no push");
}

Test(figures, seven_is_whole_within_eighty_columns) {
    static const char *const places[] = {"--conversion 1", "--conversion 2",
                                         "--conversion 3", "--conversion 4",
                                         "--conversion 5", "--versus 3 --tree ordered"};
    for (int i = 0; i < LENGTH(places); i++) {
        const char *text = OUTPUT_OF("partree snapshot 7 %s --bare", places[i]);
        cr_assert(widest_line(text) <= 80 && occurrences(text, ",0") == 15, "%s", text);
        ASSERT_SAME(OUTPUT_OF("partree snapshot 7 %s --bare --width 80", places[i]), text);
    }
    const char *ten = OUTPUT_OF("partree snapshot 10 --conversion 2 --bare --width 200");
    cr_assert_eq(occurrences(ten, "last"), 42, "%s", ten);
}

Test(figures, a_node_is_marked_and_nothing_else_is_said) {
    static const char *const marks[] = {"(2,3)", "(2,3)", "fill=\"#000000\" stroke",
                                        "fillcolor=\"#000000\"",
                                        "fill={rgb,255:red,0;green,0;blue,0}"};
    for (int i = 0; i < 2 * LENGTH(formats); i++) {
        const char *command = spelled("partree snapshot 7 --format %s --tree %s", formats[i / 2],
                                      i % 2 ? "ordered" : "binary");
        cr_assert_eq(occurrences(OUTPUT_OF("%s --node 2,3 --bare", command), marks[i / 2]), 1);
        ASSERT_LACKS(OUTPUT_OF("%s --bare", command), marks[i / 2]);
        const char *file = OUTPUT_OF("%s --node 2,3", command);
        cr_assert(!strstr(file, "leaves") && !strstr(file, "stack") && !strstr(file, "child"));
    }
    ASSERT_SAME(OUTPUT_OF("partree snapshot 7 --node 2,3 --bare | tr '()' '  ' | sed 's/ *$//'"),
                OUTPUT_OF("partree snapshot 7 --bare"));
    ASSERT_HAS(OUTPUT_OF("partree snapshot 7 --node 2,3@2"), "(2,3)      3,4\n");
    ASSERT_LACKS(OUTPUT_OF("partree snapshot 7 --node 2,3 --outline"), "+");
    ASSERT_HAS(OUTPUT_OF("partree snapshot 7 --node 1,7 --tree ordered"), "(1,7)");
}

Test(figures, a_folded_tree_still_shows_its_marked_node) {
    static const char *const nodes[] = {"1,0", "30,0", "1,29", "15,15", "2,3@13", "3,7@2"};
    for (int i = 0; i < 2 * LENGTH(nodes); i++) {
        const char *node = nodes[i / 2];
        ASSERT_HAS(OUTPUT_OF("partree snapshot 30 --node %s --width 40 --tree %s", node,
                             i % 2 ? "ordered" : "binary"),
                   spelled("(%.*s)", (int)strcspn(node, "@"), node));
    }
    ASSERT_HAS(OUTPUT_OF("partree snapshot 30 --node 1,30 --width 30 --tree ordered"), "(1,30)");
}

Test(figures, a_node_that_cannot_be_marked_says_why) {
    static const char *const cases[][2] = {
        {"snapshot 7 --node 2,3 --step 9", "leave out --step"},
        {"snapshot 7 --node 2,3 --at 3+4", "leave out --at"},
        {"snapshot 7 --node 2,3 --versus 3", "leave out --versus"},
        {"snapshot 7 --node 2,3 --why nodes", "leave out --why"},
        {"snapshot 7 --node 2,3 --code", "leave out --code"},
        {"snapshot 7 --node 2,3 --each sum", "leave out --each"},
        {"snapshot 7 --node 2,3 --format html", "plays the whole run"},
        {"snapshot 7 --node 1,7", "the binary tree of 7 has no node 1,7"},
        {"snapshot 250 --node 2,3 --width 80", "at most 30, not 250"},
        {"7 --node 2,3", "outside a snapshot, --node goes only with"}};
    for (int i = 0; i < LENGTH(cases); i++) {
        expect_failure(spelled("partree %s", cases[i][0]), 2, cases[i][1]);
    }
}

Test(figures, a_bare_conversion_marks_only_a_node_that_is_named) {
    for (int stage = 1; stage <= 5; stage++) {
        const char *command = spelled("partree snapshot 7 --conversion %d", stage);
        ASSERT_LACKS(OUTPUT_OF("%s --bare", command), "(");
        ASSERT_HAS(OUTPUT_OF("%s --bare --node 2,5", command), "(2,5)");
        cr_assert_eq(occurrences(OUTPUT_OF("%s", command), "(2,5)"), 2);
    }
}

Test(figures, no_text_ends_a_comment_of_html_or_of_c) {
    const char *text = OUTPUT_OF(
        "for place in '' '--step 9' '-a 6 --step 12 --tree ordered' '--each step --count 60' "
        "'--versus 6 --step 12' '--node 2,0' '--code' '-a 6 --code --step 12' '--conversion 1' "
        "'--conversion 2' '--conversion 3' '--conversion 4' '--conversion 5' '--why nodes' "
        "'--why order' '--why pushes' '--why formula' '--why cost' '--why leaves' '--why average'; "
        "do for size in 4 7 '12 --width 60' '30 --width 80'; "
        "do partree snapshot $size $place || exit; done; done; "
        "partree lesson --handout | sed -n '/^```text/,/^```$/p'");
    ASSERT_HAS(text, "=> next sibling");
    ASSERT_LACKS(text, "-->");
    ASSERT_LACKS(text, "--!>");
    ASSERT_LACKS(text, "*/");
}
