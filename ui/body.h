/* The middle of the screen, in each mode: which panes there are, and where. */
#ifndef UI_BODY_H
#define UI_BODY_H

#include "ui/frame.h"
#include "ui/viewer.h"

/* From this width on, a listing stands beside the tree. */
enum { FULL_WIDTH = 76 };

/* With `own_legend`, the screen has no row for the legend, and the body shows it if it can. */
void body_walk(Frame *frame, Area area, const Viewer *viewer, bool own_legend);
void body_comparison(Frame *frame, Area area, const Viewer *viewer);
void body_quiz(Frame *frame, Area area, const Viewer *viewer);

/* Shared by the modes: cuts a column off the right of `area`, and draws the line between. */
Area body_take_side(Area *area, int width);

/* Cuts the stack's rows off the bottom of `area`; it yields a row if the tree then fits whole. */
Area body_take_stack(Area *area, TreePane *pane, const Viewer *viewer);

#endif
