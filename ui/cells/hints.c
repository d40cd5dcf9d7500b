#include "ui/cells/hints.h"

Hints hints_empty(void) {
    return (Hints){.back_key = PRESS_LEFT, .on_key = PRESS_RIGHT};
}

Hint *hints_add(Hints *hints, uint32_t key, const char *words) {
    Hint *hint = &hints->at[hints->count++];
    *hint = (Hint){.key = key, .words = words};
    return hint;
}

Hint *hints_add_digits(Hints *hints, int last, const char *words) {
    Hint *hint = hints_add(hints, '1', words);
    hint->last_digit = (uint32_t)('0' + last);
    return hint;
}

bool hints_offer(const Hints *hints, uint32_t key) {
    for (int i = 0; i < hints->count; i++) {
        if (hints->at[i].key == key) {
            return true;
        }
    }
    return false;
}
