/* Sheets to write on: 80 columns of ASCII, or a web page that prints one sheet to a page. */
#ifndef UI_EXPORT_PAPER_H
#define UI_EXPORT_PAPER_H

#include <stdio.h>

#include "ui/base/text.h"
#include "ui/cells/canvas.h"
#include "ui/figure/figure.h"

enum { PAPER_WIDTH = 80 };

typedef struct {
    FILE *out;
    bool html;
    int sheets; /* begun so far */
} Paper;

/* A sheet is one page high, unless it `runs_on`. */
void paper_begin_sheet(Paper *paper, Text title, bool runs_on);
void paper_end(const Paper *paper);

/* In these two, a run of _ is a blank to write in. Prose is wrapped; rows keep their columns. */
void paper_say(const Paper *paper, Text prose);
void paper_rows(const Paper *paper, const char *rows);

void paper_tree(const Paper *paper, const Figure *figure);
void paper_cells(const Paper *paper, const Canvas *canvas);

#endif
