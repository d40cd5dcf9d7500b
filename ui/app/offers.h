/* Which keys the screen offers: the mode's, or those of whatever lies over it. */
#ifndef UI_APP_OFFERS_H
#define UI_APP_OFFERS_H

#include "ui/panes/frame.h"

/* The frame has been arranged for the viewer as it is. */
Hints offers_of(const Frame *frame, const Viewer *viewer);

/* Whether the keys on offer are the mode's own, and not a slide's. */
bool offers_are_the_modes(const Viewer *viewer);

/* "w", "Esc", "↓↑" or "1-6" */
Text offers_spell_keys(const Hint *hint);

#endif
