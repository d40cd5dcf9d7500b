/* The algorithm's listing, with the line that has just run. */
#ifndef UI_PANES_LISTING_H
#define UI_PANES_LISTING_H

#include "ui/panes/frame.h"

/* The rows that all of it takes. `end` lines are left out: the indentation shows them. */
int pane_listing_rows(const Program *program);
void pane_listing_add(Frame *frame, Rect rect, const Scene *scene);

/* Only the line that has just run. */
PaneDraw pane_line;

#endif
