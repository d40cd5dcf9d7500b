/* The viewer as one web page: the engine, its script, and what the page is to show. */
#ifndef SRC_CMD_PAGE_H
#define SRC_CMD_PAGE_H

#include "src/cmd/commands.h"
#include "ui/state/lesson.h"

/* Its address can ask for ASCII, in which fewer formulas are converted. A lesson with no slides
 * there reads the same in both. */
typedef struct {
    const Lesson *usual, *in_ascii;
} PageLesson;

/* To the file of --web. The page opens at `address`. With no lesson, it has the built-in one. */
Status page_write(const Arguments *arguments, Text address, const char *title, PageLesson lesson,
                  Text *error);

#endif
