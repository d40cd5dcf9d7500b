/* The project's own key type, so that only keyboard.c knows libtermkey. */
#ifndef UI_CELLS_KEY_H
#define UI_CELLS_KEY_H

#include <stdint.h>

#include "ui/base/geometry.h"

/* A key code is a Unicode character, or one of these. */
enum {
    PRESS_NOTHING = 0,
    PRESS_LEFT = 0x110000,
    PRESS_RIGHT,
    PRESS_UP,
    PRESS_DOWN,
    PRESS_SHIFT_LEFT,
    PRESS_SHIFT_RIGHT,
    PRESS_SHIFT_UP,
    PRESS_SHIFT_DOWN,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_HOME,
    PRESS_END,
    PRESS_ENTER,
    PRESS_ESCAPE,
    PRESS_BACKSPACE,
    PRESS_TAB,
    PRESS_SHIFT_TAB,
    PRESS_ERASE_LINE,
    PRESS_REDRAW,
    PRESS_CLICK,
    PRESS_WHEEL_UP,
    PRESS_WHEEL_DOWN,
    PRESS_WHEEL_LEFT,
    PRESS_WHEEL_RIGHT,
    PRESS_LIMIT,
};

typedef struct {
    uint32_t code;
    bool pasted;
    bool by_finger;
    bool by_button; /* sent by a button, which means the key's action and types nothing */
    Point at;       /* of a click */
    int64_t time;   /* in milliseconds, from any start */
} Key;

static inline bool key_is_wheel(Key key) {
    return key.code == PRESS_WHEEL_UP || key.code == PRESS_WHEEL_DOWN ||
           key.code == PRESS_WHEEL_LEFT || key.code == PRESS_WHEEL_RIGHT;
}

static inline bool key_is_character(Key key) {
    return key.code >= ' ' && key.code < PRESS_LEFT;
}

#endif
