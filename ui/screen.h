/* From the viewer's state to a frame of cells. */
#ifndef UI_SCREEN_H
#define UI_SCREEN_H

#include "ui/frame.h"
#include "ui/viewer.h"

enum { SCREEN_LEAST_WIDTH = 44, SCREEN_LEAST_HEIGHT = 14 };

bool screen_is_too_small(const Frame *frame);

/* At the frame's width and height. */
void screen_draw(Frame *frame, const Viewer *viewer);

#endif
