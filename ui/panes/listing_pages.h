/* Which lines of a listing to show, where there is no room for all. */
#ifndef UI_PANES_LISTING_PAGES_H
#define UI_PANES_LISTING_PAGES_H

#include "tree/machine.h"

typedef struct {
    int count;
    bool has[MOST_LINES]; /* by line number */
} LineChoice;

/*
 * Chooses at most `room` lines. Page 0 has those that a student needs first, and the pages wrap
 * round in both directions. A line comes with each `while`, `if` and `else` that it stands under.
 */
LineChoice listing_page(const Machine *machine, int room, int page);

#endif
