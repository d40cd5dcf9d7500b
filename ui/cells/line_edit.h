/* One line of typing, for prompts and quiz answers. */
#ifndef UI_CELLS_LINE_EDIT_H
#define UI_CELLS_LINE_EDIT_H

#include "ui/base/text.h"
#include "ui/cells/canvas.h"
#include "ui/cells/key.h"

/* Returns false if the key neither types nor erases. */
bool line_edit_key(Text *typed, Key key);

/* Draws the label, the text and a cursor on the area's first row. A long text shows its end. */
void line_edit_draw(Area area, const char *label, const Text *typed, Role role);

#endif
