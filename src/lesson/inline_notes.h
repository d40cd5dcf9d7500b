/* Notes that share their lines with other text, such as Beamer's \note{…} and [//]: # (…). */
#ifndef SRC_LESSON_INLINE_NOTES_H
#define SRC_LESSON_INLINE_NOTES_H

#include "src/lesson/source.h"

/* Whether the text starts as [//]: # (a note) does. */
bool inline_notes_is_link(const char *text);

/* Hides each \note{…} that starts on this line, and may run on over later lines. An invisible mark
 * stays in the place of each note, so the line does not change its kind. */
void inline_notes_hide(Source *source, int index, Report *report);

/*
 * Hides the notes that are left, and gives back the words that follow a note on a hidden line.
 * Stored lessons number their slides by the kinds and roles that the lines have by now, so this
 * changes only what is shown.
 */
void inline_notes_finish(Source *source, Report *report);

#endif
