#include "tests/support/check.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "ui/base/memory.h"

const char *kept(char *text) {
    /* The strings are never freed, as each test is a process of its own. This list keeps them
     * reachable, so that the leak checker does not report them. */
    static char **all;
    static int count;
    static int capacity;
    all = memory_reserve(all, &capacity, count + 1, sizeof *all);
    all[count++] = text;
    return text;
}

const char *spelled(const char *format, ...) {
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(out, format, arguments);
    va_end(arguments);
    fclose(out);
    return kept(text);
}

const char *file_text(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) {
        return NULL;
    }
    fseek(file, 0, SEEK_END);
    const size_t size = (size_t)ftell(file);
    rewind(file);
    char *text = memory_zeroed(size + 1);
    const size_t got = fread(text, 1, size, file);
    fclose(file);
    text[got] = '\0';
    return kept(text);
}

void file_write(const char *path, const void *bytes, size_t size) {
    FILE *file = fopen(path, "wb");
    cr_assert(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0, "%s", path);
}

void expect_file(const char *path, const char *text) {
    if (getenv("UPDATE_EXPECTED")) {
        file_write(path, text, strlen(text));
    }
    const char *expected = file_text(path);
    cr_expect(expected && strcmp(text, expected) == 0,
              "%s is stale; if the change is meant, run 'make screenshots'. Now:\n%.6000s", path,
              text);
}

int occurrences(const char *text, const char *part) {
    int count = 0;
    for (const size_t length = strlen(part); *text; text++) {
        count += strncmp(text, part, length) == 0;
    }
    return count;
}

int widest_line(const char *text) {
    int widest = 0;
    for (int width = 0; *text; text++) {
        width = *text == '\n' ? 0 : width + ((*text & 0xC0) != 0x80);
        widest = larger(widest, width);
    }
    return widest;
}

bool is_plain_ascii(const char *text) {
    for (const char *at = text; *at; at++) {
        if (*at != '\n' && (*at < ' ' || *at > '~')) {
            return false;
        }
    }
    return !strstr(text, " \n");
}

const char *unwrapped(const char *text) {
    char *joined = memory_zeroed(strlen(text) + 1);
    for (char *to = joined; *text;) {
        const size_t blanks = strspn(text, " \n");
        *to++ = (char)(blanks ? ' ' : *text);
        text += blanks ? blanks : 1;
    }
    return kept(joined);
}
