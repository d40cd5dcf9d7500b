/* From some of a lesson's lines to a caption or a title. */
#ifndef SRC_LESSON_WORDS_H
#define SRC_LESSON_WORDS_H

#include "src/lesson/source.h"
#include "ui/state/lesson.h"

/* The lines that say where links lead, for every slide to use. Free the result. */
char *words_link_definitions(const Source *source);

/* Of the lines from `first` up to `end`. */
void words_of_lines(Passage *words, const Source *source, int first, int end, const char *links,
                    Report *report);
void words_of_heading(Passage *words, const char *heading, int line, Report *report);

#endif
