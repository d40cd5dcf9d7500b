/* The tree in its pane: whole if it fits, else folded, or unfolded and panned. */
#ifndef UI_PANE_TREE_H
#define UI_PANE_TREE_H

#include "ui/frame.h"
#include "ui/viewer.h"

/* Builds and marks the figure for a pane of this size. */
void pane_tree_prepare(TreePane *pane, const Viewer *viewer, const Machine *machine, int width,
                       int height);

/* Where the figure's corner stands when all of it fits. */
Point pane_tree_origin(const Figure *figure, Area area);

void pane_tree_draw(Frame *frame, Area area, const TreePane *pane, const Viewer *viewer,
                    const Machine *machine);

/* Any figure: centred if it fits, else with the picked or current node in view, then panned. */
void pane_figure_draw(Frame *frame, Area area, const Figure *figure, Point pan);

/* A figure at a given place, with its nodes open to clicks. */
void pane_figure_place(Frame *frame, Area area, const Figure *figure, Point origin);

#endif
