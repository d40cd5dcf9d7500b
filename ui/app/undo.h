/* Backspace undoes the last thing that was not a step forward, and F goes forward again. */
#ifndef UI_APP_UNDO_H
#define UI_APP_UNDO_H

#include "ui/state/mode.h"

/*
 * Whether the place on screen can be left and come back to. A lesson has its slide to go back to
 * instead, and in a mode that asks questions Backspace only erases.
 */
bool undo_applies(const Viewer *viewer);

Place undo_place(const Viewer *viewer);

/* Call this after a request at such a place. `before` is what undo_place gave before it. */
void undo_note(Viewer *viewer, Place before, const Request *request);

/* Call this after a step forward that no request has made. */
void undo_note_step(Viewer *viewer);

bool undo_can_go(const Viewer *viewer, bool forward);

/* F is offered just after Backspace. Backspace is not offered for a look back alone, or the footer
 * would flicker with every ← and →. */
bool undo_is_worth_offering(const Viewer *viewer, bool forward);

/* Goes back or forward, which must be possible. */
void undo_go(Viewer *viewer, bool forward);

/* "the walk in focus: n = 8, Algorithm 1, step 42 of 219", which ends in the header's `counter`. */
Text undo_whereabouts(const Viewer *viewer, Text counter);

#endif
