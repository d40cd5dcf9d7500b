/* The line of a lesson that sets a position. No shell ever sees it. */
#ifndef SRC_LESSON_POSITION_LINE_H
#define SRC_LESSON_POSITION_LINE_H

#include "ui/state/position.h"

/* Returns what follows "partree", which may stand behind a prompt or backticks. Returns NULL if the
 * line does not start with that name. */
const char *position_line_arguments(const char *line);

/* Whether the line is meant as a position: it starts with "partree", and is no sentence about the
 * program. */
bool position_line_is_meant(const char *line);

/* Whether the line calls a command, such as `partree count 20`, in place of the viewer. */
bool position_line_is_a_command(const char *line);

/* The length of a list item's mark and the space after it, or 0. */
size_t position_line_bullet(const char *line);

/* Whether the line looks like a misspelt position, such as "partre 7" or "partree: 7". */
bool position_line_is_misspelt(const char *line);

/* A line starts with an option when a long position has been wrapped onto it. */
bool position_line_starts_with_option(const char *line);

bool position_line_parse(const char *arguments, Position *position, Text *error);

#endif
