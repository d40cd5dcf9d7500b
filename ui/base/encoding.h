/* Text files: UTF-8, and UTF-16 that starts with a byte-order mark. */
#ifndef UI_BASE_ENCODING_H
#define UI_BASE_ENCODING_H

#include <stdbool.h>
#include <stdio.h>

/* Why a file's encoding is refused, and how iconv can convert it. */
typedef struct {
    const char *cause, *advice, *iconv_options;
} WrongEncoding;

typedef struct {
    /* UTF-8 with \n line ends, plain spaces, and no control or invisible characters. It is NULL if
     * the bytes are not text. If the encoding is wrong, only its ASCII can be trusted. Free it. */
    char *text;
    const WrongEncoding *wrong; /* or NULL */
    int wrong_line;
} Decoded;

Decoded encoding_decode(const unsigned char *bytes, size_t size);

/* Writes the advice, and a shell command that makes a UTF-8 copy beside the file. If `wrong` is
 * NULL, it writes nothing. */
void encoding_write_remedy(const WrongEncoding *wrong, const char *path, FILE *out);

#endif
