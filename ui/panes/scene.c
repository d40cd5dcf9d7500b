#include "ui/panes/scene.h"

#include "ui/figure/marks.h"

void scene_begin(Scene *scene, const Viewer *viewer) {
    scene->viewer = viewer;
    scene->machine = viewer->machine;
    scene->remark = NULL;
    scene->figure.count = scene->legend.count = 0;
    scene->pan_least = scene->pan_most = (Point){0, 0};
}

void scene_hide_stack(Scene *scene) {
    scene->unstacked = *scene->machine.program;
    scene->unstacked.ratio = TREE_MAX_N;
    scene->machine.program = &scene->unstacked;
    scene->machine.depth = 0;
}

bool scene_has_stack(const Scene *scene) {
    return scene->machine.program != &scene->unstacked;
}

Cut scene_page(Scene *scene, int width, int height) {
    const PageRoom room = {machine_n(&scene->machine), scene->viewer->view.tree, width, height};
    return pager_page(&scene->pager, &scene->figure, room, machine_stop(&scene->machine));
}

unsigned scene_marks(const Scene *scene, uint64_t stop, Node node) {
    const unsigned marks = marks_of(&scene->machine, stop, scene->figure.tree, node);
    return scene->remark ? scene->remark(scene->viewer, node, marks) : marks;
}

void scene_mark(Scene *scene) {
    const uint64_t stop = machine_stop(&scene->machine);
    Figure *figure = &scene->figure;
    for (int i = 0; i < figure->count; i++) {
        figure->nodes[i].marks = scene_marks(scene, stop, figure->nodes[i].node);
    }
    marks_colour_edges(figure);
}

void scene_path_above(const Scene *scene, Path *path) {
    const Figure *figure = &scene->figure;
    path_to_stop(path, figure->n, figure->tree, node_arrival(figure->nodes[0].node));
}
