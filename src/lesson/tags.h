/* The few HTML tags that lessons use. Any other, as in x<y and y>z, is mathematics. */
#ifndef SRC_LESSON_TAGS_H
#define SRC_LESSON_TAGS_H

#include "src/lesson/shield.h"

/* Which tags the text closes, a bit for each. One that is never closed is mathematics too. */
unsigned tags_closed(const char *text);

/* The end of the tag that starts here, or NULL if none does. */
const char *tag_end(const char *text, unsigned closed_tags);

void tag_write(ShieldWriter *writer, const Token *tag);

#endif
