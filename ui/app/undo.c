#include "ui/app/undo.h"

#include "ui/state/slideshow.h"

bool undo_applies(const Viewer *viewer) {
    return !viewer->slideshow.is_on && !viewer->view.mode->asks;
}

Place undo_place(const Viewer *viewer) {
    return (Place){.position = viewer_position(viewer),
                   .pan = viewer->pan,
                   .picked = viewer->picked,
                   .picking = viewer->picking,
                   .folds = viewer->folds,
                   .done = viewer->view.mode->progress(viewer).done};
}

void undo_note_step(Viewer *viewer) {
    viewer->undo.last_move = MOVE_OTHER;
    if (!undo_applies(viewer)) {
        return;
    }
    const uint64_t done = viewer->view.mode->progress(viewer).done;
    Trail *trail = &viewer->undo.behind;
    while (trail->count > 0 && trail->places[trail->count - 1].was_left_backwards &&
           trail->places[trail->count - 1].done <= done) {
        trail->count--;
    }
}

static bool is_a_step(Action action) {
    return action == DO_STEP || action == DO_EVENT || action == DO_PAGE ||
           action == DO_COMPOSITION || action == DO_PLAY;
}

/* Each of these may change the view, as a pan unfolds the tree, and still leave the place. */
static bool looks_around(Action action) {
    return action == DO_PICK || action == DO_FOLD || action == DO_PAN_ACROSS ||
           action == DO_PAN_DOWN;
}

void undo_note(Viewer *viewer, Place before, const Request *request) {
    const Place after = undo_place(viewer);
    const Action action = request->action;
    const bool stays_in_mode =
        after.position.view.mode == before.position.view.mode && undo_applies(viewer);
    const bool has_not_left =
        stays_in_mode && (position_equal(&before.position, &after.position) ||
                          (looks_around(action) && after.done == before.done));
    if (has_not_left || action == DO_RETURN || action == DO_REDO) {
        return;
    }
    /* Playing from the end starts again, and that is no step forward. */
    const bool is_along_timeline = stays_in_mode && is_a_step(action);
    if (is_along_timeline && request->forward && after.done >= before.done) {
        undo_note_step(viewer);
        return;
    }
    before.was_left_backwards = is_along_timeline && !request->forward;
    if (!(before.was_left_backwards && viewer->undo.last_move == MOVE_BACK)) {
        trail_add(&viewer->undo.behind, &before);
    }
    /* The way ahead is kept, so that an f that was meant as F loses nothing. */
    viewer->undo.last_move = before.was_left_backwards ? MOVE_BACK : MOVE_OTHER;
}

bool undo_can_go(const Viewer *viewer, bool forward) {
    const Undo *undo = &viewer->undo;
    if (viewer->slideshow.is_on) {
        return !forward || (!viewer->slideshow.exploring &&
                            undo->explored_slide == viewer->slideshow.slide + 1);
    }
    return undo_applies(viewer) && (forward ? undo->ahead.count : undo->behind.count) > 0;
}

bool undo_is_worth_offering(const Viewer *viewer, bool forward) {
    const Undo *undo = &viewer->undo;
    if (forward) {
        return undo->last_move == MOVE_UNDO && undo_can_go(viewer, true);
    }
    for (int i = 0; i < undo->behind.count; i++) {
        if (!undo->behind.places[i].was_left_backwards) {
            return undo_applies(viewer);
        }
    }
    return false;
}

Text undo_whereabouts(const Viewer *viewer, Text counter) {
    const View *view = &viewer->view;
    const bool is_a_run = view->mode->seek == viewer_run_seek;
    Text text = text_of("%s", view->mode->name);
    if (view->mode->plays_alone) {
        text_add(&text, "%s%s", view->tree == TREE_ORDERED ? " on Lin's tree" : "",
                 view->focus ? " in focus" : "");
    }
    text_add(&text, ": n = %d", machine_n(&viewer->machine));
    if (is_a_run) {
        text_add(&text, ", Algorithm %d", viewer->machine.program->number);
    }
    if (counter.length > 0) {
        text_add(&text, ", %s", counter.chars);
    }
    return text;
}

static void open_place(Viewer *viewer, Place place) {
    /* A seed that has drawn an exercise must not draw it again. */
    place.position.view.draw = viewer->view.draw;
    viewer_open(viewer, &place.position);
    viewer->pan = place.pan;
    viewer->picked = place.picked;
    viewer->picking = place.picking;
    viewer->folds = place.folds;
}

static Place swap_with_trail(Viewer *viewer, bool forward) {
    Undo *undo = &viewer->undo;
    Trail *from = forward ? &undo->ahead : &undo->behind;
    const Place place = from->places[--from->count];
    Place left = undo_place(viewer);
    left.was_left_backwards = place.was_left_backwards;
    trail_add(forward ? &undo->behind : &undo->ahead, &left);
    return place;
}

static void go_back_to_slide(Viewer *viewer) {
    if (viewer->slideshow.exploring && !viewer->view.mode->asks) {
        viewer->undo.explored = undo_place(viewer);
        viewer->undo.explored_slide = viewer->slideshow.slide + 1;
    }
    slideshow_return(viewer);
}

void undo_go(Viewer *viewer, bool forward) {
    viewer->undo.last_move = MOVE_UNDO;
    if (!viewer->slideshow.is_on) {
        open_place(viewer, swap_with_trail(viewer, forward));
    } else if (forward) {
        open_place(viewer, viewer->undo.explored);
    } else {
        go_back_to_slide(viewer);
    }
}
