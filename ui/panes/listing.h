/* The algorithm's listing, with the line that has just run. */
#ifndef UI_PANES_LISTING_H
#define UI_PANES_LISTING_H

#include "ui/panes/frame.h"

/* Draws the lines where the scene's `listing` has placed them. */
PaneDraw pane_listing;

/* Adds that pane, whose lines answer to a click. */
void pane_listing_add(Frame *frame, Rect rect, const Scene *scene);

/* Lays the listing out as one column that scrolls, and adds it. */
void pane_listing_add_scrolled(Frame *frame, Rect rect, Scene *scene);

/* These show only the line that has just run: alone, or with the variables. */
PaneDraw pane_line_alone, pane_line;

#endif
