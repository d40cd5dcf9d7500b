/* The viewer on the real terminal, from taking it to giving it back. */
#ifndef UI_TERM_LOOP_H
#define UI_TERM_LOOP_H

#include "ui/state/viewer.h"

/* `ending_signal` receives the signal that ended it, or 0. False if it could not start. */
bool loop_run(Viewer *viewer, int *ending_signal, Text *error);

#endif
