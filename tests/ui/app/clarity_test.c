/* What every frame of the tree of 6 must show, whatever its details. */
#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "ui/base/unicode.h"
#include "ui/words/narrate.h"

static int nodes_in_view(const Frame *frame) {
    int nodes = 0;
    for (int i = 0; i < frame->hit_count; i++) {
        nodes += frame->hits[i].kind == HIT_NODE && frame->hits[i].rect.width == 3;
    }
    return nodes;
}

static const char *in_glyphs_of(const Rig *rig, const char *text) {
    char *written = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&written, &size);
    text_write(out, text, rig->viewer.ascii);
    fclose(out);
    return kept(written);
}

static void assert_tells_whole_story(Rig *rig) {
    const Text story = narrate_step(&rig->viewer.machine, rig->viewer.view.tree);
    ASSERT_HAS(unwrapped(rig_screen(rig)), in_glyphs_of(rig, story.chars));
}

static void check_run(const char *arguments, int width, int height, int nodes) {
    Rig *rig = rig_open(arguments, width, height);
    const Machine *machine = &rig->viewer.machine;
    const uint64_t total = program_predict(machine->program, COUNT_STEPS, 6);
    rig_screen(rig);
    const Rect root = rig->frame.hits[1].rect;
    do {
        assert_tells_whole_story(rig);
        ASSERT_HAS(rig->text, spelled("step %" PRIu64 " of %" PRIu64, rig_step(rig), total));
        cr_assert(nodes == 0 || nodes_in_view(&rig->frame) == nodes, "%s", rig->text);
        cr_assert(nodes == 0 || memcmp(&root, &rig->frame.hits[1].rect, sizeof root) == 0,
                  "the tree has moved:\n%s", rig->text);
        cr_assert(!rig->viewer.ascii || is_plain_ascii(rig->text), "%s", rig->text);
        if (machine->line > 0 && width >= 80) {
            ASSERT_HAS(rig->text, spelled(">%2d ", machine->line));
            /* Lin's tree and ASCII take more room, so a long line of the listing may lose a blank
             * or a small word. There only the line's last word is looked for. */
            const char *line = machine_line(machine)->text;
            ASSERT_HAS(rig->text,
                       in_glyphs_of(rig, rig->viewer.view.tree == TREE_BINARY && !rig->viewer.ascii
                                             ? line
                                             : strrchr(spelled(" %s", line), ' ') + 1));
        }
    } while (viewer_advance(&rig->viewer, true));
    rig_close(rig);
}

Test(clarity, both_trees_of_six_stand_whole_and_still_at_80_by_24) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        check_run(spelled("6 -a %d", algorithm), 80, 24, 21);
        check_run(spelled("6 -a %d --tree ordered", algorithm), 80, 24, 22);
        check_run(spelled("6 -a %d --ascii", algorithm), 80, 24, 21);
    }
}

Test(clarity, a_projector_at_60_by_18_keeps_the_tree_and_the_narration) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        check_run(spelled("6 -a %d", algorithm), 60, 18, 21);
        check_run(spelled("6 -a %d --tree ordered", algorithm), 60, 18, 0);
    }
}

Test(clarity, the_narration_is_never_cut_for_the_everyday_sizes) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Rig *rig = rig_open(spelled("13 -a %d", algorithm), 80, 24);
        do {
            assert_tells_whole_story(rig);
        } while (viewer_advance(&rig->viewer, true));
        rig_close(rig);
    }
}

Test(clarity, the_reason_for_no_push_has_the_numbers_in_it) {
    Rig *rig = rig_open("6 -a 2 --step 46", 80, 24);
    rig_press(rig, "r5" ENTER);
    ASSERT_HAS(rig_screen(rig), "2·2 ≤ 3 is false");
    ASSERT_HAS(unwrapped(rig->text), "(2,3) stays off the stack");
    rig_close(rig);
}

Test(clarity, a_comparison_of_numbers_is_never_split_over_two_lines) {
    const char *rest = "no push, as 3·2 > 4.";
    ASSERT_SAME(spelled("%s", text_wrap(&rest, 18, false).chars), "no push, as");
    ASSERT_SAME(rest, "3·2 > 4.");
}

Test(clarity, a_pushed_part_belongs_only_to_the_sums_on_its_left) {
    Rig *rig = rig_open("6 --step 6", 80, 24);
    ASSERT_HAS(unwrapped(rig_screen(rig)), "its 1 is a part of every sum in its left subtree");
    rig_press(rig, "t");
    ASSERT_HAS(rig_screen(rig), "its 1 is a part of every sum under it");
    rig_close(rig);
}

