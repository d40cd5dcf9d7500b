#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/bench/bench.h"
#include "tree/generate.h"

enum { BUFFER = 64 * 1024, LARGEST_COPY = 1024 * 1024, LONGEST_LINE = 2 * TREE_MAX_N + 4 };

/* A loop's place in a cache line can change its time by almost half, so the baselines and their
 * buffers have a fixed alignment. */
#define PINNED __attribute__((aligned(4096)))

static PINNED char buffer[LARGEST_COPY];
static PINNED char digits[TREE_MAX_N + 1][4];
static unsigned char lengths[TREE_MAX_N + 1];

static void flush(size_t size) {
    if (write(STDOUT_FILENO, buffer, size) != (ssize_t)size) {
        exit(EXIT_FAILURE);
    }
}

static inline void print(void *context, const int *a, ptrdiff_t k) {
    char **end = context;
    char *to = *end;
    for (ptrdiff_t i = 1; i <= k; i++) {
        const int part = a[i];
        memcpy(to, digits[part], sizeof digits[part]);
        to += lengths[part];
    }
    to[-1] = '\n';
    if (to > buffer + BUFFER - LONGEST_LINE) {
        flush((size_t)(to - buffer));
        to = buffer;
    }
    *end = to;
}

/* Kelleher's AccelAsc is Algorithm 5. */
PINNED void baseline_accel_asc(int n) {
    for (int part = 1; part <= n; part++) {
        const Text text = text_of("%d ", part);
        memcpy(digits[part], text.chars, text.length);
        lengths[part] = (unsigned char)text.length;
    }
    char *end = buffer;
    generate_algorithm_5(1, n - 1, print, &end);
    flush((size_t)(end - buffer));
}

/* The source is small, so that it stays in the cache whatever the size of a write. */
PINNED void baseline_copy(uint64_t bytes, size_t bytes_a_write) {
    static PINNED char source[BUFFER];
    while (bytes > 0) {
        const size_t size = bytes < bytes_a_write ? (size_t)bytes : bytes_a_write;
        source[bytes % BUFFER]++;
        for (size_t at = 0; at < size; at += BUFFER) {
            memcpy(buffer + at, source, size - at < BUFFER ? size - at : BUFFER);
        }
        flush(size);
        bytes -= size;
    }
}
