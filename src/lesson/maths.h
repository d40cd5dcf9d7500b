/* Simple TeX, such as 2x \le y, as text that a terminal can show. */
#ifndef SRC_LESSON_MATHS_H
#define SRC_LESSON_MATHS_H

#include "ui/base/text.h"

/* What the screen can show. The Linux console has accents, but few symbols. */
typedef enum { ALPHABET_UNICODE, ALPHABET_CONSOLE, ALPHABET_ASCII } Alphabet;

/* Converts a formula to text, with a line break between its rows. If any of the meaning would be
 * lost, it returns false and leaves the cause in `text`. */
bool maths_as_text(const char *tex, size_t size, Alphabet alphabet, Text *text);

#endif
