/* Exporting from the viewer: naming the file, and writing it. */
#ifndef UI_SAVE_H
#define UI_SAVE_H

#include "ui/position.h"

Text save_suggested_name(const Position *position);
Text save_with_next_format(const char *typed);
bool save_would_overwrite(const char *name);

/* The name's ending picks the format. `place` receives the full path. */
bool save_snapshot(const Position *position, const char *name, Text *place, Text *error);

#endif
