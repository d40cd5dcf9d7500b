/* Finding a lesson's code, and its notes, which are never projected. */
#ifndef SRC_LESSON_HIDDEN_H
#define SRC_LESSON_HIDDEN_H

#include "src/lesson/source.h"

/* Marks fences, code and notes, and takes comments out of their lines. */
void hidden_find(Source *source, Report *report);

/* The end of the code span that starts with these backticks, or of the backticks if none does. */
const char *hidden_after_code_span(const char *text);

#endif
