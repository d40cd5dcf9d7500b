/*
 * A lesson's lines, and which of them are code, notes or headings. This is settled before cmark
 * sees the words, because lessons mark slides and positions in ways that Markdown does not know.
 */
#ifndef SRC_LESSON_SOURCE_H
#define SRC_LESSON_SOURCE_H

#include "src/lesson/report.h"

typedef enum {
    IS_BLANK,
    IS_TEXT,
    IS_FENCE,
    IS_CODE,
    IS_NOTE,
    IS_RULE,
    IS_SECTION, /* the text of these two is the heading, without its marks */
    IS_SLIDE,
} LineKind;

typedef struct {
    char *text;
    LineKind kind;
} SourceLine;

/* Line L of the file is lines[L - 1]. */
typedef struct {
    int count, capacity;
    SourceLine *lines;
    bool rules_split;  /* its front matter says so */
    const char *title; /* from the front matter, or NULL */
} Source;

/* It works in `text`, and points into it. Free `lines`. */
Source source_read(char *text, Report *report);

static inline char *source_trimmed(const SourceLine *line) {
    char *text = line->text;
    while (*text == ' ') {
        text++;
    }
    return text;
}

#endif
