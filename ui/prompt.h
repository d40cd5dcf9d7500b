/* The questions that the viewer asks on its last row, and what their answers do. */
#ifndef UI_PROMPT_H
#define UI_PROMPT_H

#include "ui/canvas.h"
#include "ui/key.h"
#include "ui/viewer.h"

void prompt_open(Viewer *viewer, PromptKind kind);
void prompt_handle(Viewer *viewer, Key key);

/* What stands above the typing: a hint, or what was wrong with the last try. */
Text prompt_message(const Viewer *viewer);
void prompt_draw(Area area, const Viewer *viewer);

/* False, with the reason, if the line never runs in that direction. */
bool prompt_run_to_line(Viewer *viewer, int line, bool forward, Text *error);

#endif
