/* A slide's words as they are shown: lines with margins, some of them stressed. */
#ifndef UI_CELLS_CAPTION_H
#define UI_CELLS_CAPTION_H

#include <stdbool.h>
#include <stddef.h>

#include "ui/cells/canvas.h"

/* A line's margin, such as a bullet, is kept clear on the rows that the line wraps onto.
 * A gutter parts two cells of a table. */
typedef enum { LOOK_PLAIN, LOOK_STRONG, LOOK_EMPHASIS, LOOK_MARGIN, LOOK_GUTTER } Look;

enum { GUTTER_WIDTH = 2, MOST_TABLE_COLUMNS = 64 };

/* Start from all zeros. A caption has no control characters but line breaks. */
typedef struct {
    int length, capacity;
    char *text;           /* NULL while it is empty */
    unsigned char *looks; /* of each byte */
} Caption;

void caption_add(Caption *caption, const char *text, size_t size, Look look);
void caption_free(Caption *caption);

/* The width of the margin of the line that starts at that byte. */
int caption_margin_at(const Caption *caption, int start, bool ascii);

/* Draws the bytes from `start` up to `end` on one row, which may lie outside the area. */
void caption_draw_part(Area area, Point at, const Caption *caption, int start, int end);

#endif
