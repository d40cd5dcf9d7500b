#include "ui/cells/hints.h"

#include <assert.h>

Hints hints_empty(void) {
    return (Hints){.back_key = PRESS_LEFT, .on_key = PRESS_RIGHT};
}

Hint *hints_add(Hints *hints, uint32_t key, const char *words) {
    assert(hints->count < MOST_HINTS);
    Hint *hint = &hints->at[hints->count++];
    *hint = (Hint){.key = key, .words = words};
    return hint;
}

Hint *hints_add_digits(Hints *hints, int last, const char *words) {
    Hint *hint = hints_add(hints, '1', words);
    hint->last_digit = (uint32_t)('0' + last);
    return hint;
}

Hint *hints_add_second(Hints *hints, uint32_t key, const char *words) {
    const Hint added = *hints_add(hints, key, words);
    const int place = smaller(1, hints->count - 1);
    for (int i = hints->count - 1; i > place; i--) {
        hints->at[i] = hints->at[i - 1];
    }
    hints->at[place] = added;
    return &hints->at[place];
}

bool hints_offer(const Hints *hints, uint32_t key) {
    for (int i = 0; i < hints->count; i++) {
        if (hints->at[i].key == key) {
            return true;
        }
    }
    return false;
}
