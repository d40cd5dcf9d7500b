/* The line of a lesson that sets a position. No shell ever sees it. */
#ifndef SRC_LESSON_POSITION_LINE_H
#define SRC_LESSON_POSITION_LINE_H

#include "ui/state/position.h"

/* What follows "partree", behind any prompt or backticks; NULL if the line is not one of these. */
const char *position_line_arguments(const char *line);

/* The same, but false for a sentence about partree. */
bool position_line_is_meant(const char *line);

/* Whether it calls a command, such as `partree count 20`, in place of the viewer. */
bool position_line_is_a_command(const char *line);

/* The length of a list item's mark and the space after it, or 0. */
size_t position_line_bullet(const char *line);

/* "partre 7" or "partree: 7" */
bool position_line_is_misspelt(const char *line);

/* As when a long position has been wrapped. */
bool position_line_starts_with_option(const char *line);

bool position_line_parse(const char *arguments, Position *position, Text *error);

#endif
