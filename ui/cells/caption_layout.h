/* A caption in rows of a given width. */
#ifndef UI_CELLS_CAPTION_LAYOUT_H
#define UI_CELLS_CAPTION_LAYOUT_H

#include "ui/cells/caption.h"

int caption_rows(const Caption *caption, int width, bool ascii);
void caption_draw(Area area, const Caption *caption, int first_row);

#endif
