/* From the mouse's reports to clicks and turns of the wheel. */
#ifndef UI_TERM_MOUSE_H
#define UI_TERM_MOUSE_H

#include "ui/cells/key.h"

typedef enum { MOUSE_PRESS, MOUSE_RELEASE, MOUSE_OTHER } MouseEvent;

typedef struct {
    MouseEvent event;
    int button; /* as terminals number them, from 1 */
    bool with_shift, with_ctrl_or_alt;
    Point at;
} MouseReport;

/* Start from all zeros. */
typedef struct {
    bool may_click; /* the left button is down, and nothing else has happened since */
    Point pressed_at;
    Point last_click;
    int64_t double_click_ends;
} Mouse;

/* A click is the left button going down and up in one cell. A drag gives PRESS_NOTHING. */
Key mouse_key(Mouse *mouse, MouseReport report, int64_t now);

#endif
