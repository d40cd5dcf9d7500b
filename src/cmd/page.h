/* The viewer as one web page: the engine, its script, and what the page is to show. */
#ifndef SRC_CMD_PAGE_H
#define SRC_CMD_PAGE_H

#include "src/cmd/commands.h"
#include "ui/state/lesson.h"

/* To the file of --web. The page opens at `address`, and `lesson` is its own, or NULL for the
 * built-in one. */
Status page_write(const Arguments *arguments, Text address, const char *title, const Lesson *lesson,
                  Text *error);

#endif
