/* The viewer on the real terminal, from taking it to giving it back. */
#ifndef UI_TERM_LOOP_H
#define UI_TERM_LOOP_H

#include "ui/state/viewer.h"

/* `ending_signal` gets the signal that ended the loop, or 0. Returns false if it cannot start. */
bool loop_run(Viewer *viewer, int *ending_signal, Text *error);

#endif
