/* Folding hides no mark of a node that is drawn, and a count of marks says what it does hide. */
#include <stdlib.h>

#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "ui/base/unicode.h"

static const char *const trees[] = {"binary", "ordered"};

static uint32_t glyph_at(const Rig *rig, int x, int y) {
    return canvas_cell(&rig->frame.canvas, x, y)->glyph;
}

static bool is_dot(uint32_t glyph) {
    return glyph == U'●' || glyph == U'○';
}

/* Returns the dot that the screen has under the node, or a blank. A stub's follows its slash. */
static uint32_t dot_under(const Rig *rig, const FigureNode *node) {
    const Scene *scene = &rig->frame.scenes[0];
    const int y = scene->view.y + scene->origin.y + scene->figure.pitch * node->level + 1;
    int x = scene->view.x + scene->origin.x + node->column;
    while (node->folded && glyph_at(rig, x - 1, y) != '/') {
        x--;
    }
    return is_dot(glyph_at(rig, x, y)) ? glyph_at(rig, x, y) : ' ';
}

/* At the end of a run, checks every node by the two rules. Returns how many stubs have `counted`.
 */
static int check_dots(const char *arguments, int ratio, int rival_ratio, uint32_t counted) {
    Rig *rig = rig_open(arguments, 80, 24);
    rig_press(rig, END);
    const char *screen = rig_screen(rig);
    const Figure *figure = &rig->frame.scenes[0].figure;
    int stubs = 0;
    for (const FigureNode *node = figure->nodes; node < figure->nodes + figure->count; node++) {
        const Label label = node->node.label;
        uint32_t wanted = ' ';
        if (node->node.depth > 0 && ratio * label.x <= label.y) {
            wanted = rival_ratio * label.x <= label.y ? U'●' : U'○';
        }
        cr_assert_eq(dot_under(rig, node), wanted, "at %d,%d:\n%s", label.x, label.y, screen);
        stubs += node->folded && wanted == counted ? 1 : 0;
    }
    rig_close(rig);
    return stubs;
}

Test(folds, every_node_on_screen_has_its_dot) {
    for (int tree = 0; tree < LENGTH(trees); tree++) {
        int stubs = 0;
        for (int n = 1; n <= 14; n++) {
            for (int ratio = 1; ratio <= 3; ratio++) {
                stubs += check_dots(spelled("%d -a %d --tree %s", n, ratio, trees[tree]), ratio,
                                    ratio, U'●');
            }
        }
        cr_assert_gt(stubs, 0);
    }
}

Test(folds, a_comparisons_stub_has_its_hollow_dot) {
    int stubs = 0;
    for (int run = 0; run < 2 * 20; run++) {
        stubs += check_dots(spelled("%d -a 1 --versus 3 --tree %s", 7 + run / 2, trees[run % 2]), 1,
                            3, U'○');
    }
    cr_assert_gt(stubs, 0);
}

Test(folds, a_stub_and_the_path_have_their_dots_on_paper) {
    ASSERT_HAS(OUTPUT_OF("partree snapshot 9 -a 2 --at 9 --width 50"), " /@22\\");
    ASSERT_HAS(OUTPUT_OF("partree snapshot 9 -a 2 --at 9 --width 50 --tree ordered"), "/@2");
    ASSERT_HAS(OUTPUT_OF("partree snapshot 9 -a 2 --at 9 --width 50 --format dot"),
               "1,7\\n●\\n22 leaves");
    ASSERT_HAS(OUTPUT_OF("partree snapshot 90 -a 2 --at 90 --width 80"), "root: 1,89@ ");
}

static int dots_in_the_tree(const Rig *rig) {
    const Rect view = rig->frame.scenes[0].view;
    int dots = 0;
    for (int i = 0; i < view.width * view.height; i++) {
        dots += glyph_at(rig, view.x + i % view.width, view.y + i / view.width) == U'●' ? 1 : 0;
    }
    return dots;
}

/* Returns the number that stands just before `words`, or 0 if the text lacks them. */
static int number_before(const char *text, const char *words) {
    const char *at = strstr(text, words);
    while (at && is_digit(at[-1])) {
        at--;
    }
    return at ? (int)strtol(at, NULL, 10) : 0;
}

Test(folds, the_counter_of_dots_says_how_many_are_folded) {
    for (int run = 0; run < 2 * 4; run++) {
        Rig *rig = rig_open(spelled("%d -a 2 --tree %s", 6 + run / 2, trees[run % 2]), 90, 24);
        while (!machine_finished(&rig->viewer.machine)) {
            rig_press(rig, DOWN);
            const char *screen = rig_screen(rig);
            ASSERT_HAS(screen, "● pushed");
            const char *row = strstr(screen, "● pushed");
            row = spelled("%.*s", (int)strcspn(row, "\n"), row);
            cr_assert_eq(number_before(row, " of "),
                         dots_in_the_tree(rig) + number_before(row, " folded"), "%s", screen);
        }
        rig_close(rig);
    }
}

Test(folds, a_counter_with_no_room_to_say_so_counts_no_dots) {
    Rig *rig = rig_open("30 -a 2 --at 30", 80, 24);
    ASSERT_HAS(rig_screen(rig), "│   pushed 1885 of 1885");
    ASSERT_HAS(rig_screen(rig), "Path  1,29● ");
    rig_close(rig);
}

Test(folds, the_rule_of_the_pushes_counts_the_dots_that_are_folded) {
    for (int run = 0; run < 3 * 9; run++) {
        const char *place = spelled("%d --why pushes --ratio %d", 4 + run / 3, 1 + run % 3);
        Rig *rig = rig_open(place, run % 2 ? 80 : 60, run % 2 ? 24 : 18);
        const char *words = strstr(unwrapped(rig_screen(rig)), "That puts");
        cr_assert_eq(number_before(words, " node"),
                     dots_in_the_tree(rig) + number_before(words, " of them folded away"), "%s",
                     rig_screen(rig));
        rig_close(rig);
    }
    ASSERT_HAS(OUTPUT_OF("partree snapshot 8 -a 2 --why pushes"), "@ under 10 nodes. ");
    ASSERT_HAS(unwrapped(OUTPUT_OF("partree snapshot 20 -a 2 --why pushes")), "them folded away");
    ASSERT_HAS(unwrapped(OUTPUT_OF("partree snapshot 8 -a 2 --why pushes --frame 1 --width 40")),
               "them folded away");
}
