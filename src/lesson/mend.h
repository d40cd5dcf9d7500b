/* Mending what lessons have always been allowed, and CommonMark is not, a line for each line. */
#ifndef SRC_LESSON_MEND_H
#define SRC_LESSON_MEND_H

#include "src/lesson/source.h"

/* It works in `text`, and points into it. Free `lines` and
 * `markdown`. */
Source mend_source(char *text, Alphabet alphabet, bool every_mark_heads, Report *report);

#endif
