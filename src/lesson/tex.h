/* A formula in its sentence: whether it is converted or shown as written. */
#ifndef SRC_LESSON_TEX_H
#define SRC_LESSON_TEX_H

#include "src/lesson/writer.h"

/* Whether the token is a formula that TeX would set on a line of its own. */
bool tex_is_display(const Token *token);

void tex_write(ShieldWriter *writer, const Token *formula);

#endif
