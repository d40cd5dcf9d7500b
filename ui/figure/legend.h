/* What the marks mean, for screens and for exports. */
#ifndef UI_FIGURE_LEGEND_H
#define UI_FIGURE_LEGEND_H

#include "tree/linked.h"
#include "ui/figure/figure.h"

enum { LEGEND_CAPACITY = 7, MEANING_CHARS = 48 };

typedef enum { SAMPLE_NODE, SAMPLE_EDGE, SAMPLE_STUB, SAMPLE_CELL } SampleKind;

typedef struct {
    char glyph[LABEL_CHARS];
    char meaning[MEANING_CHARS];
    Role role;
    SampleKind kind;
    unsigned marks; /* the marks of a node that looks like the sample */
} LegendEntry;

/* The most needed entries come first. */
typedef struct {
    int count;
    LegendEntry entries[LEGEND_CAPACITY];
} Legend;

void legend_add(Legend *legend, SampleKind kind, unsigned marks, const char *glyph,
                const char *meaning);

/* Explains one stub of the figure, if it has one. */
void legend_add_stub(Legend *legend, const Figure *figure);

/* Explains the round brackets in an array, unless the legend's last entry does. */
void legend_add_stale_cell(Legend *legend);

/* A drawing has no ticks. It makes every finished node grey, inner nodes too. */
const char *legend_meaning_in_a_drawing(const LegendEntry *entry);

Legend legend_of_run(const Figure *figure, bool with_stack);
Legend legend_of_stage(const Figure *figure, Stage stage);

#endif
