/* Characters: UTF-8, widths, and stand-ins where a terminal or a format has fewer of them. */
#ifndef UI_BASE_UNICODE_H
#define UI_BASE_UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

enum { UNICODE_INVALID = 0xFFFD, NO_BREAK_SPACE = 0xA0, UTF8_BYTES = 5 };

/* These three know only ASCII, whatever the locale. */
static inline bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static inline bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

static inline char lower_case(char byte) {
    if (byte >= 'A' && byte <= 'Z') {
        return (char)(byte - 'A' + 'a');
    }
    return byte;
}

/* Whether the byte is an ASCII letter, or any byte of a character beyond ASCII. */
static inline bool may_be_in_a_letter(char byte) {
    return is_letter(byte) || (unsigned char)byte >= 0x80;
}

/* Whether the byte is a second or later byte of a character in UTF-8. */
static inline bool unicode_is_continuation(unsigned char byte) {
    return (byte & 0xC0) == 0x80;
}

/* Reads one character and moves past it. A bad byte gives UNICODE_INVALID and moves by one. */
uint32_t unicode_next(const char **text);

/* Writes the character with a final NUL, and returns its length. */
size_t unicode_encode(uint32_t glyph, char bytes[UTF8_BYTES]);

/* Besides control codes, this counts line separators and the marks that turn text's direction. */
bool unicode_is_control(uint32_t glyph);

/* Tabs count as spaces, and so do no-break and other typographic spaces. */
bool unicode_is_space(uint32_t glyph);

/* Whether the character is a hyphen, or any of the dashes that a word processor makes of one. */
bool unicode_is_dash(uint32_t glyph);

/* Whether the character is an accent that combines with the letter before it. */
bool unicode_is_accent(uint32_t glyph);

/* These five need Unicode's tables, which each host supplies. */
int unicode_table_width(uint32_t glyph);

/* Folds the case of valid UTF-8, and gives each accented letter one spelling. Free the result. */
char *unicode_folded(const char *text);

/* Splits each accented letter of valid UTF-8 into a letter and its accents. Free the result. */
char *unicode_decomposed(const char *text);

/* Writes UTF-16, with its mark, as UTF-8. Returns false if it had to stop before the end. */
bool unicode_from_utf16(const unsigned char *bytes, size_t size, bool big_endian, FILE *out);

/* Writes what an HTML entity such as "&eacute;" stands for, or an unknown one as it is. */
void unicode_write_entity(const char *entity, FILE *out);

static inline int unicode_width(uint32_t glyph) {
    if (glyph < 0x80 || (glyph >= U'─' && glyph <= U'╿')) {
        return 1;
    }
    return unicode_table_width(glyph);
}

/*
 * Returns the ASCII stand-in for a character beyond ASCII. All drawing is written in Unicode, and
 * is converted here. The result lasts until the next call.
 */
const char *unicode_ascii(uint32_t glyph);

/* The nearest character in the small fonts of the Linux console. */
uint32_t unicode_for_console(uint32_t glyph);

/*
 * Returns the weights of a line-drawing character's left, right, top and bottom arms, such as
 * "1101" for ┬. Returns NULL for any other character.
 */
const char *unicode_arms(uint32_t glyph);

#endif
