/* Where a formula starts and ends in prose. */
#ifndef SRC_LESSON_TEX_END_H
#define SRC_LESSON_TEX_END_H

#include <stdbool.h>

/* The end of the formula that starts here, or NULL if none does. */
const char *tex_end(const char *text);

/* Whether a \begin starts here, with no $$ before it. */
bool tex_is_bare_environment(const char *text);

#endif
