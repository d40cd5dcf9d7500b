/* The sum in hand as a Ferrers diagram: a row of boxes for each part. */
#ifndef UI_PANES_FERRERS_H
#define UI_PANES_FERRERS_H

#include "ui/panes/frame.h"

PaneDraw pane_ferrers;

#endif
