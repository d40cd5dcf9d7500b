/* The help screen: how to read the picture, and the table of actions. */
#ifndef UI_APP_HELP_H
#define UI_APP_HELP_H

#include "ui/state/viewer.h"

/* The furthest that the help scrolls on a screen of this size. */
int help_last_row(int width, int height, const Viewer *viewer);
void help_draw(Area area, const Viewer *viewer);

#endif
