#include "ui/panes/scene.h"

#include <limits.h>
#include <stdlib.h>

#include "ui/figure/marks.h"
#include "ui/figure/tidy.h"

void scene_begin(Scene *scene, const Viewer *viewer) {
    scene->viewer = viewer;
    scene->machine = viewer->machine;
    scene->remark = NULL;
    scene->rival = NULL;
    card_clear(&scene->card, viewer_is_by_touch(viewer));
    scene->stack_is_secret = scene->sum_is_secret = scene->on_paper = false;
    scene->tree = viewer->view.tree;
    scene->spacing = USUAL_SPACING;
    scene->may_crowd = false;
    scene->hides_algorithm = false;
    scene->is_aimed = false;
    scene->figure.count = scene->legend.count = 0;
    scene->pan = scene->pan_least = scene->pan_most = (Point){0, 0};
}

void scene_hide_algorithm(Scene *scene) {
    scene->hides_algorithm = true;
    scene->pushless = *scene->machine.program;
    scene->pushless.ratio = TREE_MAX_N; /* no node passes so steep a test, so none is pushed */
    scene->machine.program = &scene->pushless;
    scene->machine.depth = 0;
}

bool scene_shows_array(const Scene *scene) {
    return !scene->hides_algorithm && scene->machine.program->uses_array;
}

void scene_aim(Scene *scene, Aim aim) {
    scene->is_aimed = true;
    scene->aim = aim;
}

void scene_aim_at_node(Scene *scene, Node node) {
    /* Lin's root is no stop of the tour, so the first stop stands for it. */
    const uint64_t stop = node.depth > 0 ? node_arrival(node) : 1;
    scene_aim(scene, (Aim){stop, stop});
}

uint64_t scene_stop(const Scene *scene) {
    return scene->is_aimed ? scene->aim.last : machine_stop(&scene->machine);
}

Cut scene_whole(const Scene *scene) {
    return cut_whole(machine_n(&scene->machine), scene->tree, scene->spacing);
}

Point scene_whole_size(const Scene *scene, Spacing spacing, int width, int height) {
    const Cut whole = cut_whole(machine_n(&scene->machine), scene->tree, spacing);
    Figure trial = {0};
    const bool fits = figure_fits(&trial, &whole, width, height);
    const Point size = fits ? (Point){trial.width, trial.height} : (Point){0, 0};
    figure_free(&trial);
    return size;
}

Spacing scene_closed_up(const Scene *scene, int least_gap, int width, int height) {
    for (Spacing spacing = scene->spacing; spacing.gap >= least_gap; spacing.gap--) {
        if (scene_whole_size(scene, spacing, width, height).x > 0) {
            return spacing;
        }
    }
    return scene->spacing;
}

Cut scene_page(Scene *scene, int width, int height) {
    if (scene->may_crowd && scene->tree == TREE_ORDERED) {
        scene->spacing = scene_closed_up(scene, 1, width, height);
    }
    const PageRoom room = {machine_n(&scene->machine), scene->tree, width, height, scene->spacing};
    Cut page = pager_page(&scene->pager, &scene->figure, room, scene_stop(scene));
    if (scene->is_aimed && scene->aim.first < page.first) {
        pager_stretch(&page, &scene->figure, room, scene->aim.first, scene->aim.last);
    }
    return page;
}

void scene_place(Scene *scene, Rect rect) {
    scene->view = rect;
    scene->origin = tidy_place(&scene->figure, rect.width, rect.height);
}

bool scene_can_pan(const Scene *scene) {
    return !point_equal(scene->pan_least, scene->pan_most);
}

/* Returns how far a span of `size` cells at `start` must move back to lie within 0 to `room`. */
static int overhang(int start, int size, int room) {
    return start - clamped(start, 0, room - size);
}

Point scene_way_to_a_node(const Scene *scene, Point pan) {
    const Figure *figure = &scene->figure;
    const Point origin = {scene->origin.x + scene->pan.x - pan.x,
                          scene->origin.y + scene->pan.y - pan.y};
    Point nearest = {INT_MAX, INT_MAX};
    for (const FigureNode *node = figure->nodes; node < figure->nodes + figure->count; node++) {
        const Rect label = tidy_label_rect(figure, node);
        const Point way = {overhang(origin.x + label.x, label.width, scene->view.width),
                           overhang(origin.y + label.y, 1, scene->view.height)};
        const bool is_nearer = abs(way.x) < abs(nearest.x) ||
                               (abs(way.x) == abs(nearest.x) && abs(way.y) < abs(nearest.y));
        if (is_nearer && !(node->marks & MARK_HIDDEN)) {
            nearest = way;
        }
    }
    return nearest.x == INT_MAX ? (Point){0, 0} : nearest;
}

unsigned scene_no_marks(const Scene *scene, Node node, unsigned marks) {
    (void)scene;
    (void)node;
    (void)marks;
    return 0;
}

static unsigned scene_marks(const Scene *scene, uint64_t stop, Node node) {
    const unsigned marks = marks_of(&scene->machine, stop, scene->figure.tree, node);
    return scene->remark ? scene->remark(scene, node, marks) : marks;
}

void scene_mark(Scene *scene) {
    const uint64_t stop = machine_stop(&scene->machine);
    Figure *figure = &scene->figure;
    for (int i = 0; i < figure->count; i++) {
        figure->nodes[i].marks = scene_marks(scene, stop, figure->nodes[i].node);
    }
    marks_colour_edges(figure);
}

void scene_path_above(const Scene *scene, NodeRow *row) {
    const Figure *figure = &scene->figure;
    const uint64_t stop = machine_stop(&scene->machine);
    Path path;
    path_to_stop(&path, figure->n, figure->tree, node_arrival(figure->nodes[0].node));
    row->count = path.length - 1;
    for (int i = 0; i < row->count; i++) {
        row->items[i] = (RowItem){.label = path.nodes[i].label,
                                  .marks = scene_marks(scene, stop, path.nodes[i]),
                                  .alone = i == 0 || i == row->count - 1};
    }
}
