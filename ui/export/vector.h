/* A picture as shapes on a page, for the vector formats. Every mark also reads in grey. */
#ifndef UI_EXPORT_VECTOR_H
#define UI_EXPORT_VECTOR_H

#include "ui/export/pen.h"
#include "ui/export/snapshot.h"

/* Returns the size of the page. With a NULL pen it only measures. */
Point vector_draw(const Snapshot *snapshot, const Pen *pen, FILE *out);

/* Draws the tree alone, with its rows close together, for a sheet that is short of height. */
Point vector_draw_tree(const Figure *figure, const Pen *pen, FILE *out);

/* How marks look, for a format that does its own layout. */
Paint vector_node_paint(unsigned marks);
int vector_ink_on(Paint paint);
Paint vector_edge_paint(Role role, unsigned marks);

#endif
