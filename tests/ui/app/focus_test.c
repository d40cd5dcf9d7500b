/* The projector's view at 80x24: the whole tree, standing still, with all that goes with it. */
#include "tests/support/brute.h"
#include "tests/support/rig.h"

/* Returns the screen with all blanked but the labels of the nodes that take a click. */
static const char *labels_in_place(const Rig *rig, int *count) {
    static char cells[24][80 + 1];
    memset(cells, ' ', sizeof cells);
    *count = 0;
    for (const Hit *hit = rig->frame.hits; hit < rig->frame.hits + rig->frame.hit_count; hit++) {
        cr_assert_neq(hit->kind, HIT_STUB, "%s", rig->text);
        for (int x = hit->rect.x; hit->kind == HIT_NODE && x < hit->rect.x + hit->rect.width; x++) {
            cells[hit->rect.y][x] = (char)canvas_cell(&rig->frame.canvas, x, hit->rect.y)->glyph;
        }
        *count += hit->kind == HIT_NODE;
    }
    return spelled("%.*s", (int)sizeof cells, (const char *)cells);
}

static const char *sum_text(const Composition *sum) {
    Text text = {0};
    for (int i = 0; i < sum->count; i++) {
        text_add(&text, "%s%d", i > 0 ? "+" : "", sum->parts[i]);
    }
    return spelled("%s", text.chars);
}

static void check_step(Rig *rig, Brute sums) {
    const Machine *machine = &rig->viewer.machine;
    const char *screen = rig->text;
    const char *body = spelled("%.*s", (int)(strstr(screen, "\n─ ") + 1 - screen), screen);
    const int emitted = (int)machine->count[COUNT_EMITTED];
    rig_assert_panes_apart(rig);
    ASSERT_LACKS(body, "⋮");
    ASSERT_LACKS(body, "…");
    ASSERT_LACKS(body, " more");
    ASSERT_HAS(unwrapped(screen), rig->frame.story.chars);
    cr_assert_gt(rig->frame.story.length, 0);
    for (int i = 0; i < machine->depth && !machine->program->uses_array; i++) {
        const Label label = machine->stack[i].label;
        cr_assert(strstr(body, spelled("│[%d,%d]│", label.x, label.y)) ||
                      strstr(body, spelled("↓[%d,%d]↓", label.x, label.y)),
                  "%s", screen);
    }
    cr_assert_eq(occurrences(body, "[x="), machine->program->uses_array ? machine->depth : 0);
    if (machine->line > 0) {
        const bool shows_sum =
            strstr(body, "Sum ") || strstr(body, "So far, with ") ||
            strstr(body, machine->program->uses_array ? "Array a" : "The sum so far");
        cr_assert(shows_sum, "%s", screen);
        const char *line = machine_line(machine)->text;
        ASSERT_HAS(body, spelled(">%2d %.*s", machine->line, (int)strlen("while v has"), line));
    }
    for (int rank = larger(1, emitted - 4); rank <= emitted; rank++) {
        ASSERT_HAS(body, spelled(" %s\n", sum_text(&sums.at[rank - 1])));
    }
}

static void step_through(int n, const char *tree, int nodes) {
    const Brute sums = brute_list(n, 1, 1);
    const char *first = NULL;
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Rig *rig = rig_open(spelled("%d -a %d --tree %s --focus", n, algorithm, tree), 80, 24);
        do {
            int count = 0;
            rig_screen(rig);
            const char *labels = labels_in_place(rig, &count);
            first = first ? first : labels;
            cr_assert_eq(count, nodes, "%s", rig->text);
            cr_assert_str_eq(labels, first, "a node has moved:\n%s", rig->text);
            check_step(rig, sums);
        } while (viewer_advance(&rig->viewer, true));
        rig_close(rig);
    }
}

Test(focus, the_binary_tree_is_whole_and_still_up_to_eight) {
    for (int n = 1; n <= 8; n++) {
        step_through(n, "binary", 2 * brute_count(n, 1, 1) - 1);
    }
}

Test(focus, lins_tree_is_whole_and_still_up_to_seven) {
    for (int n = 1; n <= 7; n++) {
        step_through(n, "ordered", 2 * brute_count(n, 1, 1));
    }
}

static bool shows_a_fold(Rig *rig) {
    return strchr(rig_screen(rig), '\\') || strstr(rig->text, " Path ");
}

Test(focus, the_footer_offers_it_just_where_it_would_unfold_the_tree) {
    static const Point sizes[] = {{80, 24}, {60, 18}, {100, 30}, {132, 40}};
    int offers = 0;
    for (int i = 0; i < 2 * LENGTH(sizes); i++) {
        for (int n = 5; n <= 10; n++) {
            Rig *rig = rig_open(spelled("%d --step 9 --tree %s", n, i % 2 ? "ordered" : "binary"),
                                sizes[i / 2].x, sizes[i / 2].y);
            const bool was_folded = shows_a_fold(rig);
            const bool offered = strstr(rig->text, "f whole tree") != NULL;
            rig_press(rig, "f");
            cr_assert_eq(offered, was_folded && !shows_a_fold(rig), "%s", rig->text);
            offers += offered;
            rig_close(rig);
        }
    }
    cr_assert_geq(offers, 3);
}
