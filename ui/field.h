/* One line of typing, for prompts and quiz answers. */
#ifndef UI_FIELD_H
#define UI_FIELD_H

#include "ui/canvas.h"
#include "ui/key.h"
#include "ui/text.h"

/* False if the key is not one for typing or erasing. */
bool field_edit(Text *typed, Key key);

/* With its cursor, on the area's first row. Of a long text it shows the end. */
void field_draw(Area area, const char *label, const Text *typed, Role role);

#endif
