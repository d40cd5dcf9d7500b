/* The conversion and the comparison at 80x24, where the tree of 7 is the largest that is whole. */
#include "tests/support/rig.h"
#include "ui/figure/tidy.h"

enum { LEAVES = 15, BINARY_NODES = 2 * LEAVES - 1 };

/* Lists the place of each label, which must be on the screen as drawn. */
static Text places_of_labels(Rig *rig) {
    const Scene *scene = &rig->frame.scenes[0];
    const Figure *figure = &scene->figure;
    Text places = {0};
    rig_screen(rig);
    for (const FigureNode *node = figure->nodes; node < figure->nodes + figure->count; node++) {
        const Rect label = tidy_label_rect(figure, node);
        const int x = scene->view.x + scene->origin.x + label.x;
        const int y = scene->view.y + scene->origin.y + label.y;
        const Cell *cells = canvas_cell(&rig->frame.canvas, x, y);
        cr_assert(!node->folded && cells[0].glyph == (uint32_t)('0' + node->node.label.x) &&
                      cells[2].glyph == (uint32_t)('0' + node->node.label.y),
                  "%s", rig->text);
        text_add(&places, "%d,%d ", x, y);
    }
    return places;
}

static int count_in(const Rig *rig, uint32_t glyph, Rect rect) {
    int count = 0;
    for (int i = 0; i < rect.width * rect.height; i++) {
        const Cell *cell =
            canvas_cell(&rig->frame.canvas, rect.x + i % rect.width, rect.y + i / rect.width);
        count += cell->glyph == glyph;
    }
    return count;
}

Test(seven, every_stage_is_whole_and_still_whichever_node_is_followed) {
    Rig *rig = rig_open("7 --conversion 1", 80, 24);
    const Text lins = places_of_labels(rig);
    for (int followed = 0; followed <= BINARY_NODES; followed++) {
        Text with_root = {0};
        for (int stage = 1; stage <= 5; stage++) {
            const Text places = places_of_labels(rig);
            const Rect body = rig->frame.split.body;
            const bool is_gone = stage == 5 && strstr(unwrapped(rig->text), "is gone");
            cr_assert_eq(count_in(rig, ',', body), BINARY_NODES + (stage < 5), "%s", rig->text);
            cr_assert_eq(occurrences(rig->text, "last") -
                             occurrences(rig->frame.story.chars, "last"),
                         LEAVES, "%s", rig->text);
            cr_assert_eq(count_in(rig, U'▸', body), stage == 2 || stage == 3 ? LEAVES - 1 : 0);
            cr_assert(count_in(rig, '(', body) == !is_gone && count_in(rig, ')', body) == !is_gone,
                      "%s", rig->text);
            if (stage <= 3) {
                ASSERT_SAME(places.chars, lins.chars);
            } else if (stage == 4) {
                with_root = places;
            } else {
                ASSERT_SAME(places.chars, strchr(with_root.chars, ' ') + 1);
            }
            rig_press(rig, RIGHT);
        }
        rig_press(rig, HOME "\t");
    }
    rig_close(rig);
}

static void expect_whole_comparison(int one, int other, bool ordered) {
    Rig *rig = rig_open(
        spelled("7 -a %d --versus %d%s", one, other, ordered ? " --tree ordered" : ""), 80, 24);
    const Text first = places_of_labels(rig);
    cr_assert_eq(occurrences(first.chars, " "), BINARY_NODES + ordered, "%s", rig->text);
    do {
        const Text places = places_of_labels(rig);
        ASSERT_SAME(places.chars, first.chars);
        cr_assert_eq(count_in(rig, U'✓', rig->frame.split.body),
                     (int)rig->viewer.machine.count[COUNT_EMITTED], "%s", rig->text);
        ASSERT_HAS(rig->text, "  pushes  tests  assignments  steps");
        ASSERT_LACKS(rig->text, " more│");
        rig_assert_panes_apart(rig);
    } while (viewer_advance(&rig->viewer, true));
    rig_close(rig);
}

Test(seven, every_comparison_is_whole_and_still_on_both_trees) {
    for (int one = 1; one <= ALGORITHM_COUNT; one++) {
        for (int other = 1; other <= ALGORITHM_COUNT; other++) {
            if (one != other) {
                expect_whole_comparison(one, other, false);
                expect_whole_comparison(one, other, true);
            }
        }
    }
}

Test(seven, f_says_why_it_has_nothing_to_hide_and_changes_nothing) {
    static const char *const places[] = {"7 --conversion 2", "7 --conversion 2 --focus",
                                         "7 --versus 3 --step 9", "7 --versus 3 --focus"};
    for (int i = 0; i < LENGTH(places); i++) {
        Rig *rig = rig_open(places[i], 80, 24);
        const Text before = viewer_command(&rig->viewer);
        rig_press(rig, "f");
        const Text after = viewer_command(&rig->viewer);
        ASSERT_SAME(after.chars, before.chars);
        ASSERT_HAS(unwrapped(rig_screen(rig)), "with no code. Press");
        rig_close(rig);
    }
}

Test(seven, f_hides_the_code_of_a_wide_comparison_and_shows_it_again) {
    Rig *rig = rig_open("6 -a 4 --at 1+1+2+2 --versus 5", 120, 34);
    ASSERT_HAS(rig_screen(rig), "visit a[1..k]");
    rig_press(rig, "f");
    ASSERT_HAS(rig_screen(rig), "Algorithm 4 beside Algorithm 5");
    ASSERT_LACKS(rig->text, "visit a[1..k]");
    cr_assert_eq(occurrences(rig->text, "6,0"), 1);
    rig_press(rig, "f");
    ASSERT_HAS(rig_screen(rig), "visit a[1..k]");
    cr_assert_eq(occurrences(rig->text, "6,0"), 2);
    rig_close(rig);
}
