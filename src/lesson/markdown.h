/* A lesson's one parse, by cmark: its blocks mark the lines, and its words fill the passages. */
#ifndef SRC_LESSON_MARKDOWN_H
#define SRC_LESSON_MARKDOWN_H

#include "src/lesson/source.h"

enum { DEEPEST_NESTING = 32 };

typedef struct cmark_node Document;

/* Marks the headings and rules. NULL, with a mistake reported, if it is nested too deeply. */
Document *markdown_parse(Source *source, Report *report);

/* Adds each block to the passage of its line, and frees the document. */
void markdown_render(Document *document, const Source *source, Report *report);

#endif
