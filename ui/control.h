/* From a key to a change in the viewer. */
#ifndef UI_CONTROL_H
#define UI_CONTROL_H

#include "ui/frame.h"
#include "ui/key.h"
#include "ui/viewer.h"

/* The frame gives the screen's size, and is drawn on when a key needs the layout. */
void control_key(Viewer *viewer, Frame *frame, Key key);

/* One beat of playing. */
void control_tick(Viewer *viewer);

#endif
