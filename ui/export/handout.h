/* A lesson on paper. */
#ifndef UI_EXPORT_HANDOUT_H
#define UI_EXPORT_HANDOUT_H

#include "ui/state/lesson.h"

/* How the line under each picture of a handout starts. */
#define HANDOUT_FOOTNOTE "Open it with `"

/* Writes the lesson as Markdown, with an ASCII snapshot of each slide's picture. */
void handout_write(const Lesson *lesson, FILE *out);

#endif
