/* What the marks mean, for screens and for exports. */
#ifndef UI_FIGURE_LEGEND_H
#define UI_FIGURE_LEGEND_H

#include "tree/linked.h"
#include "ui/cells/canvas.h"
#include "ui/figure/figure.h"

enum { LEGEND_CAPACITY = 10, MEANING_CHARS = 48 };

/* A SAMPLE_CELL is a glyph of a pane. The others belong to a tree. */
typedef enum { SAMPLE_NODE, SAMPLE_EDGE, SAMPLE_STUB, SAMPLE_CELL } SampleKind;

typedef struct {
    char glyph[LABEL_CHARS]; /* empty for a mark that is only a colour */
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

/* Whether the legend already explains the entry's mark. */
bool legend_has(const Legend *legend, const LegendEntry *entry);

/* Explains one stub of the figure, if it has one. */
void legend_add_stub(Legend *legend, const Figure *figure);

/* Explains the round brackets in an array, unless the legend's last entry does. */
void legend_add_stale_cell(Legend *legend);

/* Text has glyphs but no colours, and a drawing has shapes and colours but no ticks. */
typedef enum { MEDIUM_SCREEN, MEDIUM_TEXT, MEDIUM_DRAWING } Medium;

/* All that one legend stands under. */
typedef struct {
    Medium medium;
    const Figure *figure;
    const char *path; /* the nodes above the figure, in words */
    const Canvas *pane;
} LegendSubject;

/* Drops each entry whose mark is nowhere in the picture. */
void legend_keep_drawn(Legend *legend, LegendSubject subject);

/* Explains the path and the nodes that give a part, which the screen leaves to its help. */
void legend_add_path(Legend *legend, const Figure *figure, const char *giver);

Legend legend_of_run(const Figure *figure, bool with_stack);
Legend legend_of_stage(const Figure *figure, Stage stage);

#endif
