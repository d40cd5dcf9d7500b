/* What the key e saves: a snapshot of the place on screen, for notes as wide as the window. */
#ifndef UI_EXPORT_SAVED_SCREEN_H
#define UI_EXPORT_SAVED_SCREEN_H

#include "ui/base/memory.h"
#include "ui/state/viewer.h"

typedef struct {
    Buffer file;
    Text advice; /* to end the confirmation: the command that writes the same bytes, if one does */
} SavedScreen;

/* The name's extension picks the format. Free the file's bytes whether or not this succeeds. */
bool saved_screen_make(SavedScreen *saved, const Viewer *viewer, const char *name, Text *error);

#endif
