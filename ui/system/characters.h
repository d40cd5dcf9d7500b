/* The native host's Unicode tables, and the same for a page to carry. */
#ifndef UI_SYSTEM_CHARACTERS_H
#define UI_SYSTEM_CHARACTERS_H

#include <stdio.h>

#include "ui/base/unicode.h"

bool unicode_is_letter(uint32_t glyph);

/* Writes each character beyond ASCII at which the width changes, and then the width's digit. */
void characters_write_widths(FILE *out);

/*
 * For each character that folding changes more than normalising does, writes a line break, the
 * character and what it folds to.
 */
void characters_write_folds(FILE *out);

#endif