Test(clarity, going_by_events_alone_still_gives_the_reason) {
    Rig *rig = rig_open("6 -a 3", 80, 24);
    rig_press(rig, DOWN DOWN DOWN DOWN);
    ASSERT_HAS(unwrapped(rig_screen(rig)), "1+1+1 needs no push, as 3·1 > 2.");
    rig_press(rig, HOME "1v" ENTER DOWN DOWN DOWN DOWN);
    ASSERT_HAS(rig_screen(rig), "Algorithm 1 pushes (1,2). Algorithm 3 does not: 3·1 > 2");
    rig_press(rig, DOWN DOWN);
    ASSERT_HAS(rig_screen(rig), "[1]+[1]+[1]+[1]+[1]+ 1");
    ASSERT_HAS(rig->text, "[1]+[1]+[1]+ 1 + 1 + 1");
    rig_close(rig);
}

static int marked_in(const Scene *scene, Mark mark) {
    int marked = 0;
    for (int i = 0; i < scene->figure.count; i++) {
        marked += (scene->figure.nodes[i].marks & mark) != 0;
    }
    return marked;
}

Test(clarity, the_comparison_ends_with_ten_five_and_three_marks) {
    static const int pushes[] = {0, 10, 5, 3, 5, 5, 3};
    for (int versus = 2; versus <= ALGORITHM_COUNT; versus++) {
        Rig *rig = rig_open(spelled("6 --versus %d", versus), 80, 24);
        const Scene *scenes = rig->frame.scenes;
        rig_press(rig, END);
        ASSERT_HAS(unwrapped(rig_screen(rig)),
                   spelled("Algorithm 1 10 44 23 109 ●●●●●●●●●● Algorithm %d %d ", versus,
                           pushes[versus]));
        cr_assert_eq(nodes_in_view(&rig->frame), 21);
        cr_assert_eq(marked_in(scenes, MARK_PUSHED), pushes[versus]);
        cr_assert_eq(marked_in(scenes, MARK_SAVED), 10 - pushes[versus]);
        rig->frame.width = 120;
        rig->frame.height = 34;
        rig_screen(rig);
        cr_assert_eq(nodes_in_view(&rig->frame), 2 * 21);
        cr_assert(marked_in(scenes, MARK_PUSHED) == 10 &&
                  marked_in(scenes + 1, MARK_PUSHED) == pushes[versus]);
        rig_close(rig);
    }
}

Test(clarity, with_room_the_comparison_shows_both_listings) {
    Rig *rig = rig_open("6 -a 4 --at 1+1+2+2 --versus 5", 120, 34);
    ASSERT_HAS(rig_screen(rig), ">16     visit a[1..k]");
    ASSERT_HAS(rig->text, ">14     visit a[1..t]");
    rig_close(rig);
}

Test(clarity, the_stack_stands_upright_and_shows_this_steps_push_or_pop) {
    static const char *const steps[][2] = {
        {"6 --step 9", "│push │ ↓[1,4]↓ │[1,5]│ └stack┘"},
        {"6 -a 2 --step 33", "│ top │ │[1,4]│ │[1,5]│ └stack┘"},
        {"6 -a 5 --at 1+1+1+3", "│ top │ │[x=1]│ │[x=1]│ │[x=1]│ └stack┘"},
        {"6 -a 2 --step 32", "│ pop │ ↑<1,3>↑ │[1,4]│ │[1,5]│ └stack┘"},
        {"10 --step 33", "│ top │ │[1,1]│ │[1,2]│ │ ⋮ 6 │ │[1,9]│ └stack┘"}};
    for (int i = 0; i < LENGTH(steps); i++) {
        Rig *rig = rig_open(steps[i][0], 80, 24);
        Text column = {0};
        rig_screen(rig);
        for (int cell = 0; cell < 6 * 8; cell++) {
            column.length +=
                unicode_encode(canvas_cell(&rig->frame.canvas, cell % 8, 14 + cell / 8)->glyph,
                               column.chars + column.length);
        }
        ASSERT_HAS(column.chars, steps[i][1]);
        rig_close(rig);
    }
}

Test(clarity, the_tree_of_six_grows_with_the_screen) {
    static const Point sizes[] = {{120, 34}, {160, 45}, {240, 67}};
    for (int i = 0; i < 2 * LENGTH(sizes); i++) {
        const Point size = sizes[i / 2];
        Rig *rig = rig_open(i % 2 ? "6 -a 6" : "6 --tree ordered", size.x, size.y);
        const Figure *figure = &rig->frame.scenes[0].figure;
        rig_screen(rig);
        cr_assert(2 * figure->width >= size.x && 3 * figure->height > size.y, "%s", rig->text);
        rig_close(rig);
    }
}

