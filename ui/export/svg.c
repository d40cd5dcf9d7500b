#include "ui/export/svg.h"

#include <string.h>

#include "ui/export/formats.h"
#include "ui/export/vector.h"

static void write_paint(FILE *out, Paint paint) {
    if (paint.fill == NO_PAINT) {
        fputs(" fill=\"none\"", out);
    } else {
        fprintf(out, " fill=\"#%06x\"", (unsigned)paint.fill);
    }
    if (paint.stroke != NO_PAINT) {
        fprintf(out, " stroke=\"#%06x\" stroke-width=\"%d\"", (unsigned)paint.stroke, paint.weight);
    }
    fputs("/>\n", out);
}

void svg_write_escaped(FILE *out, const char *text) {
    for (; *text; text++) {
        if (*text == '<' || *text == '>' || *text == '&') {
            fprintf(out, "&#%d;", *text);
        } else {
            fputc(*text, out);
        }
    }
}

static void polygon(FILE *out, const Point *points, int count, Paint paint) {
    fprintf(out, "<%s points=\"", count == 2 ? "polyline" : "polygon");
    for (int i = 0; i < count; i++) {
        fprintf(out, "%s%d,%d", i ? " " : "", points[i].x, points[i].y);
    }
    fputc('"', out);
    write_paint(out, paint);
}

static void ellipse(FILE *out, Point centre, Point radii, Paint paint) {
    fprintf(out, "<ellipse cx=\"%d\" cy=\"%d\" rx=\"%d\" ry=\"%d\"", centre.x, centre.y, radii.x,
            radii.y);
    write_paint(out, paint);
}

static void text(FILE *out, Point at, Type type, const char *words) {
    /* The characters of each of these fonts are 0.6 of its size wide. */
    static const char fixed_fonts[] =
        " font-family=\"DejaVu Sans Mono, Menlo, Courier New, monospace\"";
    enum { FIXED_SIZE_TENTHS = CELL_WIDTH * 100 / 6 };
    fprintf(out, "<text x=\"%d\" y=\"%d\"", at.x, at.y);
    if (type.fixed) {
        fprintf(out, " font-size=\"%d.%d\"", FIXED_SIZE_TENTHS / 10, FIXED_SIZE_TENTHS % 10);
    } else {
        fprintf(out, " font-size=\"%d\"", type.size);
    }
    if (strstr(words, "  ")) {
        fputs(" xml:space=\"preserve\"", out); /* or a reader would draw one blank for two */
    }
    fprintf(out, " fill=\"#%06x\"%s%s%s>", (unsigned)type.colour,
            type.bold ? " font-weight=\"bold\"" : "", type.centred ? " text-anchor=\"middle\"" : "",
            type.fixed ? fixed_fonts : "");
    svg_write_escaped(out, words);
    fputs("</text>\n", out);
}

const Pen svg_pen = {polygon, ellipse, text};

void export_svg(const Snapshot *snapshot, FILE *out) {
    const Point size = vector_draw(snapshot, NULL, NULL);
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
            "viewBox=\"0 0 %d %d\" font-family=\"Helvetica, Arial, sans-serif\">\n<title>",
            size.x, size.y, size.x, size.y);
    svg_write_escaped(out, snapshot->title.chars);
    fputs("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n", out);
    vector_draw(snapshot, &svg_pen, out);
    fputs("</svg>\n", out);
}
