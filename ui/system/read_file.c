#include "ui/system/read_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"

enum { FIRST_READ = 16384 };

unsigned char *read_file(const char *path, size_t limit, size_t *size, Text *error) {
    FILE *file = fopen(path, "rb");
    unsigned char *bytes = NULL;
    *size = 0;
    for (size_t room = FIRST_READ; file && *size <= limit && !feof(file) && !ferror(file);
         room *= 4) {
        room = room <= limit ? room : limit + 1;
        bytes = memory_resize(bytes, room);
        *size += fread(bytes + *size, 1, room - *size, file);
    }
    if (!file || ferror(file)) {
        *error = text_of("cannot read %s: %s", text_printable(path).chars, strerror(errno));
        free(bytes);
        bytes = NULL;
    }
    if (file) {
        fclose(file);
    }
    return bytes;
}
