/* Simple TeX, such as 2x \le y, as text that a terminal can show. */
#ifndef SRC_LESSON_MATHS_H
#define SRC_LESSON_MATHS_H

#include <stddef.h>

#include "ui/base/text.h"

/* A command that is not known stays as it is written, and the first such goes into `unknown`. */
Text maths_as_text(const char *tex, size_t size, Text *unknown);

#endif
