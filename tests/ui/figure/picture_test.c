/* Reads the tree off the screen as a student would, and holds it to sums listed by brute force. */
#include <stdlib.h>

#include "tests/support/brute.h"
#include "tests/support/rig.h"
#include "ui/base/unicode.h"
#include "ui/figure/tidy.h"

/* The cells of the tree, which other panes may come close to but not enter. */
typedef struct {
    const Canvas *canvas;
    const Figure *figure;
    Point origin;
} Picture;

static Picture picture_of(Rig *rig) {
    rig_screen(rig);
    const Scene *scene = &rig->frame.scenes[0];
    cr_assert(scene->whole, "%s", rig->text);
    return (Picture){&rig->frame.canvas,
                     &scene->figure,
                     {scene->view.x + scene->origin.x, scene->view.y + scene->origin.y}};
}

/* Returns the cell that lies `across` and `down` from the middle of the node's label. */
static const Cell *cell_near(Picture picture, const FigureNode *node, int across, int down) {
    return canvas_cell(picture.canvas, picture.origin.x + node->column + across,
                       picture.origin.y + picture.figure->pitch * node->level + down);
}

static bool is_coloured_as_a_part(const Cell *cell) {
    return cell->role == ROLE_STACK_CELL || cell->role == ROLE_CURRENT_CELL ||
           cell->role == ROLE_DIRECT;
}

static void check_coloured_labels(Picture picture, const Composition *sum, const char *screen) {
    int found = 0;
    for (int i = 0; i < picture.figure->count; i++) {
        const FigureNode *node = &picture.figure->nodes[i];
        if (is_coloured_as_a_part(cell_near(picture, node, 0, 0))) {
            const int x = (int)cell_near(picture, node, -1, 0)->glyph - '0';
            cr_assert(found < sum->count && x == sum->parts[found], "%s", screen);
            found++;
        }
    }
    cr_assert_eq(found, sum->count, "%s", screen);
}

static void check_ticks(Picture picture, int emitted, const char *screen) {
    int leaves = 0;
    for (int i = 0; i < picture.figure->count; i++) {
        const FigureNode *node = &picture.figure->nodes[i];
        if (cell_near(picture, node, 1, 0)->glyph == '0') {
            const Cell *under = cell_near(picture, node, 0, 1);
            leaves++;
            cr_assert_eq(under->glyph == U'✓', leaves <= emitted, "%s", screen);
            cr_assert_eq(under->role == ROLE_STRONG, leaves == emitted, "%s", screen);
        }
    }
}

enum { WEST, EAST, NORTH, SOUTH };

/* Returns the cell's line towards `side`: '0' for none, '1' for light and '3' for heavy. */
static int arm_of(const Cell *cell, int side) {
    const char *arms = unicode_arms(cell->glyph);
    return arms ? (unsigned char)arms[side] : '0';
}

static bool is_dot(const Cell *cell) {
    return cell->glyph == U'●' || cell->glyph == U'○';
}

static bool is_above_current_node(Picture picture, int index) {
    const FigureNode *nodes = picture.figure->nodes;
    int at = 0;
    while (cell_near(picture, &nodes[at], -2, 0)->glyph != '<') {
        at++;
    }
    while (at != NO_NODE && at != index) {
        at = nodes[at].parent;
    }
    return at == index;
}

/* The edge to the node must be unbroken, and heavy just if it leads to the current leaf. */
static void check_edge(Picture picture, int index, const char *screen) {
    const FigureNode *node = &picture.figure->nodes[index];
    const FigureNode *parent = &picture.figure->nodes[node->parent];
    const bool is_heavy = is_above_current_node(picture, index);
    const int across = node->column - parent->column;
    for (int down = 1; down < picture.figure->pitch; down++) {
        const Cell *cell = cell_near(picture, parent, across, down);
        cr_assert(is_dot(cell) || arm_of(cell, SOUTH) == (is_heavy ? '3' : '1'), "%s", screen);
    }
    for (int x = smaller(across, 0); x < larger(across, 0); x++) {
        const Cell *west = cell_near(picture, parent, x, 1);
        const Cell *east = cell_near(picture, parent, x + 1, 1);
        const int arm = is_dot(west) ? arm_of(east, WEST) : arm_of(west, EAST);
        cr_assert(is_dot(east) || arm == arm_of(east, WEST), "%s", screen);
        cr_assert(is_heavy ? arm == '3' : arm != '0', "%s", screen);
    }
    const Cell *junction = cell_near(picture, parent, 0, 1);
    cr_assert(is_dot(junction) || arm_of(junction, NORTH) != '0', "%s", screen);
}

static void check_each_sum(int n, const char *options, int width, int height) {
    const Brute sums = brute_list(n, 1, 1);
    Rig *rig = rig_open(spelled("%d %s", n, options), width, height);
    for (int rank = 1; rank <= sums.count; rank++) {
        rig_press(rig, "]");
        const Picture picture = picture_of(rig);
        check_coloured_labels(picture, &sums.at[rank - 1], rig->text);
        check_ticks(picture, rank, rig->text);
        for (int i = 1; i < picture.figure->count; i++) {
            check_edge(picture, i, rig->text);
        }
    }
    rig_close(rig);
}

Test(picture, its_colours_spell_the_sum_and_its_heavy_line_leads_to_the_leaf) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        for (int ordered = 0; ordered <= 1; ordered++) {
            const char *options =
                spelled("-a %d --tree %s", algorithm, ordered ? "ordered" : "binary");
            check_each_sum(1, options, 80, 24);
            check_each_sum(6, options, 80, 24);
            check_each_sum(6, options, 150, 50);
            check_each_sum(8, options, 200, 40);
        }
    }
}
