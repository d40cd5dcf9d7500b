/* The three shapes that a vector format supplies. */
#ifndef UI_EXPORT_PEN_H
#define UI_EXPORT_PEN_H

#include <stdio.h>

#include "ui/base/geometry.h"

enum {
    NO_PAINT = -1,
    BLACK = 0x000000,
    WHITE = 0xFFFFFF,
    GREY = 0x707070,
    PALE_GREY = 0xE4E4E4,
    BLUE = 0x005FD7,
    AMBER = 0xFFAF00,
    DARK_AMBER = 0xB85C00,
};

enum { CELL_WIDTH = 10, CELL_HEIGHT = 22 };

/* Colours are 0xRRGGBB. */
typedef struct {
    int fill;
    int stroke;
    int weight; /* of the outline */
} Paint;

typedef struct {
    int colour;
    int size;
    bool bold;
    bool centred;
    bool fixed; /* for tables: whatever the size, each character is CELL_WIDTH wide */
} Type;

/* y runs down the page. Text stands on its baseline. */
typedef struct {
    void (*polygon)(FILE *out, const Point *points, int count, Paint paint);
    void (*ellipse)(FILE *out, Point centre, Point radii, Paint paint);
    void (*text)(FILE *out, Point at, Type type, const char *text);
} Pen;

/* With no pen, a page is only measured. */
typedef struct {
    const Pen *pen;
    FILE *out;
    int width;
    int y;
} Page;

static inline void page_polygon(const Page *page, const Point *points, int count, Paint paint) {
    if (page->pen) {
        page->pen->polygon(page->out, points, count, paint);
    }
}

static inline void page_box(const Page *page, Rect box, Paint paint) {
    const int right = box.x + box.width;
    const int bottom = box.y + box.height;
    page_polygon(page, (Point[]){{box.x, box.y}, {right, box.y}, {right, bottom}, {box.x, bottom}},
                 4, paint);
}

static inline void page_ellipse(const Page *page, Point centre, Point radii, Paint paint) {
    if (page->pen) {
        page->pen->ellipse(page->out, centre, radii, paint);
    }
}

static inline void page_print(const Page *page, Point at, Type type, const char *text) {
    if (page->pen) {
        page->pen->text(page->out, at, type, text);
    }
}

#endif
