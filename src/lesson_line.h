/* The line of a lesson that sets a position. No shell ever sees it. */
#ifndef SRC_LESSON_LINE_H
#define SRC_LESSON_LINE_H

#include "ui/position.h"

/* What follows "partree", behind any prompt or backticks; NULL if the line is not one of these. */
const char *lesson_line_arguments(const char *line);

bool lesson_line_parse(const char *arguments, Position *position, Text *error);

#endif
