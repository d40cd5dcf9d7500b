/* Keys by a browser's names for them, and the buttons that stand for keys. */
#ifndef UI_WEB_CONTROLS_H
#define UI_WEB_CONTROLS_H

#include <stdio.h>

#include "ui/panes/frame.h"

/* PRESS_NOTHING for a name that means nothing here. */
uint32_t controls_code(const char *name);

/* Each in the form that ui/web/engine.h gives for its text. */
void controls_write_arrows(const Frame *frame, const Viewer *viewer, FILE *out);
void controls_write_keypad(const Frame *frame, const Viewer *viewer, FILE *out);
void controls_write_offered(const Frame *frame, const Viewer *viewer, FILE *out);
void controls_write_all(FILE *out);

/* Tab is the browser's way out of the viewer, except where the screen offers it. */
bool controls_offer_tab(const Frame *frame, const Viewer *viewer);

#endif
