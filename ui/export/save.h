/* Exporting from the viewer: naming the file, and writing it. */
#ifndef UI_EXPORT_SAVE_H
#define UI_EXPORT_SAVE_H

#include "ui/state/viewer.h"

Text save_with_next_format(const char *typed);
bool save_would_overwrite(const char *name);

/* The name's ending picks the format. `place` receives the full path. */
bool save_snapshot(const Viewer *viewer, const char *name, Text *place, Text *error);

#endif
