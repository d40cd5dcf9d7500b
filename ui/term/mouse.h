/* From the mouse's reports to clicks and turns of the wheel. */
#ifndef UI_TERM_MOUSE_H
#define UI_TERM_MOUSE_H

#include "ui/cells/key.h"

typedef enum { MOUSE_PRESS, MOUSE_RELEASE, MOUSE_MOTION } MouseEvent;

enum {
    BUTTON_LEFT = 1,
    BUTTON_WHEEL_UP = 4,
    BUTTON_WHEEL_DOWN,
    BUTTON_WHEEL_LEFT,
    BUTTON_WHEEL_RIGHT
};

typedef struct {
    MouseEvent event;
    int button; /* as terminals number them, from 1 */
    bool with_shift, with_ctrl_or_alt;
    Point at;
} MouseReport;

/* Start from all zeros. */
typedef struct {
    bool may_click; /* the left button is down, and since then the pointer has only slipped */
    Point pressed_at;
} Mouse;

/*
 * A click is the left button going down and up in one place. A slip of one pixel can cross into the
 * next cell, so that still counts, as a click where the button went down. A drag gives
 * PRESS_NOTHING.
 */
Key mouse_key(Mouse *mouse, MouseReport report);

#endif
