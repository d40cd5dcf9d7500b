/* A legend explains what is drawn, and only that. */
#include "tests/support/rig.h"
#include "tests/support/shell.h"

/* Whether the SVG has an ellipse of that half height, with that fill and outline. */
static bool has_ellipse(const char *svg, int radius, const char *paint) {
    return strstr(svg, spelled("ry=\"%d\" %s", radius, paint));
}

static void check_drawing(const char *place) {
    enum { NODE = 15, SAMPLE = 8, DOT = 5, SAMPLE_DOT = 4 };
    static const char *const looks[] = {
        "fill=\"#ffaf00\" stroke=\"#000000\"", "fill=\"#ffffff\" stroke=\"#b85c00\"",
        "fill=\"#ffffff\" stroke=\"#005fd7\"", "fill=\"#e4e4e4\" stroke=\"#707070\""};
    const char *dot = "fill=\"#005fd7\" stroke=\"#ffffff\"";
    const char *svg = OUTPUT_OF("partree snapshot %s --format svg", place);
    for (int i = 0; i < LENGTH(looks); i++) {
        cr_assert_eq(has_ellipse(svg, NODE, looks[i]), has_ellipse(svg, SAMPLE, looks[i]), "%s: %s",
                     place, looks[i]);
    }
    cr_assert_eq(has_ellipse(svg, DOT, dot), has_ellipse(svg, SAMPLE_DOT, dot), "%s", place);
}

Test(legend, a_drawing_of_a_run_has_a_sample_of_just_the_looks_of_its_nodes) {
    for (int step = 0; step <= 80; step += 2) {
        check_drawing(spelled("6 -a 2 --step %d --tree %s", step, step % 4 ? "binary" : "ordered"));
    }
}

Test(legend, so_has_a_drawing_of_an_explanation) {
    static const char *const topics[] = {"nodes", "order", "pushes", "leaves", "average"};
    for (int i = 0; i < LENGTH(topics); i++) {
        check_drawing(spelled("6 -a 2 --why %s", topics[i]));
        check_drawing(spelled("1 -a 2 --why %s", topics[i]));
        for (int frame = 1; frame <= 8; frame++) {
            check_drawing(spelled("5 -a 2 --why %s --frame %d", topics[i], frame));
        }
    }
}

Test(legend, text_explains_a_glyph_just_where_the_picture_has_it) {
    static const char *const marks[][2] = {{"<", "< > current"},        {"{", "{ } just pushed"},
                                           {"[", "[ ] on the stack"},   {"●", "● was pushed"},
                                           {"✓", "✓ emitted"},          {"━", "━━ path"},
                                           {"(", "( ) cell not in use"}};
    for (int step = 0; step <= 65; step++) {
        const char *command = spelled("partree snapshot 5 -a 5 --step %d --format unicode", step);
        const char *picture = OUTPUT_OF("%s --bare", command);
        const char *whole = OUTPUT_OF("%s", command);
        for (int i = 0; i < LENGTH(marks); i++) {
            cr_assert_eq(!strstr(picture, marks[i][0]), !strstr(whole, marks[i][1]), "%s in:\n%s",
                         marks[i][1], whole);
        }
    }
}

Test(legend, the_boxes_of_the_formula_are_named_in_the_size_that_is_drawn) {
    static const char *const boxes[][2] = {
        {"█", "█ stays"}, {"▒", "▒ moves"}, {"■", "■ stays"}, {"□", "□ moves"}};
    for (int run = 0; run < 2 * 8; run++) {
        const char *place =
            spelled("%d -a 2 --why formula --frame %d", run % 2 ? 6 : 12, 3 + run / 2);
        Rig *rig = rig_open(place, 80, 24);
        const char *texts[] = {rig_screen(rig),
                               OUTPUT_OF("partree snapshot %s --format unicode", place)};
        for (int i = 0; i < LENGTH(texts) * LENGTH(boxes); i++) {
            const char *text = texts[i % 2];
            const int named = occurrences(text, boxes[i / 2][1]);
            cr_assert_eq(named, occurrences(text, boxes[i / 2][0]) > named ? 1 : 0, "%s", text);
        }
        rig_close(rig);
    }
}

Test(legend, one_that_is_cut_short_says_so_at_every_width) {
    int cut = 0;
    for (int width = 60; width <= 100; width++) {
        Rig *rig = rig_open("9 -a 5 --at 9", width, 24);
        const char *row = strstr(rig_screen(rig), "─ < > current");
        cr_assert_not_null(row, "%s", rig->text);
        row = spelled("%.*s", (int)strcspn(row, "\n"), row);
        const Legend *legend = &rig->frame.scenes[0].legend;
        bool is_whole = true;
        for (int i = 0; i < legend->count; i++) {
            is_whole = is_whole && strstr(row, legend->entries[i].meaning);
        }
        cr_assert_eq(is_whole, !strstr(row, "…"), "%s", row);
        cut += is_whole ? 0 : 1;
        rig_close(rig);
    }
    cr_assert_gt(cut, 0);
}

Test(legend, a_handouts_picture_has_the_glyphs_that_its_words_name) {
    const char *lesson = "## One\npartree 6 -a 2 --step 38\nSee the tree.\n"
                         "## Two\npartree 6 -a 2 --step 38\nCount each ●.\n";
    file_write(scratch_path("dots.md"), lesson, strlen(lesson));
    const char *handout = OUTPUT_OF("partree lesson dots.md --handout");
    ASSERT_HAS(strstr(handout, "Count each"), "━●─");
    ASSERT_HAS(handout, "=@-");
    const char *built_in = OUTPUT_OF("partree lesson --handout");
    ASSERT_LACKS(built_in, "■");
    ASSERT_LACKS(built_in, "□");
}
