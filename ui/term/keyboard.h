/* From the terminal's bytes to keys. */
#ifndef UI_TERM_KEYBOARD_H
#define UI_TERM_KEYBOARD_H

#include <stddef.h>

#include "ui/cells/key.h"

typedef struct Keyboard Keyboard;
typedef void KeyHandler(void *context, Key key);

Keyboard *keyboard_new(const char *term, KeyHandler *handler, void *context);
void keyboard_free(Keyboard *keyboard);

/* Times are in milliseconds, on any steady clock. */
void keyboard_feed(Keyboard *keyboard, const char *bytes, size_t size, int64_t now);

/* When keyboard_expire must be called if nothing more has come; -1 for never. */
int64_t keyboard_deadline(const Keyboard *keyboard);
void keyboard_expire(Keyboard *keyboard, int64_t now);

#endif
