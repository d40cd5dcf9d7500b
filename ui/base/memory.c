#include "ui/base/memory.h"

#include <stdio.h>
#include <stdlib.h>

static void (*before_exit)(void);

void memory_before_exit(void (*hook)(void)) {
    before_exit = hook;
}

void memory_exhausted(void) {
    if (before_exit) {
        before_exit();
    }
    fputs("partree: out of memory\n", stderr);
    exit(EXIT_FAILURE);
}

void *memory_zeroed(size_t size) {
    void *block = calloc(1, size ? size : 1);
    if (!block) {
        memory_exhausted();
    }
    return block;
}

void *memory_resize(void *block, size_t size) {
    void *resized = realloc(block, size ? size : 1);
    if (!resized) {
        memory_exhausted();
    }
    return resized;
}

void *memory_reserve(void *items, int *capacity, int count, size_t item_size) {
    if (count <= *capacity) {
        return items;
    }
    *capacity = count + count / 2;
    return memory_resize(items, (size_t)*capacity * item_size);
}

FILE *buffer_open(Buffer *buffer) {
    buffer->stream = open_memstream(&buffer->bytes, &buffer->size);
    if (!buffer->stream) {
        memory_exhausted();
    }
    return buffer->stream;
}

void buffer_close(Buffer *buffer) {
    if (ferror(buffer->stream) || fclose(buffer->stream) != 0) {
        memory_exhausted();
    }
}
