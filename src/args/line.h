/* A command line that no shell has seen, as in a lesson or a page's address, split into words. */
#ifndef SRC_ARGS_LINE_H
#define SRC_ARGS_LINE_H

#include "ui/base/text.h"
#include "ui/base/unicode.h"

enum { LONGEST_LINE = 2000, MOST_WORDS = 64 };

typedef struct {
    int count;
    char *words[MOST_WORDS];
    /* A word can grow by one dash, and gains a NUL. */
    char store[LONGEST_LINE + 2 * MOST_WORDS + UTF8_BYTES];
} CommandLine;

/* Quotes of any style, and square brackets, keep a word together. A # starts a comment. */
bool line_split(const char *line, CommandLine *words, Text *error);

#endif
