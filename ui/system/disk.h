/* Where files go in the native program. */
#ifndef UI_SYSTEM_DISK_H
#define UI_SYSTEM_DISK_H

#include "ui/base/memory.h"
#include "ui/state/viewer.h"

extern const Host disk_host;

/* Closes the buffer, writes it to the file or for "-" to standard output, and frees it. */
bool disk_put(const char *path, Buffer *file, Text *error);

#endif
