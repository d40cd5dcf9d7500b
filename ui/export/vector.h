/* A picture as shapes on a page, for the vector formats. Every mark also reads in grey. */
#ifndef UI_EXPORT_VECTOR_H
#define UI_EXPORT_VECTOR_H

#include "ui/export/snapshot.h"

enum { NO_PAINT = -1, BLACK = 0x000000, WHITE = 0xFFFFFF };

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
} Type;

/* y runs down the page. Text stands on its baseline. */
typedef struct {
    void (*polygon)(FILE *out, const Point *points, int count, Paint paint);
    void (*ellipse)(FILE *out, Point centre, Point radii, Paint paint);
    void (*text)(FILE *out, Point at, Type type, const char *text);
} Pen;

/* Returns the size of the page. With a NULL pen it only measures. */
Point vector_draw(const Snapshot *snapshot, const Pen *pen, FILE *out);

/* How marks look, for a format that does its own layout. */
Paint vector_node_paint(unsigned marks);
Paint vector_edge_paint(Role role, unsigned marks);

#endif
