/* Cells in memory. Every pane draws here; the terminal and the text exports only copy it out. */
#ifndef UI_CELLS_CANVAS_H
#define UI_CELLS_CANVAS_H

#include <stdint.h>
#include <stdio.h>

#include "ui/base/geometry.h"
#include "ui/cells/theme.h"

enum { CELL_MARKS = 3, CELL_BYTES = 4 * (1 + CELL_MARKS) + 1 };

typedef struct {
    uint32_t glyph;             /* 0 in the second cell of a wide character */
    uint16_t marks[CELL_MARKS]; /* the accents that combine with the glyph, and then zeros */
    uint16_t role;
} Cell;

/* Writes the cell's characters and a NUL, and returns their length. */
size_t cell_spell(const Cell *cell, char bytes[CELL_BYTES]);

/* Start from all zeros. */
typedef struct {
    int width, height;
    bool ascii;
    Point cursor; /* where a screen reader should start */
    int clipped;  /* the glyphs so far that fell outside their area */
    int capacity;
    Cell *cells;
} Canvas;

/* A part of a canvas with its own origin. Nothing is drawn outside it. */
typedef struct {
    Canvas *canvas;
    int x, y, width, height;
} Area;

/* Blanks the canvas at a new size, and returns all of it. */
Area canvas_reset(Canvas *canvas, int width, int height, bool ascii);
void canvas_free(Canvas *canvas);

/* Cuts off the blank rows and columns on every side. */
void canvas_crop(Canvas *canvas);

const Cell *canvas_cell(const Canvas *canvas, int x, int y);

/* Writes the canvas as lines of text with no trailing blanks. */
void canvas_write(const Canvas *canvas, FILE *out);

Area area_of(Canvas *canvas, Rect rect);
Area area_part(Area area, int x, int y, int width, int height);
Area area_rows(Area area, int y, int height);
Area area_inset(Area area);
int area_measure(Area area, const char *text);

/* Each returns the column after what it drew. */
int area_text(Area area, int x, int y, Role role, const char *text);
int area_repeat(Area area, int x, int y, int count, Role role, const char *glyph);

void area_text_right(Area area, int y, Role role, const char *text);
void area_text_centred(Area area, int y, Role role, const char *text);
void area_copy(Area area, int top, const Canvas *from);

/* Ends the last row in an ellipsis, to say that the area does not show all that was drawn. */
void area_mark_as_cut(Area area);
bool area_is_blank(Area area, int x, int y);
void area_clear(Area area);
void area_park_cursor(Area area, int x, int y);

/* Wraps the text from row `y`, ending in … if rows run out. Returns the row after it. */
int area_paragraph(Area area, int y, Role role, const char *text);

#endif
