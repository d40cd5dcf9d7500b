/* The algorithm's listing, with the line that has just run. */
#ifndef UI_PANE_LISTING_H
#define UI_PANE_LISTING_H

#include "tree/machine.h"
#include "ui/frame.h"

/* The rows that all of it takes. `end` lines are left out: the indentation shows them. */
int pane_listing_rows(const Program *program);
void pane_listing_draw(Frame *frame, Area area, const Machine *machine);

#endif
