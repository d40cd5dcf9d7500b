#include "ui/control.h"

#include "tree/seek.h"
#include "ui/actions.h"
#include "ui/explore.h"
#include "ui/field.h"
#include "ui/glyph.h"
#include "ui/prompt.h"
#include "ui/screen.h"

static bool at_end(const Viewer *viewer) {
    return viewer->view.mode == MODE_CONVERSION ? viewer->view.stage == STAGE_ROOT_DELETED
                                                : machine_finished(&viewer->machine);
}

void control_tick(Viewer *viewer) {
    viewer->playing = viewer_advance(viewer, true) && !at_end(viewer);
}

static void travel(Viewer *viewer, Action action, bool forward) {
    Machine *machine = &viewer->machine;
    const bool converting = viewer->view.mode == MODE_CONVERSION;
    viewer->playing = false;
    if (action == DO_ENDS && converting) {
        viewer->view.stage = forward ? STAGE_ROOT_DELETED : STAGE_ORDERED;
    } else if (action == DO_ENDS) {
        seek_step(machine, forward ? UINT64_MAX : 0);
    } else if (action == DO_STEP || converting) {
        viewer_advance(viewer, forward);
    } else if (action == DO_STEP_OVER) {
        seek_over_subtree(machine, viewer->view.tree);
    } else {
        (forward ? seek_next : seek_previous)(machine, action == DO_COMPOSITION ? COUNT_EMITTED
                                                                                : COUNT_EVENTS);
    }
    viewer_moved(viewer);
}

/* A caption too long for its rows is read to the end before the slide turns. */
static void turn_slide(Viewer *viewer, Frame *frame, bool forward) {
    screen_draw(frame, viewer);
    const int page = smaller(viewer->caption_page, frame->caption_pages - 1) + (forward ? 1 : -1);
    const int slide = viewer->slide + (forward ? 1 : -1);
    if (page >= 0 && page < frame->caption_pages) {
        viewer->caption_page = page;
    } else if (slide >= 0 && slide < viewer->lesson->count) {
        viewer_open_slide(viewer, slide);
    }
}

static void toggle_mode(Viewer *viewer, Mode mode) {
    if (viewer->view.mode == mode) {
        viewer_set_mode(viewer, MODE_WALK);
    } else if (mode == MODE_COMPARISON) {
        prompt_open(viewer, PROMPT_VERSUS);
    } else {
        viewer_set_mode(viewer, mode);
    }
}

