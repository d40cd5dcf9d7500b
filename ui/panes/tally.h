/* The counters of a scene and its rival, as a table. */
#ifndef UI_PANES_TALLY_H
#define UI_PANES_TALLY_H

#include "ui/panes/frame.h"

PaneDraw pane_tally;

/* Also shows the two sums in hand, one over the other, where there is room. */
PaneDraw pane_tally_with_sums;

#endif
