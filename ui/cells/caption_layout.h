/* A caption in rows of a given width, and in pages of a given height. */
#ifndef UI_CELLS_CAPTION_LAYOUT_H
#define UI_CELLS_CAPTION_LAYOUT_H

#include "ui/cells/caption.h"

/* The rows that the caption takes if it is all on one page. */
int caption_rows(const Caption *caption, int width, bool ascii);

/* The room must have a row. */
int caption_pages(const Caption *caption, Rect room, bool ascii);
void caption_draw(Area area, const Caption *caption, int page);

#endif
