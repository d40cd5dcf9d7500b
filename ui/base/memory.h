/* Allocation that never returns NULL: without memory the program says so and exits with 1. */
#ifndef UI_BASE_MEMORY_H
#define UI_BASE_MEMORY_H

#include <stddef.h>
#include <stdio.h>

#include "ui/base/sink.h"

_Noreturn void memory_exhausted(void);

/* Sets a hook to run before "out of memory" is printed, to give the terminal back first. */
void memory_before_exit(void (*hook)(void));

void *memory_zeroed(size_t size);
void *memory_resize(void *block, size_t size);

/* Makes room for at least `count` items, and keeps the ones there. */
void *memory_reserve(void *items, int *capacity, int count, size_t item_size);

/* A stream into memory. Once it is closed, `bytes` is a string to free, with all that was
 * written. */
typedef struct {
    FILE *stream;
    char *bytes;
    size_t size, capacity;
    Sink sink;
} Buffer;

FILE *buffer_open(Buffer *buffer);
void buffer_close(Buffer *buffer);

#endif