Test(clarity, the_legend_explains_a_stub_that_is_on_screen_and_digits_are_grouped) {
    Rig *rig = rig_open("100 -a 6 --step 900", 80, 24);
    const Legend *legend = &rig->frame.scenes[0].legend;
    ASSERT_HAS(rig_screen(rig), "step 900 of 1,249,540,557");
    cr_assert(legend->entries[3].kind == SAMPLE_STUB &&
                  occurrences(rig->text, legend->entries[3].glyph) >= 2,
              "%s", rig->text);
    rig_press(rig, "g1,234,567" ENTER);
    cr_assert_eq(rig_step(rig), 1234567);
    rig_close(rig);
}

Test(clarity, a_large_conversion_folds_around_the_node_that_it_follows) {
    for (int stage = STAGE_ORDERED; stage <= STAGE_ROOT_DELETED; stage++) {
        Rig *rig = rig_open(spelled("20 --conversion %d --node 3,7", stage), 80, 24);
        cr_assert_geq(occurrences(rig_screen(rig), "(3,7)"), 2, "%s", rig->text);
        ASSERT_HAS(rig->text, "folded");
        ASSERT_LACKS(rig->text, "off screen");
        rig_close(rig);
    }
}

static int children_drawn(const Figure *figure, const FigureNode *node) {
    int count = node->marks & MARK_SIBLING ? 1 : 0;
    for (int i = node->first_child; i != NO_NODE; i = figure->nodes[i].next_sibling) {
        count += !(figure->nodes[i].marks & MARK_UNLINKED);
    }
    return count;
}

Test(clarity, the_conversion_shows_that_last_children_have_no_link_and_only_the_root_has_one) {
    static const int sums[] = {0, 1, 2, 3, 5, 7, 11};
    for (int i = 0; i < 6 * STAGE_ROOT_DELETED; i++) {
        const int n = 1 + i / STAGE_ROOT_DELETED;
        const int stage = 1 + i % STAGE_ROOT_DELETED;
        const char *place = spelled("%d --conversion %d", n, stage);
        Rig *rig = rig_open(place, 80, 24);
        const Figure *figure = &rig->frame.scenes[0].figure;
        ASSERT_HAS(unwrapped(rig_screen(rig)), rig->frame.story.chars);
        cr_assert_eq(occurrences(rig->text, "last") - occurrences(rig->frame.story.chars, "last"),
                     sums[n], "%s", rig->text);
        cr_assert_eq(occurrences(OUTPUT_OF("partree snapshot %s --bare", place), "last"), sums[n]);
        for (const FigureNode *node = figure->nodes; node < figure->nodes + figure->count; node++) {
            const char *word = node->word ? node->word : "";
            const int links = children_drawn(figure, node);
            if (stage >= STAGE_LATER_CHILDREN_CUT) {
                cr_assert_eq(links == 0, strcmp(word, "last") == 0);
                cr_assert_eq(links == 2, *word == '\0');
            } else if (node->parent != NO_NODE) {
                cr_assert_eq(node->next_sibling == NO_NODE, strcmp(word, "last") == 0);
            }
        }
        rig_close(rig);
    }
    static const char *const formats[] = {"ascii", "svg", "dot", "tikz"};
    for (int i = 0; i < LENGTH(formats); i++) {
        const char *file =
            OUTPUT_OF("partree snapshot 6 --conversion 4 --bare --format %s", formats[i]);
        cr_assert(occurrences(file, "last") == 11 && strstr(file, "one child"), "%s", file);
    }
}

Test(clarity, a_snapshot_says_what_x_and_y_hold) {
    ASSERT_HAS(OUTPUT_OF("partree snapshot 5 -a 4 --step 47"), "Here y is the y of (1,3)\n");
}

Test(clarity, the_conversion_keeps_one_node_marked_at_every_stage) {
    for (int n = 2; n <= 9; n++) {
        Rig *rig = rig_open(spelled("%d --conversion 1 --node 2,0", n), 80, 24);
        do {
            cr_assert_geq(occurrences(rig_screen(rig), "(2,0)"), 2, "%s", rig->text);
            const Figure *figure = &rig->frame.scenes[0].figure;
            cr_assert_eq(node_id(figure->nodes[figure_find_marked(figure, MARK_PICKED)].node), 2);
        } while (viewer_advance(&rig->viewer, true));
        rig_close(rig);
    }
}
