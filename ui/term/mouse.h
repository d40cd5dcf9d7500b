/* From the mouse's reports to clicks and turns of the wheel. */
#ifndef UI_TERM_MOUSE_H
#define UI_TERM_MOUSE_H

#include "ui/cells/key.h"

/* Start from all zeros. */
typedef struct {
    bool may_click; /* the left button is down, and since then the pointer has only slipped */
    Point pressed_at;
} Mouse;

/* Whether a whole escape sequence comes from the mouse. libtermkey knows no sideways wheel. */
bool mouse_is_report(const char *sequence);

/*
 * A click is the left button going down and up in one place. A slip of one pixel can cross into the
 * next cell, so that still counts, as a click where the button went down. A drag gives
 * PRESS_NOTHING.
 */
Key mouse_key(Mouse *mouse, const char *sequence);

#endif
