/* The one parse of a lesson, by cmark. The blocks that it finds tell which lines are headings and
 * rules, and their words become the titles and captions. */
#ifndef SRC_LESSON_MARKDOWN_H
#define SRC_LESSON_MARKDOWN_H

#include "src/lesson/source.h"

enum { DEEPEST_NESTING = 32 };

typedef struct cmark_node Document;

/* Parses the source, and marks its headings and rules. If the blocks are nested too deeply, it
 * reports a mistake and returns NULL. */
Document *markdown_parse(Source *source, Report *report);

/* Adds each block to the passage of its line, and frees the document. */
void markdown_render(Document *document, const Source *source, Report *report);

#endif
