#include "ui/app/control.h"

#include "tree/seek.h"
#include "ui/app/explore.h"
#include "ui/app/help.h"
#include "ui/app/keys.h"
#include "ui/app/prompt.h"
#include "ui/app/screen.h"
#include "ui/app/undo.h"
#include "ui/base/unicode.h"
#include "ui/state/slideshow.h"

static bool at_end(const Viewer *viewer) {
    const Progress progress = viewer->view.mode->progress(viewer);
    return progress.done == progress.total;
}

void control_tick(Viewer *viewer) {
    viewer->playing = viewer_advance(viewer, true) && !at_end(viewer);
    undo_note_step(viewer);
}

static void travel(Viewer *viewer, Action action, bool forward) {
    const Mode *mode = viewer->view.mode;
    viewer->playing = false;
    if (action == DO_ENDS) {
        viewer_seek(viewer, forward ? mode->progress(viewer).total : 0);
    } else if (action == DO_STEP) {
        viewer_advance(viewer, forward);
    } else if (action == DO_STEP_OVER) {
        seek_over_subtree(&viewer->machine, viewer->view.tree);
    } else {
        const Counter counter = action == DO_COMPOSITION ? COUNT_EMITTED : COUNT_EVENTS;
        if (forward) {
            seek_next(&viewer->machine, counter);
        } else {
            seek_previous(&viewer->machine, counter);
        }
    }
    viewer_moved(viewer);
}

static void turn_slide(Viewer *viewer, Frame *frame, bool forward) {
    screen_arrange(frame, viewer);
    slideshow_turn(viewer, frame->caption_pages, forward);
}

/* Returns NULL outside a lesson. */
static const Mode *mode_of_slide(const Viewer *viewer) {
    const Slide *slide = slideshow_slide(viewer);
    return slide ? slide->position.view.mode : NULL;
}

/* Closing a mode goes back to the walk, or else to the view or the slide that it was opened over.
 */
static void close_mode(Viewer *viewer) {
    const Mode *behind = mode_of_slide(viewer);
    if (viewer->view.mode == &mode_code && viewer->view.code.behind) {
        viewer_set_mode(viewer, viewer->view.code.behind);
    } else if (!behind || behind == &mode_walk || slideshow_shows_its_slide(viewer)) {
        viewer_set_mode(viewer, &mode_walk);
    } else {
        slideshow_return(viewer);
    }
}

/* A presenter's clicker may send Esc by itself, so Esc never closes the slide's own mode. */
static void close_topmost(Viewer *viewer) {
    if (viewer->picking) {
        viewer_moved(viewer);
    } else if (viewer->view.mode != &mode_walk && viewer->view.mode != mode_of_slide(viewer)) {
        close_mode(viewer);
    }
}

static void toggle_play(Viewer *viewer) {
    const bool play = !viewer->playing;
    if (play && at_end(viewer)) {
        travel(viewer, DO_ENDS, false);
    }
    viewer->playing = play;
}

static void change_speed(Viewer *viewer, bool faster) {
    viewer_change_speed(viewer, faster);
    viewer_notify(
        viewer, ROLE_STRONG,
        text_of("Playing takes a step every %g s.", viewer_step_milliseconds(viewer) / 1000.0));
}

/* A clicker's blanking key sends . or b, and the class should see no message for it. */
static void hint_at_idle_key(Viewer *viewer, Key key) {
    char name[UTF8_BYTES];
    if (key.pasted || !key_is_character(key) || key.code == '.' || key.code == 'b') {
        return;
    }
    unicode_encode(key.code, name);
    const bool capital = key.code >= 'A' && key.code <= 'Z';
    Text hint = text_of("The key %s does nothing here. ", name);
    const bool beyond_ascii = key.code >= 0x80;
    if (beyond_ascii) {
        text_add(&hint, "The letter keys need a Latin keyboard layout. ");
    }
    text_add(&hint, "%s? lists the keys.", capital ? "Is Caps Lock on? " : "");
    viewer_notify(viewer, ROLE_STRONG, hint);
}

static void say_where_it_landed(Viewer *viewer, Frame *frame, bool forward) {
    /* A slide says so itself, and a notice would hide its caption. */
    if (!slideshow_shows_its_slide(viewer)) {
        screen_arrange(frame, viewer);
        viewer_notify(viewer, ROLE_STRONG,
                      text_of("%s to %s.", forward ? "Forward" : "Back",
                              undo_whereabouts(viewer, frame->counter).chars));
    }
}

