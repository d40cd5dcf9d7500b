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
    DO_RETURN_TO_SLIDE,
    DO_EXPORT,
    DO_HELP,
    DO_CLOSE,
    DO_QUIT,
} Action;

/* Or leaves it: what a mode with a run of its own must not pass on. */
static inline bool request_moves_the_run(Action action) {
    return (action >= DO_STEP && action <= DO_ALGORITHM && action != DO_PAGE) ||
           action == DO_LESSON || action == DO_FOCUS || action == DO_PICK || action == DO_CLICK;
}

typedef struct {
    Action action;
    bool forward;
    const Mode *mode; /* of DO_MODE */
    Key key;
} Request;

#endif
