/* Getting a caption's words ready for cmark, which would take 2*3*4 for emphasis and x<y for a tag.
 */
#ifndef SRC_LESSON_SHIELD_H
#define SRC_LESSON_SHIELD_H

#include "src/lesson/report.h"

/* Each line stays one line. These stand for a break that has none, and start a line that is none.
 */
#define SHIELD_BREAK "\1"
#define SHIELD_JOIN "\2"

typedef struct {
    Report *report;
    int line;             /* of the first character */
    bool one_line;        /* as in a heading */
    unsigned closed_tags; /* from shield_closed_tags */
} Shield;

/* Which tags the text closes. One that it does not close is mathematics. */
unsigned shield_closed_tags(const char *text);

/* Writes a stretch of lines with no code block in it. */
void shield_write(Shield shield, const char *text, FILE *out);

/* The end of the code span that starts with these backticks, or of the backticks if none does. */
const char *shield_after_code_span(const char *text);

#endif
