/* The actions that depend on what is on screen: picking, folding, panning and clicking. */
#ifndef UI_APP_EXPLORE_H
#define UI_APP_EXPLORE_H

#include "ui/panes/frame.h"
#include "ui/state/viewer.h"

/* The frame has been arranged for the viewer as it is. */
void explore_pick(Viewer *viewer, const Frame *frame, bool forward);
void explore_fold(Viewer *viewer, const Frame *frame);
void explore_unfold(Viewer *viewer);
void explore_pan(Viewer *viewer, const Frame *frame, Point direction, bool by_wheel);
void explore_click(Viewer *viewer, const Frame *frame, Key click);

#endif
