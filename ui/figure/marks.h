/* What a run has done to each node, and the glyph and colour that say so. */
#ifndef UI_FIGURE_MARKS_H
#define UI_FIGURE_MARKS_H

#include "tree/machine.h"
#include "ui/figure/figure.h"

/* `stop` must be machine_stop(machine). It is passed in because it costs a little to work out. */
unsigned marks_of(const Machine *machine, uint64_t stop, TreeKind tree, Node node);

/* Gives each edge the role that follows from the marks at its ends. */
void marks_colour_edges(Figure *figure);

Role marks_role(unsigned marks);

/* A drawing gives a node one shape and colour. Returns only the marks that choose them. */
unsigned marks_look(unsigned marks);

/* The dot that stands under the label, or "". */
const char *marks_dot(unsigned marks);

/* The two characters that stand around the label, or NULL. */
const char *marks_brackets(unsigned marks);

#endif
