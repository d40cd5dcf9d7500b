/* Assertions on text and on files, and strings that last as long as their test. */
#ifndef TESTS_SUPPORT_CHECK_H
#define TESTS_SUPPORT_CHECK_H

#include <criterion/criterion.h>
#include <inttypes.h>
#include <string.h>

#include "ui/base/geometry.h"
#include "ui/base/text.h"

#define ASSERT_HAS(text, part)                                                                     \
    do {                                                                                           \
        const char *whole_ = (text);                                                               \
        cr_assert(strstr(whole_, part), "no \"%s\" in:\n%s", part, whole_);                        \
    } while (0)

#define ASSERT_LACKS(text, part)                                                                   \
    do {                                                                                           \
        const char *whole_ = (text);                                                               \
        cr_assert(!strstr(whole_, part), "\"%s\" should not be in:\n%s", part, whole_);            \
    } while (0)

#define ASSERT_SAME(text, expected)                                                                \
    do {                                                                                           \
        const char *got_ = (text);                                                                 \
        const char *wanted_ = (expected);                                                          \
        cr_assert(strcmp(got_, wanted_) == 0, "got:\n%.4000s\nexpected:\n%.4000s", got_, wanted_); \
    } while (0)

/* Takes over a string from malloc. */
const char *kept(char *text);
PRINTF_LIKE(1) const char *spelled(const char *format, ...);

/* Returns the file's text, or NULL if it cannot be read. */
const char *file_text(const char *path);
void file_write(const char *path, const void *bytes, size_t size);

/* Expects the file to hold `text`. Under `make screenshots`, it writes the file first. */
void expect_file(const char *path, const char *text);

int occurrences(const char *text, const char *part);
int widest_line(const char *text);

/* Whether the text has only lines of printable ASCII, with no trailing blanks. */
bool is_plain_ascii(const char *text);

/* Turns each run of spaces and line breaks into one space, so a wrapped sentence can be found. */
const char *unwrapped(const char *text);

#endif
