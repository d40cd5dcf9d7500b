/* What the marks mean, for screens and for exports. */
#ifndef UI_FIGURE_LEGEND_H
#define UI_FIGURE_LEGEND_H

#include "tree/linked.h"
#include "ui/figure/figure.h"

enum { LEGEND_CAPACITY = 6 };

typedef enum { SAMPLE_NODE, SAMPLE_EDGE, SAMPLE_STUB } SampleKind;

typedef struct {
    const char *glyph;
    const char *meaning;
    Role role;
    SampleKind kind;
    unsigned marks; /* of a node that would look so */
} LegendEntry;

/* The most needed entries come first. */
typedef struct {
    int count;
    LegendEntry entries[LEGEND_CAPACITY];
} Legend;

Legend legend_of_run(const Figure *figure, bool with_stack);
Legend legend_of_stage(Stage stage);

#endif
