/* The bottom of the screen: the legend, the narration or a slide's caption, and the keys. */
#ifndef UI_APP_FOOTER_H
#define UI_APP_FOOTER_H

#include "ui/panes/frame.h"
#include "ui/state/viewer.h"

/* Settles the story and the pages of the caption, once the mode has arranged its panes. */
void footer_arrange(Frame *frame, const Viewer *viewer);
void footer_draw(Frame *frame, const Viewer *viewer);

/* The slide's words, if they are shown in place of the story; otherwise NULL. */
const char *footer_caption(const Viewer *viewer);

#endif
