/* The one table behind the keys, the help screen and the checks on the manual. */
#ifndef UI_ACTIONS_H
#define UI_ACTIONS_H

#include "ui/key.h"
#include "ui/text.h"

/* An action and its opposite share a row; `forward` tells them apart. */
typedef enum {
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
    DO_CONVERSION,
    DO_COMPARE,
    DO_QUIZ,
    DO_FOCUS,
    DO_PICK,
    DO_FOLD,
    DO_UNFOLD,
    DO_PAN_ACROSS,
    DO_PAN_DOWN,
    DO_CLICK,
    DO_RETURN_TO_SLIDE,
    DO_EXPORT,
    DO_HELP,
    DO_CLOSE,
    DO_QUIT,
    DO_NOTHING,
} Action;

enum { KEYS_AN_ACTION = 6 };

typedef struct {
    uint32_t forward[KEYS_AN_ACTION];
    uint32_t back[KEYS_AN_ACTION];
    const char *summary;
} Binding;

const Binding *action_binding(Action action);
Action action_for(uint32_t code, bool *forward);

/* "Right Left l h"; with `arrows`, "→ ← l h". */
Text action_keys(Action action, bool arrows);

#endif
