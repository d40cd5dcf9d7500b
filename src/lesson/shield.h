/*
 * Getting a caption's words ready for cmark, which would take 2*3*4 for emphasis and x<y for a tag.
 */
#ifndef SRC_LESSON_SHIELD_H
#define SRC_LESSON_SHIELD_H

#include "src/lesson/report.h"

typedef struct {
    Report *report;
    int line;             /* of the first character */
    bool escapes;         /* without them, only TeX and HTML are turned into Markdown */
    unsigned closed_tags; /* from shield_closed_tags */
} Shield;

/* Which tags the text closes. One that it does not close is mathematics. */
unsigned shield_closed_tags(const char *text);

/* Writes a stretch of lines with no code block in it. */
void shield_write(Shield shield, const char *text, FILE *out);

/* Whether the line defines where a link leads, as "[notes]: notes.html" does. */
bool shield_defines_a_link(const char *line);

#endif
