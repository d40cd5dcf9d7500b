/* The algorithm's listing, with the line that has just run. */
#ifndef UI_PANES_LISTING_H
#define UI_PANES_LISTING_H

#include "ui/panes/frame.h"

void pane_listing_add(Frame *frame, Rect rect, const Scene *scene);

/* The rows, at most `most`, that the whole listing takes in columns across that width. */
int pane_listing_rows(const Program *program, int width, int most);

/* If the listing does not fit, page 0 has the lines on the way to the next change of the array. */
void pane_listing_add_columns(Frame *frame, Rect rect, Scene *scene, int page);
bool pane_listing_fits(const Program *program, Rect rect);

/* Shows only the line that has just run, and the variables, where a listing has no room. */
PaneDraw pane_line;

#endif
