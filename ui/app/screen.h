/* From the viewer's state to a frame of cells. */
#ifndef UI_APP_SCREEN_H
#define UI_APP_SCREEN_H

#include "ui/panes/frame.h"
#include "ui/state/viewer.h"

bool screen_is_too_small(const Frame *frame);

/* Both work at the frame's size. Arranging settles where everything is, and draws nothing. */
void screen_arrange(Frame *frame, const Viewer *viewer);
void screen_draw(Frame *frame, const Viewer *viewer);

#endif
