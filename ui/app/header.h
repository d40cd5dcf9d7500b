/* The top of the screen: what is shown, and how far the run has got. */
#ifndef UI_APP_HEADER_H
#define UI_APP_HEADER_H

#include "ui/panes/frame.h"
#include "ui/state/viewer.h"

/*
 * Says that the screen is not the homework, and what the hand-in holds. Returns "" if no homework
 * is open, or the screen shows it.
 */
Text header_banner(const Viewer *viewer, int width);

void header_draw(Frame *frame, const Viewer *viewer);

#endif
