/* The compositions so far, and a Ferrers diagram of the latest. */
#ifndef UI_PANE_EMITTED_H
#define UI_PANE_EMITTED_H

#include "tree/machine.h"
#include "ui/canvas.h"

void pane_emitted_draw(Area area, const Machine *machine);

#endif
