/* What the user asks for, whichever key or click asked it. */
#ifndef UI_STATE_REQUEST_H
#define UI_STATE_REQUEST_H

#include "ui/cells/key.h"
#include "ui/state/position.h"

/* An action and its opposite are one; `forward` tells them apart. */
typedef enum {
    DO_NOTHING,
    DO_STEP,
    DO_EVENT,
    DO_PAGE,
    DO_COMPOSITION,
    DO_STEP_OVER,
    DO_RUN_TO_LINE,
    DO_ENDS,
    DO_GO_TO,
    DO_PLAY,
    DO_SPEED,
    DO_ALGORITHM,
    DO_CHOOSE_N,
    DO_TREE,
    DO_MODE,
    DO_FOCUS,
    DO_PICK,
    DO_FOLD,
    DO_UNFOLD,
    DO_PAN_ACROSS,
    DO_PAN_DOWN,
    DO_CLICK,
    DO_LESSON,
    DO_RETURN,
    DO_REDO,
    DO_EXPORT,
    DO_HELP,
    DO_CLOSE,
    DO_QUIT,
} Action;

/* Whether the action moves along the mode's timeline. */
static inline bool request_travels(Action action) {
    return action == DO_STEP || action == DO_EVENT || action == DO_COMPOSITION ||
           action == DO_STEP_OVER || action == DO_ENDS;
}

/* Whether the action depends on where the nodes and the panes lie. */
static inline bool request_reads_layout(Action action) {
    return action == DO_PICK || action == DO_FOLD || action == DO_PAN_ACROSS ||
           action == DO_PAN_DOWN || action == DO_CLICK || action == DO_FOCUS;
}

/*
 * Whether a mode that asks questions may pass the action on to the common code. Such a mode refuses
 * any that is not listed, so a new key cannot move the run under a question, or give the answer
 * away.
 */
static inline bool request_is_safe_in_a_question(Action action) {
    switch (action) {
    case DO_NOTHING:
    case DO_PAGE:
    case DO_CHOOSE_N:
    case DO_FOLD:
    case DO_UNFOLD:
    case DO_PAN_ACROSS:
    case DO_PAN_DOWN:
    case DO_RETURN:
    case DO_EXPORT:
    case DO_HELP:
    case DO_CLOSE:
    case DO_QUIT:
        return true;
    default:
        return false;
    }
}

typedef struct {
    Action action;
    bool forward;
    const Mode *mode; /* of DO_MODE */
    Key key;
} Request;

#endif
