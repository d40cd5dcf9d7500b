/* The counters of a scene and its rival, as a table. */
#ifndef UI_PANES_TALLY_H
#define UI_PANES_TALLY_H

#include "ui/panes/frame.h"

/* A row above these holds the warning for counts that are not alike. */
enum { TALLY_ROWS = 3 };

/* How many columns are blank above the algorithms' names, in a table of this width. */
int pane_tally_corner(const Scene *scene, int width);

PaneDraw pane_tally;

/* Also shows the two sums in hand, one over the other, where there is room. */
PaneDraw pane_tally_with_sums;

#endif
