#include "ui/app/undo.h"

#include "ui/app/screen.h"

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
    const uint64_t done = viewer->view.mode->progress(viewer).done;
    Trail *trail = &viewer->behind;
    viewer->is_looking_back = false;
    while (undo_applies(viewer) && trail->count > 0 &&
           trail->places[trail->count - 1].was_left_backwards &&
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
    if (!(before.was_left_backwards && viewer->is_looking_back)) {
        trail_add(&viewer->behind, &before);
    }
    viewer->is_looking_back = before.was_left_backwards;
    if (!before.was_left_backwards) {
        viewer->ahead.count = 0;
    }
}

bool undo_can_go(const Viewer *viewer, bool forward) {
    return undo_applies(viewer) && (forward ? viewer->ahead.count : viewer->behind.count) > 0;
}

bool undo_is_worth_offering(const Viewer *viewer, bool forward) {
    bool has_more_than_looks = forward;
    for (int i = 0; i < viewer->behind.count && !has_more_than_looks; i++) {
        has_more_than_looks = !viewer->behind.places[i].was_left_backwards;
    }
    return has_more_than_looks && undo_can_go(viewer, forward);
}

/* "the walk in focus: n = 8, Algorithm 1, step 42 of 219" */
static Text whereabouts(const Viewer *viewer, Frame *frame) {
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
    screen_arrange(frame, viewer);
    if (frame->counter.length > 0) {
        text_add(&text, ", %s", frame->counter.chars);
    }
    return text;
}

void undo_go(Viewer *viewer, Frame *frame, bool forward) {
    Trail *from = forward ? &viewer->ahead : &viewer->behind;
    Place place = from->places[--from->count];
    Place left = undo_place(viewer);
    left.was_left_backwards = place.was_left_backwards;
    trail_add(forward ? &viewer->behind : &viewer->ahead, &left);

    /* A seed that has drawn an exercise must not draw it again. */
    place.position.view.draw = viewer->view.draw;
    viewer_open(viewer, &place.position);
    viewer->pan = place.pan;
    viewer->picked = place.picked;
    viewer->picking = place.picking;
    viewer->folds = place.folds;
    viewer->is_looking_back = false;
    viewer_notify(
        viewer, ROLE_STRONG,
        text_of("%s to %s.", forward ? "Forward" : "Back", whereabouts(viewer, frame).chars));
}
