#include "ui/base/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

/* This does not exit when memory runs out, because exit would flush the stream that called it. */
static bool keep(void *context, const char *bytes, size_t size) {
    Buffer *buffer = context;
    const size_t needed = buffer->size + size + 1;
    if (needed > buffer->capacity) {
        const size_t capacity = needed < SIZE_MAX / 2 ? needed + needed / 2 : needed;
        char *grown = realloc(buffer->bytes, capacity);
        if (!grown) {
            return false;
        }
        buffer->bytes = grown;
        buffer->capacity = capacity;
    }
    memcpy(buffer->bytes + buffer->size, bytes, size);
    buffer->size += size;
    buffer->bytes[buffer->size] = '\0';
    return true;
}

/* open_memstream will not do: when glibc's cannot grow, it drops bytes and reports no error. */
FILE *buffer_open(Buffer *buffer) {
    *buffer = (Buffer){.bytes = memory_zeroed(1), .capacity = 1, .sink = {keep, .context = buffer}};
    buffer->stream = sink_open(&buffer->sink);
    if (!buffer->stream) {
        memory_exhausted();
    }
    return buffer->stream;
}

void buffer_close(Buffer *buffer) {
    if (fclose(buffer->stream) != 0 || buffer->size != buffer->sink.taken) {
        memory_exhausted();
    }
}
