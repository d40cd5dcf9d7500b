/* The actions that depend on what is on screen: picking, folding, panning and clicking. */
#ifndef UI_EXPLORE_H
#define UI_EXPLORE_H

#include "ui/frame.h"
#include "ui/viewer.h"

void explore_pick(Viewer *viewer, Frame *frame, bool forward);
void explore_fold(Viewer *viewer, Frame *frame);
void explore_unfold(Viewer *viewer);
void explore_pan(Viewer *viewer, Frame *frame, Point direction, bool by_wheel);
void explore_click(Viewer *viewer, Frame *frame, Point at);

#endif
