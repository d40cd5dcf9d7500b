/* The viewer as one web page: the engine, its script, and what the page is to show. */
#ifndef SRC_CMD_PAGE_H
#define SRC_CMD_PAGE_H

#include "src/cmd/commands.h"
#include "ui/state/lesson.h"

/* A page's address can ask for ASCII, in which fewer formulas are converted, so the page gets two
 * readings of its lesson. If `in_ascii` is NULL or has no slides, `usual` serves for both. */
typedef struct {
    const Lesson *usual, *in_ascii;
} PageLesson;

/* Writes the page to the file that --web names. The page opens at `address`, and holds the built-in
 * lesson if `lesson.usual` is NULL. */
Status page_write(const Arguments *arguments, Text address, const char *title, PageLesson lesson,
                  Text *error);

#endif
