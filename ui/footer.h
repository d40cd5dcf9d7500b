/* The bottom of the screen: the legend, the narration or a slide's caption, and the keys. */
#ifndef UI_FOOTER_H
#define UI_FOOTER_H

#include "ui/frame.h"
#include "ui/viewer.h"

/* Without the legend's row. */
int footer_rows(const Viewer *viewer, int width, int height);

/* With `with_progress`, the keys give half of their row to the progress bar. */
void footer_draw(Frame *frame, Area area, const Viewer *viewer, bool with_progress);
void footer_draw_legend(Area area, const Viewer *viewer, const Figure *figure);

#endif
