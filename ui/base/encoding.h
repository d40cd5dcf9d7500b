/* Text files as people save them. */
#ifndef UI_BASE_ENCODING_H
#define UI_BASE_ENCODING_H

#include <stddef.h>

/*
 * From UTF-8, UTF-16, UTF-32 or Windows-1252 to UTF-8 with \n line ends, plain spaces, and no
 * control or invisible characters. NULL if the bytes are not text. Free the result.
 */
char *encoding_decode(const unsigned char *bytes, size_t size);

/*
 * The first line that seems to be in some other code page, such as Cyrillic or Chinese, having more
 * accented letters in a row than `longest_run`; or 0.
 */
int encoding_foreign_line(const unsigned char *bytes, size_t size, int longest_run);

/* The first line that is neither UTF-8 nor in a file with a byte-order mark; or 0. */
int encoding_guessed_line(const unsigned char *bytes, size_t size);

#endif
