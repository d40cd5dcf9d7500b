/* Writing a file so that a failure leaves neither half of it nor any harm to the old one. */
#ifndef UI_SYSTEM_ATOMIC_FILE_H
#define UI_SYSTEM_ATOMIC_FILE_H

#include "ui/base/text.h"

/*
 * An old file keeps its owner, group, mode and links. A device, a pipe or a name for an open
 * descriptor, such as /dev/stdout, is written where it stands.
 */
bool atomic_file_write(const char *name, const char *bytes, size_t size, Text *error);

#endif
