/* Text files as people save them. */
#ifndef UI_BASE_ENCODING_H
#define UI_BASE_ENCODING_H

#include <stddef.h>

/*
 * Converts UTF-8, UTF-16, UTF-32 or Windows-1252 to UTF-8 with \n line ends, plain spaces, and no
 * control or invisible characters. Returns NULL if the bytes are not text. Free the result.
 */
char *encoding_decode(const unsigned char *bytes, size_t size);

/*
 * Returns the first line that seems to be in another code page, such as Cyrillic or Chinese,
 * because it reads as more than `longest_run` accented letters in a row. Returns 0 if none does.
 */
int encoding_foreign_line(const unsigned char *bytes, size_t size, int longest_run);

/*
 * Returns the first line whose encoding had to be guessed, or 0. That is a line with a byte that is
 * not UTF-8, or line 1 of a UTF-16 file that has no byte-order mark.
 */
int encoding_guessed_line(const unsigned char *bytes, size_t size);

#endif
