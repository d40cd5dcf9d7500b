/* A formula in its sentence: where it ends, and whether it is converted or shown as written. */
#ifndef SRC_LESSON_FORMULA_H
#define SRC_LESSON_FORMULA_H

#include "src/lesson/shield.h"

/* The end of the formula that starts here, or NULL if none does. */
const char *formula_end(const char *text);

/* Whether TeX would set it on a line of its own. */
bool formula_is_display(const Token *token);

void formula_write(ShieldWriter *writer, const Token *formula);

#endif
