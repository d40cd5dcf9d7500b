/* The tree in its pane: whole if it fits, else folded, or unfolded and panned. */
#ifndef UI_PANES_TREE_H
#define UI_PANES_TREE_H

#include "ui/panes/frame.h"

/* Builds and marks the run's figure for the pane, and places it. */
void pane_tree_add(Frame *frame, Rect rect, Scene *scene);

/* These are pane_tree_add in two halves, for a mode that sets its own marks between them. */
void pane_tree_build(Scene *scene, Rect rect);
void pane_figure_add(Frame *frame, Rect rect, Scene *scene);

#endif
