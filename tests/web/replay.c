/*
 * Usage: replay CONTENTS < SCRIPT
 * The page's engine, compiled natively. It prints a hash of each frame, for tests/web/same.js.
 */
#include <inttypes.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ui/system/clock.h"
#include "ui/system/read_file.h"
#include "ui/web/engine.h"

/* tests/web/support.js keeps the same time. */
enum { MILLISECONDS_A_COMMAND = 300 };

static uint32_t hash;

static void add(const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ ((const unsigned char *)bytes)[i]) * 0x01000193;
    }
}

static char *copy(const char *text) {
    return memcpy(engine_alloc((int)strlen(text)), text, strlen(text));
}

void browser_download(const char *name, const char *text) {
    add(name, strlen(name));
    add(text, strlen(text));
}

static void obey(char command, const char *rest, int *cells) {
    static double time;
    time += MILLISECONDS_A_COMMAND;
    char *end = NULL;
    const int x = (int)strtol(rest, &end, 10);
    const int y = (int)strtol(end, NULL, 10);
    if (command == 'r' || command == 'R') {
        engine_resize(x, y, command == 'R');
        *cells = x * y;
    } else if (command == 'c' || command == 'C') {
        engine_click(x, y, command == 'C', time);
    } else if (command == 'k') {
        engine_key(copy(rest), true, time);
    } else if (command == 't') {
        engine_type(copy(rest));
    } else if (command == 's') {
        engine_student(copy(rest));
        engine_describe_new(copy(rest));
        const char *description = engine_text(TEXT_DESCRIPTION);
        add(description, strlen(description));
    } else {
        engine_open(copy(rest));
    }
}

int main(int argc, char **argv) {
    setlocale(LC_CTYPE, "");
    Text error;
    size_t size = 0;
    unsigned char *contents = argc == 2 ? read_file(argv[1], 1 << 24, &size, &error) : NULL;
    if (!contents) {
        return EXIT_FAILURE;
    }
    engine_load(memcpy(engine_alloc((int)size), contents, size), 1);
    free(contents);
    double seconds = 0;
    int cells = 0;
    for (char line[TEXT_CAPACITY]; fgets(line, sizeof line, stdin);) {
        line[strcspn(line, "\n")] = '\0';
        hash = 0;
        const double start = clock_seconds();
        obey(line[0], line + 2, &cells);
        const uint32_t *drawn = engine_draw();
        seconds += clock_seconds() - start;
        add(drawn, (size_t)cells * sizeof *drawn);
        for (EngineText text = TEXT_SCREEN; text <= TEXT_ADDRESS; text++) {
            const char *words = engine_text(text);
            add(words, strlen(words));
        }
        printf("%" PRIu32 "\n", hash);
    }
    fprintf(stderr, "%f\n", seconds);
    return EXIT_SUCCESS;
}
