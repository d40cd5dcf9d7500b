/* The compositions so far, and a Ferrers diagram of the latest. */
#ifndef UI_PANES_EMITTED_H
#define UI_PANES_EMITTED_H

#include "ui/panes/frame.h"

PaneDraw pane_emitted;

#endif
