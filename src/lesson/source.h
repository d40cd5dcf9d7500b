/* A lesson's lines, as the author wrote them and as cmark is to read them. */
#ifndef SRC_LESSON_SOURCE_H
#define SRC_LESSON_SOURCE_H

#include <string.h>

#include "src/lesson/maths.h"
#include "src/lesson/report.h"
#include "ui/state/lesson.h"

/* The kinds up to IS_NOTE are settled by notes.c, and cmark finds the others. */
typedef enum {
    IS_BLANK,
    IS_TEXT,
    IS_FENCE,
    IS_CODE,
    IS_NOTE, /* a note or a position, which is never shown */
    IS_RULE,
    IS_SECTION,
    IS_SLIDE,
} LineKind;

/* How a line of the kind IS_TEXT is to be written for cmark. roles.c finds each line's role. */
typedef enum {
    AS_NO_TEXT,
    AS_PROSE,
    AS_MARKED_PROSE, /* it starts like a heading or a rule, and is none */
    AS_HEADING,      /* the heading of a section or a slide */
    AS_RULE,
    AS_POSITION,
} LineRole;

/*
 * A lesson is read with MARKS_AS_MEANT. Some stored lessons open only with EVERY_MARK_SPLITS, where
 * each # or ## at the start of a line is a heading, and each row of three stars a rule. A ## then
 * counts even in code.
 */
typedef enum { MARKS_AS_MEANT, EVERY_MARK_SPLITS } Strictness;

/* A line that is indented by this many blanks is code. */
enum { CODE_INDENT = 4 };

/* The levels of # and ##. A greater level is a smaller heading, within a slide. */
enum { SECTION_LEVEL = 1, SLIDE_LEVEL = 2 };

typedef struct {
    char *text;
    char *words; /* if a note starts the line: what is left to show of it, whatever its kind */
    const char *markdown; /* the line as cmark reads it, up to the next line break */
    LineKind kind;
    LineRole role;
    bool starts_with_a_sign; /* cmark takes the sign for the mark of a list or a quotation */
    bool is_fence;           /* the line is a fence that opens a block of code */
    int heading;             /* the heading's level, or 0 */
    bool lacks_blank;        /* no blank follows the #, so it may be a #tag and no heading */
    bool is_underlined;      /* the next line made it a heading */
    Passage *into;           /* where the line's words go, or NULL */
} SourceLine;

/* Line L of the file is lines[L - 1]. */
typedef struct {
    int count, capacity;
    SourceLine *lines;
    char *markdown; /* all the lines, as cmark reads them */
    Alphabet alphabet;
    bool rules_split; /* the front matter says "marp: true", so rules start slides */
    int title;        /* the line of the front matter that gives the title, or -1 */
} Source;

/* Splits the lines and takes off the front matter. The text is changed in place, and the lines
 * point into it. The caller frees `lines` and `markdown`. */
Source source_of_text(char *text, Alphabet alphabet);

/* Takes any of `characters` off the end of the text, and returns the text. */
char *source_cut_end(char *text, const char *characters);

static inline char *source_trimmed(const SourceLine *line) {
    char *text = line->text;
    while (*text == ' ') {
        text++;
    }
    return text;
}

static inline char *source_words(const SourceLine *line) {
    return line->words ? line->words : source_trimmed(line);
}

static inline bool source_is_hidden(const SourceLine *line) {
    return line->kind == IS_NOTE && !line->words;
}

/* Counts the marks in a text that has only that mark and blanks. Any other text gives 0. */
static inline size_t source_marks_alone(const char *text, char mark) {
    size_t count = 0;
    for (; *text == mark || *text == ' '; text++) {
        if (*text == mark) {
            count++;
        }
    }
    return *text ? 0 : count;
}

static inline bool source_is_rule(const char *text) {
    return source_marks_alone(text, '-') >= 3 || source_marks_alone(text, '*') >= 3 ||
           (strspn(text, "_") >= 3 && !text[strspn(text, "_")]);
}

static inline bool source_starts_slide(const SourceLine *line) {
    return strspn(source_trimmed(line), "#") == SLIDE_LEVEL;
}

static inline bool source_is_section_or_slide(const SourceLine *line) {
    return line->kind == IS_SECTION || line->kind == IS_SLIDE;
}

#endif
