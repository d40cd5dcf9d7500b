/* The one table behind the keys, the help screen and the checks on the manual. */
#ifndef UI_APP_KEYS_H
#define UI_APP_KEYS_H

#include "ui/state/mode.h"

enum { KEYS_A_BINDING = 6 };

/* Only the code that chooses a mode uses these: this table, the options and the dispatcher. */
extern const Mode mode_walk, mode_code, mode_conversion, mode_comparison, mode_why, mode_quiz,
    mode_practice, mode_text;

typedef enum {
    GROUP_MOVE,
    GROUP_LEARN,
    GROUP_CHOOSE,
    GROUP_LOOK,
    GROUP_OTHER,
    GROUP_COUNT
} KeyGroup;

typedef struct {
    KeyGroup group;
    Action action;
    uint32_t forward[KEYS_A_BINDING];
    uint32_t back[KEYS_A_BINDING];
    const char *summary;
    const Mode *mode; /* of DO_MODE */
} Binding;

int keys_count(void);
const Binding *keys_at(int index);
Request keys_request(Key key);

/* "Right", or with `arrows` "→". It is empty for the wheel. */
Text keys_name(uint32_t code, bool arrows);

/* "Right Left l h"; with `arrows`, "→ ← l h". */
Text keys_spell(const Binding *binding, bool arrows);

#endif
