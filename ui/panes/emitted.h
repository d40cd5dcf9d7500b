/* The sums so far, the latest last. */
#ifndef UI_PANES_EMITTED_H
#define UI_PANES_EMITTED_H

#include "ui/panes/frame.h"

/* The width at which no sum is shortened, and each has its number. */
int pane_emitted_width(int n);
PaneDraw pane_emitted;

#endif
