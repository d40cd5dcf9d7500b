/* Reading a lesson's Markdown. */
#ifndef SRC_LESSON_READ_H
#define SRC_LESSON_READ_H

#include "src/lesson/maths.h"
#include "src/lesson/report.h"
#include "ui/state/lesson.h"

enum { LESSON_MOST_BYTES = 1024 * 1024, LESSON_MOST_SLIDES = 1000 };

/* Reports every mistake and warning, and returns false if there was a mistake. The caller frees the
 * lesson either way. */
bool lesson_read(Lesson *lesson, const unsigned char *bytes, size_t size, Alphabet alphabet,
                 Report *report);

/* These two print and read the lesson that is built into the program. */

void builtin_write_source(FILE *out);
bool builtin_read(Lesson *lesson);

#endif
