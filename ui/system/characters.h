/* The native host's Unicode tables, and the same for a page to carry. */
#ifndef UI_SYSTEM_CHARACTERS_H
#define UI_SYSTEM_CHARACTERS_H

#include <stdio.h>

#include "ui/base/unicode.h"

bool unicode_is_letter(uint32_t glyph);

/* Each character beyond ASCII where the width changes, and the digit of its width. */
void characters_write_widths(FILE *out);

/* A line break, a character and what it folds to, wherever that is more than normalising it. */
void characters_write_folds(FILE *out);

#endif
