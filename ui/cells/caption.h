/* A slide's words as they are shown: lines with margins, some of them stressed. */
#ifndef UI_CELLS_CAPTION_H
#define UI_CELLS_CAPTION_H

#include <stdbool.h>
#include <stddef.h>

#include "ui/cells/canvas.h"

/* A line's margin, such as a bullet, is kept clear on the rows that the line wraps onto.
 * A gutter parts two cells of a table. */
typedef enum { LOOK_PLAIN, LOOK_STRONG, LOOK_EMPHASIS, LOOK_MARGIN, LOOK_GUTTER } Look;

/* Start from all zeros. It has no control characters but line breaks. */
typedef struct {
    int length, capacity;
    char *text;           /* NULL while it is empty */
    unsigned char *looks; /* of each byte */
} Caption;

void caption_add(Caption *caption, const char *text, size_t size, Look look);
void caption_free(Caption *caption);

int caption_rows(const Caption *caption, int width, bool ascii);
void caption_draw(Area area, const Caption *caption, int first_row);

#endif
