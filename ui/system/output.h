/*
 * Standard output and standard error, which every command writes through. A parent process may have
 * made either non-blocking. The C library's own streams then lose text, but these streams wait.
 */
#ifndef UI_SYSTEM_OUTPUT_H
#define UI_SYSTEM_OUTPUT_H

#include <stdio.h>

#include "ui/base/text.h"

FILE *standard_output(void);
FILE *standard_error(void);

/* Works like printf, but writes to standard_output(). */
PRINTF_LIKE(1) int output_print(const char *format, ...);

bool output_has_failed(void);

/* Flushes standard output. Returns the errno of the first write to it that failed, or 0. */
int output_flush(void);

/* Writes all the bytes, with no buffer, however long it must wait. Returns 0 or an errno. */
int output_write_all(int descriptor, const char *bytes, size_t size);

#endif
