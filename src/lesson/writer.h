/* Writing text and code so that cmark changes nothing in it. */
#ifndef SRC_LESSON_WRITER_H
#define SRC_LESSON_WRITER_H

#include "src/lesson/maths.h"
#include "src/lesson/report.h"
#include "src/lesson/tokens.h"

/* A lesson has no control characters, so these can pass through cmark as signals. */
#define SHIELD_BREAK "\1" /* a line break that the file lacks */
#define SHIELD_JOIN "\2"  /* starts a line that only carries on the one before */
#define SHIELD_BAR "\3"   /* a | in a table that parts no cells */
/* SHIELD_NOTHING is never shown. It stands in for a hidden note, and keeps a tag off the start of a
 * line, where the tag would open a block. */
#define SHIELD_NOTHING "\4"

typedef struct {
    Report *report;
    Alphabet alphabet;
    int line;             /* the file's line on which the text starts */
    bool one_line;        /* the text must stay on one line, as a heading does */
    bool has_its_own_c;   /* the lesson writes C(…), which is how \binom is shown */
    unsigned closed_tags; /* the tags that the slide closes, from tags_closed */
} Shield;

typedef struct {
    Shield shield; /* shield.line is the line of the current token */
    FILE *out;
    bool line_has_words;    /* after words, a sign can no longer start a list or a heading */
    long code_end;          /* where in `out` the last code span ends */
    const Token *open_link; /* the <a> that waits for its </a>, or NULL */
    unsigned tags_shown;    /* the open tags that are shown as written, a bit for each */
} ShieldWriter;

void writer_warn(const ShieldWriter *writer, Text message);
bool writer_keeps_one_line(const ShieldWriter *writer, const Token *token);

/* These two write text or code in place of the token. The code must have no line break. */
void writer_put_text(ShieldWriter *writer, const Token *token, const char *text);
void writer_put_code(ShieldWriter *writer, const Token *token, const char *code, size_t length);

/* Writes the token unescaped, for cmark to read as it will. */
void writer_put_as_it_stands(ShieldWriter *writer, const Token *token);

#endif