static void go_back_or_forward(Viewer *viewer, Frame *frame, const Request *request) {
    const bool forward = request->action == DO_REDO;
    if (undo_can_go(viewer, forward)) {
        undo_go(viewer, forward);
        say_where_it_landed(viewer, frame, forward);
    } else if (forward) {
        viewer_notify(viewer, ROLE_STRONG,
                      text_of("F goes forward only after Backspace. For f, is Caps Lock on?"));
    } else {
        hint_at_idle_key(viewer, request->key);
    }
}

/* What a request does unless the mode takes it. */
static void act(Viewer *viewer, Frame *frame, const Request *request) {
    const bool forward = request->forward;
    const int sign = forward ? 1 : -1;
    const bool wheel = key_is_wheel(request->key);
    View *view = &viewer->view;
    switch (request->action) {
    case DO_PAGE:
        turn_slide(viewer, frame, forward);
        break;
    case DO_STEP:
    case DO_EVENT:
    case DO_COMPOSITION:
    case DO_STEP_OVER:
    case DO_ENDS:
        travel(viewer, request->action, forward);
        break;
    case DO_PLAY:
        toggle_play(viewer);
        break;
    case DO_SPEED:
        change_speed(viewer, forward);
        break;
    case DO_GO_TO:
    case DO_RUN_TO_LINE:
    case DO_CHOOSE_N:
    case DO_EXPORT:
        prompt_open(viewer, request);
        break;
    case DO_ALGORITHM:
        viewer_set_algorithm(viewer, (int)request->key.code - '0');
        break;
    case DO_TREE:
        view->tree = view->tree == TREE_BINARY ? TREE_ORDERED : TREE_BINARY;
        viewer->folds.count = 0;
        viewer_moved(viewer);
        break;
    case DO_MODE:
        if (view->mode == request->mode) {
            close_mode(viewer);
        } else {
            request->mode->enter(viewer);
        }
        break;
    case DO_FOCUS:
        view->focus = !view->focus || view->mode != &mode_walk;
        view->no_stack = false;
        viewer_set_mode(viewer, &mode_walk);
        break;
    case DO_PICK:
        explore_pick(viewer, frame, forward);
        break;
    case DO_FOLD:
        explore_fold(viewer, frame);
        break;
    case DO_UNFOLD:
        explore_unfold(viewer);
        break;
    case DO_PAN_ACROSS:
        explore_pan(viewer, frame, (Point){sign, 0}, wheel);
        break;
    case DO_PAN_DOWN:
        explore_pan(viewer, frame, (Point){0, sign}, wheel);
        break;
    case DO_CLICK:
        explore_click(viewer, frame, request->key);
        break;
    case DO_LESSON:
        slideshow_toggle(viewer);
        break;
    case DO_RETURN:
    case DO_REDO:
        go_back_or_forward(viewer, frame, request);
        break;
    case DO_HELP:
        viewer->helping = true;
        viewer->help_row = 0;
        viewer->playing = false;
        break;
    case DO_CLOSE:
        close_topmost(viewer);
        break;
    case DO_QUIT:
        viewer->quitting = true;
        break;
    case DO_NOTHING:
        hint_at_idle_key(viewer, request->key);
        break;
    }
}

/* Whether a key that closes the help also acts. Those that readers press only to leave it do not.
 */
static bool acts_from_help(const Request *request) {
    const Action action = request->action;
    return action == DO_PICK || (key_is_character(request->key) && action != DO_PLAY &&
                                 action != DO_HELP && action != DO_QUIT);
}

/* Returns whether the help has used up the request. */
static bool read_help(Viewer *viewer, Frame *frame, const Request *request) {
    const Action action = request->action;
    const int rows = action == DO_PAGE || request->key.by_button ? frame->height / 2 : 1;
    if (action == DO_EVENT || action == DO_PAGE || action == DO_PAN_DOWN) {
        viewer->help_row = clamped(viewer->help_row + (request->forward ? rows : -rows), 0,
                                   help_last_row(frame->width, frame->height, viewer));
    } else if (action != DO_NOTHING && !key_is_wheel(request->key)) {
        viewer->helping = false;
        screen_arrange(frame, viewer);
    }
    return viewer->helping || !acts_from_help(request);
}

