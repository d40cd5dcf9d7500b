/* From Markdown to a caption, by way of cmark. */
#ifndef SRC_LESSON_MARKDOWN_H
#define SRC_LESSON_MARKDOWN_H

#include "ui/cells/caption.h"

enum { DEEPEST_NESTING = 32 };

/* Returns 0, or the line of the Markdown at which lists and quotations are nested too deeply. */
int markdown_render(Caption *caption, const char *markdown);

#endif
