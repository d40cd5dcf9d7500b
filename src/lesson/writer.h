/* Writing text and code so that cmark changes nothing in it. */
#ifndef SRC_LESSON_WRITER_H
#define SRC_LESSON_WRITER_H

#include "src/lesson/maths.h"
#include "src/lesson/report.h"
#include "src/lesson/tokens.h"

/* A lesson has no control characters, so these can pass through cmark as signals. */
#define SHIELD_BREAK "\1"   /* a line break that the file lacks */
#define SHIELD_JOIN "\2"    /* starts a line that only carries on the one before */
#define SHIELD_BAR "\3"     /* a | in a table that parts no cells */
#define SHIELD_NOTHING "\4" /* keeps a tag off the start of a line, where it would open a block */

typedef struct {
    Report *report;
    Alphabet alphabet;
    int line;             /* of the first character */
    bool one_line;        /* as in a heading */
    bool has_its_own_c;   /* the lesson writes C(…), which is how \binom is shown */
    unsigned closed_tags; /* from tags_closed */
} Shield;

typedef struct {
    Shield shield; /* its line is that of the token in hand */
    FILE *out;
    bool line_has_words;    /* so a sign can no longer start a list or a heading */
    long code_end;          /* where in `out` the last code span ends */
    const Token *open_link; /* the <a> that waits for its </a>, or NULL */
    unsigned tags_shown;    /* open, and shown as written; a bit for each, as in closed_tags */
} ShieldWriter;

void writer_warn(const ShieldWriter *writer, Text message);
bool writer_keeps_one_line(const ShieldWriter *writer, const Token *token);

/* Each writes in place of the token. Code has no line break. */
void writer_put_text(ShieldWriter *writer, const Token *token, const char *text);
void writer_put_code(ShieldWriter *writer, const Token *token, const char *code, size_t length);

/* The token itself, for cmark to read as it will. */
void writer_put_as_it_stands(ShieldWriter *writer, const Token *token);

#endif
