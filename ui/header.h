/* The top of the screen: what is shown, and how far the run has got. */
#ifndef UI_HEADER_H
#define UI_HEADER_H

#include "ui/frame.h"
#include "ui/viewer.h"

void header_draw(Area area, const Viewer *viewer);
void header_draw_progress(Frame *frame, Area area, const Viewer *viewer);

#endif
