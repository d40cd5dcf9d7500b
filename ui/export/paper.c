#include "ui/export/paper.h"

#include <string.h>

#include "ui/base/unicode.h"
#include "ui/export/formats.h"
#include "ui/export/svg.h"
#include "ui/export/vector.h"
#include "ui/export/vector_cells.h"

/* The largest scale at which each kind of picture prints. */
enum { TREE_UNITS_TO_A_CENTIMETRE = 28, CELLS_UNITS_TO_A_CENTIMETRE = 48 };

/* The Makefile spells paper.css out as these bytes. */
static const unsigned char style[] = {
#include "paper.inc"
};

static void write_html(FILE *out, const char *text, const char *end) {
    while (text < end) {
        const size_t blank = strspn(text, "_");
        if (blank > 0) {
            fprintf(out, "<u style=\"width:%zuch\"></u>", blank);
            text += blank;
        } else {
            svg_write_escaped(out, (char[]){*text++, '\0'});
        }
    }
}

void paper_begin_sheet(Paper *paper, Text title, bool runs_on) {
    const bool first = paper->sheets == 0;
    paper->sheets++;
    if (!paper->html) {
        fprintf(paper->out, "%s%s\n", first ? "" : "\f", title.chars);
        return;
    }
    if (first) {
        /* The title of the whole page leaves out "(sheet 1)". */
        fprintf(paper->out,
                "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                "<title>%.*s</title>\n<style>\n%.*s</style>\n",
                (int)strcspn(title.chars, "("), title.chars, (int)sizeof style,
                (const char *)style);
    }
    fprintf(paper->out, "%s<section%s>\n<h1>%s</h1>\n", first ? "" : "</section>\n",
            runs_on ? " class=\"long\"" : "", title.chars);
}

void paper_end(const Paper *paper) {
    if (paper->html) {
        fputs("</section>\n</html>\n", paper->out);
    }
}

/* The number of a part, as in "2. Does", is bold. */
static void write_html_line(FILE *out, const char *line, const char *end) {
    fputs("<span>", out);
    if (is_digit(line[0]) && line[1] == '.') {
        fprintf(out, "<b>%c.</b>", line[0]);
        line += 2;
    }
    write_html(out, line, end);
    fputs("</span> ", out);
}

void paper_say(const Paper *paper, Text prose) {
    if (!paper->html) {
        text_write_wrapped(paper->out, prose.chars, PAPER_WIDTH, true);
        return;
    }
    fputs(prose.chars[0] == '\n' ? "<p class=\"apart\">" : "<p>", paper->out);
    const char *line = prose.chars + strspn(prose.chars, "\n");
    while (*line) {
        const char *end = line + strcspn(line, "\n");
        write_html_line(paper->out, line, end);
        line = end + strspn(end, "\n");
    }
    fputs("</p>\n", paper->out);
}

void paper_rows(const Paper *paper, const char *rows) {
    if (!paper->html) {
        text_write(paper->out, rows, true);
        return;
    }
    fputs("<pre>", paper->out);
    write_html(paper->out, rows, rows + strlen(rows));
    fputs("</pre>\n", paper->out);
}

static void begin_picture(FILE *out, const char *kind, Point size, int units_to_a_centimetre) {
    fprintf(out, "<svg class=\"%s\" viewBox=\"0 0 %d %d\" style=\"max-height:%dmm\">\n", kind,
            size.x, size.y, 10 * size.y / units_to_a_centimetre);
}

void paper_tree(const Paper *paper, const Figure *figure) {
    if (!paper->html) {
        fputc('\n', paper->out);
        export_figure(figure, paper->out);
        return;
    }
    begin_picture(paper->out, "tree", vector_draw_tree(figure, NULL, NULL),
                  TREE_UNITS_TO_A_CENTIMETRE);
    vector_draw_tree(figure, &svg_pen, paper->out);
    fputs("</svg>\n", paper->out);
}

void paper_cells(const Paper *paper, const Canvas *canvas) {
    if (!paper->html) {
        canvas_write(canvas, paper->out);
        return;
    }
    begin_picture(paper->out, "cells",
                  (Point){canvas->width * CELL_WIDTH, canvas->height * CELL_HEIGHT},
                  CELLS_UNITS_TO_A_CENTIMETRE);
    vector_draw_cells(&(Page){.pen = &svg_pen, .out = paper->out}, canvas, (Point){0, 0}, false);
    fputs("</svg>\n", paper->out);
}
