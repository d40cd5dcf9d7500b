/* The keys that a screen offers. Its footer and a web page's buttons are both made from them. */
#ifndef UI_CELLS_HINTS_H
#define UI_CELLS_HINTS_H

#include "ui/cells/key.h"

enum { MOST_HINTS = 16 };

typedef enum { HINT_FOR_BOTH, HINT_FOR_FOOTER, HINT_FOR_BUTTON } HintUse;

typedef struct {
    uint32_t key;        /* PRESS_NOTHING for words that stand alone */
    uint32_t last_digit; /* the 6, where the hint is for the keys 1-6; otherwise 0 */
    uint32_t opposite;   /* the ↑, where the hint is for the keys ↓↑; otherwise 0 */
    const char *words;
    HintUse use;
} Hint;

/* Hints are kept in order of importance: where room is short, the last are dropped first. */
typedef struct {
    int count;
    Hint at[MOST_HINTS];
    uint32_t back_key, on_key; /* of a page's two arrow buttons; PRESS_NOTHING for no buttons */
} Hints;

/* Returns a list with no hints, whose two arrow buttons press the left and right arrow keys. */
Hints hints_empty(void);

/* Each returns the new hint, which is for both the footer and a button. */
Hint *hints_add(Hints *hints, uint32_t key, const char *words);
Hint *hints_add_digits(Hints *hints, int last, const char *words);

/* Works like hints_add, but puts the hint in second place, after the main one. */
Hint *hints_add_second(Hints *hints, uint32_t key, const char *words);

bool hints_offer(const Hints *hints, uint32_t key);

#endif
