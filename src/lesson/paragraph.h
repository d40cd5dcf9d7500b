/* A paragraph's lines, run together but for lists and tables, which cmark does not know. */
#ifndef SRC_LESSON_PARAGRAPH_H
#define SRC_LESSON_PARAGRAPH_H

#include "ui/cells/caption.h"

/* In `lines`, \n is where the author's line ended and \r where a break was asked for. */
void paragraph_join(Caption *joined, const Caption *lines);

#endif
