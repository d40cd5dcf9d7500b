/* One line of typing, for prompts and quiz answers. */
#ifndef UI_CELLS_LINE_EDIT_H
#define UI_CELLS_LINE_EDIT_H

#include "ui/base/text.h"
#include "ui/cells/canvas.h"
#include "ui/cells/key.h"

/* False if the key is not one for typing or erasing. */
bool line_edit_key(Text *typed, Key key);

/* With its cursor, on the area's first row. Of a long text it shows the end. */
void line_edit_draw(Area area, const char *label, const Text *typed, Role role);

#endif
