/* Reading a file that may be larger than is wanted, or never end. */
#ifndef UI_SYSTEM_READ_FILE_H
#define UI_SYSTEM_READ_FILE_H

#include <stddef.h>

#include "ui/base/text.h"

/*
 * Reads at most `limit` + 1 bytes, so a size above `limit` means that the file is too large.
 * Returns NULL on failure. Free the result.
 */
unsigned char *read_file(const char *path, size_t limit, size_t *size, Text *error);

#endif