/* A clicker sends Esc by itself, so it never closes what the slide has opened. */
static void close_topmost(Viewer *viewer) {
    const bool opened_by_slide =
        viewer->lesson &&
        viewer->lesson->slides[viewer->slide].position.view.mode == viewer->view.mode;
    if (viewer->picking) {
        viewer_moved(viewer);
    } else if (viewer->view.mode != MODE_WALK && !opened_by_slide) {
        viewer_set_mode(viewer, MODE_WALK);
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

/* These are about the walk, so they end the conversion. */
static void act_on_walk(Viewer *viewer, Action action, Key key, bool forward) {
    if (viewer->view.mode == MODE_CONVERSION) {
        viewer_set_mode(viewer, MODE_WALK);
    }
    switch (action) {
    case DO_RUN_TO_LINE:
        prompt_open(viewer, forward ? PROMPT_LINE_ON : PROMPT_LINE_BACK);
        break;
    case DO_GO_TO:
        prompt_open(viewer, PROMPT_GO_TO);
        break;
    case DO_ALGORITHM:
        viewer_set_algorithm(viewer, (int)key.code - '0');
        break;
    case DO_TREE:
        viewer->view.tree = viewer->view.tree == TREE_BINARY ? TREE_ORDERED : TREE_BINARY;
        viewer->folds.count = 0;
        viewer_moved(viewer);
        break;
    case DO_FOCUS:
        viewer->view.focus = !viewer->view.focus || viewer->view.mode != MODE_WALK;
        viewer->view.no_stack = false;
        viewer_set_mode(viewer, MODE_WALK);
        break;
    default:
        explore_unfold(viewer);
        break;
    }
}

/* A clicker's blanking key sends . or b, and the class should see no message for it. */
static void hint_at_idle_key(Viewer *viewer, Key key) {
    char name[GLYPH_BYTES];
    if (key.pasted || !key_is_character(key) || key.code == '.' || key.code == 'b') {
        return;
    }
    glyph_encode(key.code, name);
    const bool capital = key.code >= 'A' && key.code <= 'Z';
    Text hint = text_of("The key %s does nothing here. ", name);
    if (key.code >= 0x80) {
        text_add(&hint, "The letter keys need a Latin keyboard layout. ");
    }
    text_add(&hint, "%s? lists the keys.", capital ? "Is Caps Lock on? " : "");
    viewer_notify(viewer, ROLE_STRONG, hint);
}

static void act(Viewer *viewer, Frame *frame, Action action, Key key, bool forward) {
    const int sign = forward ? 1 : -1;
    const bool wheel = key.code >= PRESS_WHEEL_UP;
    switch (action) {
    case DO_PAGE:
        if (viewer->lesson) {
            turn_slide(viewer, frame, forward);
        } else {
            travel(viewer, action, forward);
        }
        break;
    case DO_STEP:
    case DO_EVENT:
    case DO_COMPOSITION:
    case DO_STEP_OVER:
    case DO_ENDS:
        travel(viewer, action, forward);
        break;
    case DO_PLAY:
        toggle_play(viewer);
        break;
    case DO_SPEED:
        change_speed(viewer, forward);
        break;
    case DO_CHOOSE_N:
        prompt_open(viewer, PROMPT_N);
        break;
    case DO_CONVERSION:
        toggle_mode(viewer, MODE_CONVERSION);
        break;
    case DO_COMPARE:
        toggle_mode(viewer, MODE_COMPARISON);
        break;
    case DO_QUIZ:
        toggle_mode(viewer, MODE_QUIZ);
        break;
    case DO_PICK:
        explore_pick(viewer, frame, forward);
        break;
    case DO_FOLD:
        explore_fold(viewer, frame);
        break;
    case DO_PAN_ACROSS:
        explore_pan(viewer, frame, (Point){sign, 0}, wheel);
        break;
    case DO_PAN_DOWN:
        explore_pan(viewer, frame, (Point){0, sign}, wheel);
        break;
    case DO_CLICK:
        explore_click(viewer, frame, key.at);
        break;
    case DO_RETURN_TO_SLIDE:
        if (viewer->lesson) {
            viewer_open_slide(viewer, viewer->slide);
        } else {
            hint_at_idle_key(viewer, key);
        }
        break;
    case DO_EXPORT:
        prompt_open(viewer, PROMPT_EXPORT);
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
        hint_at_idle_key(viewer, key);
        break;
    default:
        act_on_walk(viewer, action, key, forward);
        break;
    }
}

static void read_help(Viewer *viewer, Frame *frame, Action action, bool forward) {
    const int rows = action == DO_PAGE ? frame->height / 2 : 1;
    if (action == DO_EVENT || action == DO_PAGE || action == DO_PAN_DOWN) {
        screen_draw(frame, viewer);
        viewer->help_row =
            clamped(viewer->help_row + (forward ? rows : -rows), 0, frame->help_last_row);
    } else if (action != DO_NOTHING) {
        viewer->helping = false;
    }
}

/* No answer starts with these. A clicker's blanking key sends the last two. */
static bool begins_no_answer(Key key) {
    return key.code == 'q' || key.code == 'z' || key.code == '?' || key.code == ' ' ||
           key.code == '.' || key.code == 'b';
}

static bool type_answer(Quiz *quiz, Key key) {
    if (quiz->phase != QUIZ_ASKING || (quiz->typed.length == 0 && begins_no_answer(key)) ||
        (key.pasted && !key_is_character(key)) || !field_edit(&quiz->typed, key)) {
        return false;
    }
    quiz->complaint = (Text){0};
    return true;
}

static void go_on_with_quiz(Viewer *viewer) {
    Quiz *quiz = &viewer->quiz;
    if (quiz->phase == QUIZ_ASKING) {
        quiz_submit(quiz, &viewer->machine);
    } else if (quiz->phase == QUIZ_ANSWERED) {
        quiz_continue(quiz, &viewer->machine);
    } else {
        quiz_start(quiz, &viewer->machine);
    }
    viewer_moved(viewer);
}

static bool works_in_quiz(Action action) {
    static const Action allowed[] = {DO_PAGE,       DO_CHOOSE_N, DO_TREE,   DO_QUIZ,
                                     DO_PAN_ACROSS, DO_PAN_DOWN, DO_UNFOLD, DO_RETURN_TO_SLIDE,
                                     DO_EXPORT,     DO_HELP,     DO_CLOSE,  DO_QUIT};
    for (int i = 0; i < LENGTH(allowed); i++) {
        if (allowed[i] == action) {
            return true;
        }
    }
    return false;
}

/* In a quiz the questions move the run, so the keys that would move it go on instead. */
static void act_in_quiz(Viewer *viewer, Frame *frame, Action action, Key key, bool forward) {
    const bool asking = viewer->quiz.phase == QUIZ_ASKING;
    const bool onward =
        action == DO_STEP || action == DO_EVENT || (action == DO_PAGE && !viewer->lesson);
    if (action == DO_FOLD || (onward && forward) || (action == DO_PLAY && !asking)) {
        go_on_with_quiz(viewer);
    } else if (action == DO_ALGORITHM && viewer->quiz.phase == QUIZ_OVER) {
        act(viewer, frame, action, key, forward);
        seek_step(&viewer->machine, 0);
        go_on_with_quiz(viewer);
    } else if (!onward && works_in_quiz(action)) {
        act(viewer, frame, action, key, forward);
    } else if (action != DO_PLAY) {
        hint_at_idle_key(viewer, key);
    }
}

void control_key(Viewer *viewer, Frame *frame, Key key) {
    bool forward = true;
    const Action action = key.pasted ? DO_NOTHING : action_for(key.code, &forward);
    if (screen_is_too_small(frame)) {
        viewer->quitting = action == DO_QUIT;
        return;
    }
    viewer->notice = (Text){0};
    if (viewer->prompt.kind != PROMPT_NONE) {
        prompt_handle(viewer, key);
    } else if (viewer->helping) {
        read_help(viewer, frame, action, forward);
    } else if (viewer->view.mode != MODE_QUIZ) {
        act(viewer, frame, action, key, forward);
    } else if (!type_answer(&viewer->quiz, key)) {
        act_in_quiz(viewer, frame, action, key, forward);
    }
}
