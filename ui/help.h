/* The help screen: how to read the picture, and the table of actions. */
#ifndef UI_HELP_H
#define UI_HELP_H

#include "ui/canvas.h"

/* Draws it from row `first` on, and returns the largest `first` that makes sense. */
int help_draw(Area area, int first);

#endif
