/* Algorithm 1 as a recursion, and what its stack is there. */
#ifndef UI_PANES_RECURSION_H
#define UI_PANES_RECURSION_H

#include "ui/panes/frame.h"

/* With fewer rows than these, the pane only says that it is left out. */
int pane_recursion_rows(int width, bool ascii);
PaneDraw pane_recursion;

#endif
