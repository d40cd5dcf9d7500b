/* Beamer's notes among other text: \note{…}, with or without [options] and <overlays>. */
#ifndef SRC_LESSON_INLINE_NOTES_H
#define SRC_LESSON_INLINE_NOTES_H

#include "src/lesson/source.h"

/* Hides the notes that start on this line, which may run on over later lines. An invisible mark
 * stays in the place of each note, so no line changes its kind and no slide moves. */
void inline_notes_hide(Source *source, int index, Report *report);

#endif
