/* The lesson that the program carries. */
#ifndef SRC_LESSON_BUILTIN_H
#define SRC_LESSON_BUILTIN_H

#include "ui/state/lesson.h"

void builtin_write_source(FILE *out);
bool builtin_read(Lesson *lesson);

#endif
