/* Getting a caption's words ready for cmark, which would take 2*3*4 for emphasis and x<y for a
 * tag. Each line stays one line, so that cmark's line numbers are the file's. */
#ifndef SRC_LESSON_SHIELD_H
#define SRC_LESSON_SHIELD_H

#include "src/lesson/maths.h"
#include "src/lesson/report.h"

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

/* Writes a stretch of lines with no code block in it. */
void shield_write(Shield shield, const char *text, FILE *out);

#endif