/* Returns whether the mode took the request. */
static bool dispatch(Viewer *viewer, Frame *frame, Request request) {
    const Mode *mode = viewer->view.mode;
    if (!viewer->slideshow.is_on && request.action == DO_PAGE) {
        request.action = DO_EVENT;
    }
    const bool arrow = request.key.code == PRESS_RIGHT || request.key.code == PRESS_LEFT;
    if (request.action == DO_STEP && arrow && slideshow_arrow_turns(viewer, request.forward)) {
        request.action = DO_PAGE;
    }
    if (request.action == DO_GO_TO && viewer->slideshow.is_on && !viewer->slideshow.exploring) {
        prompt_open_for_slide(viewer);
        return false;
    }
    const Answer answer = mode->take ? mode->take(viewer, frame, &request) : REQUEST_PASSED;
    if (answer == REQUEST_LEAVES) {
        viewer_set_mode(viewer, &mode_walk);
    } else if (answer == REQUEST_REFUSED) {
        request.action = DO_NOTHING;
    }
    if (answer != REQUEST_TAKEN) {
        act(viewer, frame, &request);
    }
    return answer == REQUEST_TAKEN;
}

static bool wheel_has_work(const Viewer *viewer, const Frame *arranged) {
    return !viewer->prompt.kind && (viewer->helping || scene_can_pan(&arranged->scenes[0]));
}

bool control_wheel_has_work(const Viewer *viewer, Frame *frame) {
    if (screen_is_too_small(frame)) {
        return false;
    }
    screen_arrange(frame, viewer);
    return wheel_has_work(viewer, frame);
}

/* A paste types, where there is something to type in. A trackpad is easily brushed, so the wheel
 * moves what is too large to show, and nothing else. */
static bool is_ignored(const Viewer *viewer, const Frame *frame, Key key) {
    if (key.pasted) {
        return !viewer->prompt.kind && !viewer->view.mode->asks;
    }
    return key_is_wheel(key) && !wheel_has_work(viewer, frame);
}

/* A card's keys stay in place, and 11 is typed with two quick clicks. */
static bool types_a_character(const Frame *frame, Key click) {
    const Hit *hit = frame_hit_by(frame, click);
    return hit && hit->kind == HIT_KEY && hit->value != PRESS_ENTER;
}

static void route(Viewer *viewer, Frame *frame, const Request *request) {
    bool is_the_modes_own = false;
    if (viewer->prompt.kind) {
        viewer->prompt.window_width = frame->width;
        prompt_handle(viewer, request->key);
    } else if (!viewer->helping || !read_help(viewer, frame, request)) {
        is_the_modes_own = dispatch(viewer, frame, *request);
    }
    slideshow_note_key(viewer, is_the_modes_own || request_travels(request->action));
}

static void route_and_remember(Viewer *viewer, Frame *frame, const Request *request) {
    const Place before = undo_place(viewer);
    /* At a prompt, a key does not have its usual meaning. */
    const Request meant = viewer->prompt.kind ? (Request){.action = DO_NOTHING} : *request;
    route(viewer, frame, request);
    undo_note(viewer, before, &meant);
}

void control_key(Viewer *viewer, Frame *frame, Key key) {
    Request request = keys_request(key);
    if (request.action == DO_QUIT && !viewer_can_quit(viewer)) {
        request.action = DO_NOTHING;
    }
    if (screen_is_too_small(frame)) {
        viewer->quitting = request.action == DO_QUIT;
        return;
    }
    /* Keys come in bursts with no drawing between them, so the frame may be out of date. */
    if (request_reads_layout(request.action) && !viewer->prompt.kind && !viewer->helping) {
        screen_arrange(frame, viewer);
    }
    if (is_ignored(viewer, frame, key) || !viewer_admits(viewer, key)) {
        return;
    }
    /* Almost any click changes what lies under the pointer. */
    if (key.code == PRESS_CLICK && !types_a_character(frame, key)) {
        viewer_guard(viewer);
    }
    viewer->notice = (Text){0};
    if (undo_applies(viewer)) {
        route_and_remember(viewer, frame, &request);
    } else {
        route(viewer, frame, &request);
    }
}
