/* What the web page shares with the SVG format. */
#ifndef UI_EXPORT_SVG_H
#define UI_EXPORT_SVG_H

#include "ui/export/pen.h"

/* This pen writes each shape as one line. */
extern const Pen svg_pen;

void svg_write_escaped(FILE *out, const char *text);

#endif
