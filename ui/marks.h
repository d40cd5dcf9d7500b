/* What a run has done to each node, and the glyph and colour that say so. */
#ifndef UI_MARKS_H
#define UI_MARKS_H

#include "tree/machine.h"
#include "ui/figure.h"

/* Sets the marks and edges of every node. */
void marks_apply(Figure *figure, const Machine *machine);

/* The same marks for the nodes of a path. */
void marks_of_path(const Path *path, TreeKind tree, const Machine *machine, unsigned *marks);

Role marks_role(unsigned marks);

/* The two characters that stand around the label, or NULL. */
const char *marks_brackets(unsigned marks);

#endif
