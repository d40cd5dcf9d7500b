/* The dispatcher: from a key to a change in the viewer. */
#ifndef UI_APP_CONTROL_H
#define UI_APP_CONTROL_H

#include "ui/cells/key.h"
#include "ui/panes/frame.h"
#include "ui/state/viewer.h"

/* The frame gives the screen's size, and is arranged afresh when a key needs the layout. */
void control_key(Viewer *viewer, Frame *frame, Key key);

/* Whether there is anything for the wheel to move. */
bool control_wheel_has_work(const Viewer *viewer, Frame *frame);

/* Takes one step while the viewer is playing, and stops playing at the end. */
void control_tick(Viewer *viewer);

#endif
