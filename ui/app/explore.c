#include "ui/app/explore.h"

#include "tree/seek.h"
#include "ui/app/prompt.h"

enum { PAN_COLUMNS = 8, PAN_ROWS = 2 };

void explore_pick(Viewer *viewer, const Frame *frame, bool forward) {
    const Figure *figure = &frame->scenes[0].figure;
    const int index = figure_find_beside_chosen(figure, forward, true);
    if (index != NO_NODE) {
        viewer_moved(viewer);
        viewer->picked = node_id(figure->nodes[index].node);
        viewer->picking = true;
    }
}

static void set_fold(Viewer *viewer, uint64_t id, bool open) {
    const Node node = node_with_id(machine_n(&viewer->machine), id);
    if (!open && node_holds_stop(node, viewer->view.tree, machine_stop(&viewer->machine))) {
        viewer_notify(viewer, ROLE_STRONG,
                      text_of("The current node lies under this one, so it stays open."));
        return;
    }
    folds_set(&viewer->folds, id, open);
    viewer->picking = true;
    viewer->picked = id;
    viewer->pan = (Point){0, 0};
}

void explore_fold(Viewer *viewer, const Frame *frame) {
    const Figure *figure = &frame->scenes[0].figure;
    const int picked = viewer->picking ? figure_find(figure, viewer->picked) : NO_NODE;
    if (picked == NO_NODE) {
        explore_pick(viewer, frame, true);
    } else {
        set_fold(viewer, viewer->picked, figure->nodes[picked].folded > 0);
    }
}

void explore_unfold(Viewer *viewer) {
    if (machine_n(&viewer->machine) > LINKED_MAX_N && viewer->folds.count == 0) {
        viewer_notify(viewer, ROLE_ERROR,
                      text_of("The whole tree unfolds up to n = %d. Tab and Enter open one fold at "
                              "a time.",
                              LINKED_MAX_N));
    }
    viewer->view.unfolded = !viewer->view.unfolded && machine_n(&viewer->machine) <= LINKED_MAX_N;
    viewer->folds.count = 0;
    viewer_moved(viewer);
}

/* Pans past rows that show no node. The pan stays as it is if only such rows remain. */
static Point panned_down(const Scene *scene, int rows) {
    Point pan = scene->pan;
    const int end = rows > 0 ? scene->pan_most.y : scene->pan_least.y;
    while (pan.y != end) {
        pan.y = clamped(pan.y + rows, scene->pan_least.y, scene->pan_most.y);
        if (point_equal(scene_way_to_a_node(scene, pan), (Point){0, 0})) {
            return pan;
        }
    }
    return scene->pan;
}

void explore_pan(Viewer *viewer, const Frame *frame, Point direction, bool by_wheel) {
    const Scene *scene = &frame->scenes[0];
    if (!scene_can_pan(scene)) {
        if (!scene->whole && figure_has_stub(&scene->figure) && viewer->folds.count == 0) {
            viewer_notify(viewer, ROLE_STRONG,
                          text_of("The tree is unfolded, for panning. Press u to fold it again."));
            explore_unfold(viewer);
        }
        return;
    }
    /* Most mice have one wheel, and the trees are far wider than they are tall. */
    if (by_wheel && scene->pan_least.y == scene->pan_most.y) {
        direction = (Point){direction.x + direction.y, 0};
    }
    /* The move starts from what is on screen, which after a resize may not be the viewer's pan. */
    if (direction.y != 0) {
        viewer->pan = panned_down(scene, PAN_ROWS * direction.y);
    } else {
        viewer->pan = (Point){scene->pan.x + PAN_COLUMNS * direction.x, scene->pan.y};
    }
}

/* The value that a click stands for, on a bar that runs from 0 to `total`. */
static uint64_t along_bar(const Hit *bar, Point at, uint64_t total) {
    const uint64_t last = (uint64_t)larger(bar->rect.width - 1, 1);
    return ((uint64_t)(at.x - bar->rect.x) * total + last / 2) / last;
}

static void click_line(Viewer *viewer, int line) {
    Text error;
    if (!prompt_run_to_line(viewer, line, true, &error)) {
        viewer_notify(viewer, ROLE_STRONG, error);
    }
}

void explore_click(Viewer *viewer, const Frame *frame, Key click) {
    Machine *machine = &viewer->machine;
    const Mode *mode = viewer->view.mode;
    const Hit *hit = frame_hit_by(frame, click);
    if (!hit) {
        return;
    }
    switch (hit->kind) {
    case HIT_STUB:
    case HIT_FORK:
        set_fold(viewer, hit->value, hit->kind == HIT_STUB);
        break;
    case HIT_LINE:
        click_line(viewer, (int)hit->value);
        break;
    case HIT_NODE:
        seek_visit(machine, node_with_id(machine_n(machine), hit->value));
        viewer_moved(viewer);
        break;
    case HIT_BAR:
        viewer_seek(viewer, along_bar(hit, click.at, mode->progress(viewer).total));
        break;
    case HIT_CHOICE:
    case HIT_KEY:
    case HIT_STACK:
    case HIT_CELL:
        return; /* these mean something only to the mode that adds them */
    }
    viewer->playing = false;
}
