#include "ui/system/read_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"

enum { FIRST_READ = 16384, GROWTH = 4 };

static Text cannot_read(const char *path) {
    return text_of("cannot read %s: %s", text_printable(path).chars, strerror(errno));
}

unsigned char *read_file(const char *path, size_t limit, size_t *size, Text *error) {
    *size = 0;
    FILE *file = fopen(path, "rb");
    if (!file) {
        *error = cannot_read(path);
        return NULL;
    }
    unsigned char *bytes = NULL;
    size_t room = FIRST_READ;
    while (*size <= limit && !feof(file) && !ferror(file)) {
        if (room > limit) {
            room = limit + 1;
        }
        bytes = memory_resize(bytes, room);
        *size += fread(bytes + *size, 1, room - *size, file);
        room *= GROWTH;
    }
    if (ferror(file)) {
        *error = cannot_read(path);
        free(bytes);
        bytes = NULL;
    }
    fclose(file);
    return bytes;
}
