/* Finding a lesson's notes, which are never projected, and the code in which there are none. */
#ifndef SRC_LESSON_NOTES_H
#define SRC_LESSON_NOTES_H

#include "src/lesson/source.h"

/* Marks fences, code and notes, and takes comments out of their lines. */
void notes_find(Source *source, Report *report);

#endif
