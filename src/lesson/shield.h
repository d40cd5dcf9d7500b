/* Getting a caption's words ready for cmark, which would take 2*3*4 for emphasis and x<y for a
 * tag. Each line stays one line, so that cmark's line numbers are the file's. */
#ifndef SRC_LESSON_SHIELD_H
#define SRC_LESSON_SHIELD_H

#include "src/lesson/writer.h"

/* Writes a stretch of lines with no code block in it. */
void shield_write(Shield shield, const char *text, FILE *out);

#endif
