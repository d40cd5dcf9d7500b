/* What an HTML tag becomes on a slide. */
#ifndef SRC_LESSON_TAGS_H
#define SRC_LESSON_TAGS_H

#include "src/lesson/writer.h"

void tag_write(ShieldWriter *writer, const Token *tag);

#endif
