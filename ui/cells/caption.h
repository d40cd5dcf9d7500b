/* A slide's words as they are shown: lines with margins, some of them stressed. */
#ifndef UI_CELLS_CAPTION_H
#define UI_CELLS_CAPTION_H

#include <stdbool.h>
#include <stddef.h>

#include "ui/cells/canvas.h"

/* A line's margin, such as a bullet, is kept clear on the rows that the line wraps onto. */
typedef enum { LOOK_PLAIN, LOOK_STRONG, LOOK_EMPHASIS, LOOK_MARGIN } Look;

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Alignment;

enum { MOST_TABLE_COLUMNS = 64 };

typedef struct {
    int start, end;  /* its words, among the caption's bytes */
    int row, column; /* row 0 holds the heads */
    Alignment alignment;
} TableCell;

/* Start from all zeros. A caption has no control characters but line breaks. Each row of a table is
 * one of its lines, of which only the cells are drawn. */
typedef struct {
    int length, capacity;
    char *text;           /* NULL while it is empty */
    unsigned char *looks; /* of each byte */
    int cell_count, cell_capacity;
    TableCell *cells; /* of all its tables, in the order of the text */
} Caption;

/* A caption on its way into rows. The rows are numbered through all its pages. */
typedef struct {
    const Caption *caption;
    Area area; /* has no height while the rows are only counted */
    bool ascii;
    int page_height;
    int top; /* the row at the top of the area */
    int y;   /* the next row to fill */
} Flow;

void caption_add(Caption *caption, const char *text, size_t size, Look look);
void caption_add_cell(Caption *caption, TableCell cell);
void caption_free(Caption *caption);

/* Returns where the margin ends, of the line that starts at that byte. */
int caption_margin_end(const Caption *caption, int start);

/* The width of the bytes from `start` up to `end`. */
int flow_measure(const Flow *flow, int start, int end);
bool flow_is_at_page_top(const Flow *flow);

/* Draws those bytes on the flow's next row, which may lie outside the area. */
void flow_draw(const Flow *flow, int x, int start, int end);

#endif
