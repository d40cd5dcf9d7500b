/* The questions that the viewer asks on its last row, and what their answers do. */
#ifndef UI_APP_PROMPT_H
#define UI_APP_PROMPT_H

#include "ui/cells/canvas.h"
#include "ui/state/mode.h"

/* The request must be DO_GO_TO, DO_CHOOSE_N, DO_RUN_TO_LINE or DO_EXPORT. */
void prompt_open(Viewer *viewer, const Request *request);
void prompt_open_for_slide(Viewer *viewer);
void prompt_handle(Viewer *viewer, Key key);

/* What stands above the typing: a hint, or what was wrong with the last try. */
Text prompt_message(const Viewer *viewer);
void prompt_draw(Area area, const Viewer *viewer);

/* Returns false, with the reason, if the line never runs in that direction. */
bool prompt_run_to_line(Viewer *viewer, int line, bool forward, Text *error);

#endif
