#include "ui/explore.h"

#include "tree/seek.h"
#include "ui/prompt.h"
#include "ui/screen.h"

enum { PAN_COLUMNS = 8, PAN_ROWS = 2 };

/* Keys come in bursts with no drawing between them, so the last frame may be out of date. */
static const Figure *current_figure(const Viewer *viewer, Frame *frame) {
    screen_draw(frame, viewer);
    return &frame->trees[0].figure;
}

void explore_pick(Viewer *viewer, Frame *frame, bool forward) {
    const Figure *figure = current_figure(viewer, frame);
    const bool converting = viewer->view.mode == MODE_CONVERSION;
    int index = figure_find_marked(figure, MARK_PICKED);
    index = index == NO_NODE ? figure_find_marked(figure, MARK_CURRENT) : index;
    for (int tried = 0; tried < figure->count; tried++) {
        index = (index + (forward ? 1 : 2 * figure->count - 1)) % figure->count;
        const FigureNode *node = &figure->nodes[index];
        if (converting || node->folded || node->first_child != NO_NODE) {
            *(converting ? &viewer->view.marked : &viewer->picked) = node_id(node->node);
            viewer->picking = !converting;
            viewer->pan = (Point){0, 0};
            return;
        }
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

void explore_fold(Viewer *viewer, Frame *frame) {
    const Figure *figure = current_figure(viewer, frame);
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

void explore_pan(Viewer *viewer, Frame *frame, Point direction, bool by_wheel) {
    const Figure *figure = current_figure(viewer, frame);
    const Point least = frame->pan_least;
    const Point most = frame->pan_most;
    if (least.x == most.x && least.y == most.y) {
        if (!frame->trees[0].whole && figure_has_stub(figure) && viewer->folds.count == 0) {
            viewer_notify(viewer, ROLE_STRONG,
                          text_of("The tree is unfolded, for panning. Press u to fold it again."));
            explore_unfold(viewer);
        }
        return;
    }
    /* Most mice have one wheel, and the trees are far wider than they are tall. */
    if (by_wheel && least.y == most.y) {
        direction = (Point){direction.x + direction.y, 0};
    }
    viewer->pan.x = clamped(clamped(viewer->pan.x, least.x, most.x) + PAN_COLUMNS * direction.x,
                            least.x, most.x);
    viewer->pan.y =
        clamped(clamped(viewer->pan.y, least.y, most.y) + PAN_ROWS * direction.y, least.y, most.y);
}

/* The value that a click stands for, on a bar that runs from 0 to `total`. */
static uint64_t along_bar(const Hit *bar, Point at, uint64_t total) {
    const uint64_t last = (uint64_t)larger(bar->rect.width - 1, 1);
    return ((uint64_t)(at.x - bar->rect.x) * total + last / 2) / last;
}

static void click_conversion(Viewer *viewer, const Hit *hit, Point at) {
    if (hit->kind == HIT_BAR) {
        viewer->view.stage =
            (Stage)(STAGE_ORDERED + along_bar(hit, at, STAGE_ROOT_DELETED - STAGE_ORDERED));
    } else {
        viewer->view.marked = hit->value;
    }
    viewer_moved(viewer);
}

static void click_line(Viewer *viewer, int line) {
    Text error;
    if (!prompt_run_to_line(viewer, line, true, &error)) {
        viewer_notify(viewer, ROLE_STRONG, error);
    }
}

void explore_click(Viewer *viewer, Frame *frame, Point at) {
    Machine *machine = &viewer->machine;
    const int n = machine_n(machine);
    screen_draw(frame, viewer);
    const Hit *hit = frame_hit_at(frame, at);
    if (!hit) {
        return;
    }
    viewer->playing = false;
    if (viewer->view.mode == MODE_CONVERSION) {
        click_conversion(viewer, hit, at);
    } else if (hit->kind == HIT_STUB || hit->kind == HIT_FORK) {
        set_fold(viewer, hit->value, hit->kind == HIT_STUB);
    } else if (hit->kind == HIT_LINE) {
        click_line(viewer, (int)hit->value);
    } else {
        if (hit->kind == HIT_NODE) {
            seek_visit(machine, node_with_id(n, hit->value));
        } else {
            seek_step(machine, along_bar(hit, at, machine_last_step(machine)));
        }
        viewer_moved(viewer);
    }
}
