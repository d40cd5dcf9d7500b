/* The algorithm's listing, with the line that has just run. */
#ifndef UI_PANES_LISTING_H
#define UI_PANES_LISTING_H

#include "ui/panes/frame.h"

void pane_listing_add(Frame *frame, Rect rect, const Scene *scene);

/* For a screen with no room for more: only that line, and the variables. */
PaneDraw pane_line;

#endif
