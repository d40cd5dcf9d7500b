/* The top of the screen: what is shown, and how far the run has got. */
#ifndef UI_APP_HEADER_H
#define UI_APP_HEADER_H

#include "ui/panes/frame.h"
#include "ui/state/viewer.h"

void header_draw(Frame *frame, const Viewer *viewer);

#endif
