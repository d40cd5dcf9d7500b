/* iconv is not used: a static binary would need its modules on every machine that runs it. */
#include "ui/base/encoding.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/base/unicode.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    SOFT_HYPHEN = 0xAD,
    TAB_STOP = 4,
    MOST_GROWTH = 4,
    MOST_STRAY_ZEROS = 8,
    ESC = 0x1B
};

typedef struct {
    const unsigned char *at, *end;
    int unit; /* bytes: 1, 2 or 4 */
    bool big_endian;
} UnitReader;

static UnitReader detect(const unsigned char *bytes, size_t size) {
    UnitReader reader = {bytes, bytes + size, 1, false};
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < size; i++) {
        zeros[i % 2] += bytes[i] == 0;
    }
    if (size >= 4 &&
        (memcmp(bytes, "\xFF\xFE\0\0", 4) == 0 || memcmp(bytes, "\0\0\xFE\xFF", 4) == 0)) {
        reader.unit = 4;
        reader.big_endian = bytes[0] == 0;
    } else if (size >= 2 &&
               (memcmp(bytes, "\xFF\xFE", 2) == 0 || memcmp(bytes, "\xFE\xFF", 2) == 0)) {
        reader.unit = 2;
        reader.big_endian = bytes[0] == 0xFE;
    } else if (zeros[0] + zeros[1] > size / 8) {
        /* UTF-16 with no mark: the high byte of every ASCII character is zero. */
        reader.unit = 2;
        reader.big_endian = zeros[0] > zeros[1];
    }
    return reader;
}

static uint32_t read_unit(UnitReader *reader) {
    uint32_t unit = 0;
    for (int i = 0; i < reader->unit; i++) {
        unit = unit << 8 | reader->at[reader->big_endian ? i : reader->unit - 1 - i];
    }
    reader->at += reader->unit;
    return unit;
}

static uint32_t read_wide(UnitReader *reader) {
    const uint32_t unit = read_unit(reader);
    if (unit >= 0xD800 && unit < 0xDC00 && reader->end - reader->at >= reader->unit) {
        UnitReader ahead = *reader;
        const uint32_t low = read_unit(&ahead);
        if (low >= 0xDC00 && low <= 0xDFFF) {
            *reader = ahead;
            return 0x10000 + ((unit - 0xD800) << 10) + (low - 0xDC00);
        }
    }
    return (unit >= 0xD800 && unit <= 0xDFFF) || unit > 0x10FFFF ? UNICODE_INVALID : unit;
}

/* Bytes that are not UTF-8 are Windows-1252, which also mends a file edited in both. */
static uint32_t read_narrow(UnitReader *reader) {
    static const uint_least32_t windows[] = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž?"
                                            U"?‘’“”•–—˜™š›œ?žŸ";
    char ahead[UTF8_BYTES] = {0};
    const size_t left = (size_t)(reader->end - reader->at);
    memcpy(ahead, reader->at, left < UTF8_BYTES - 1 ? left : UTF8_BYTES - 1);
    const char *next = ahead;
    const uint32_t glyph = unicode_next(&next);
    const unsigned char first = *reader->at;
    reader->at += next - ahead;
    if (next - ahead > 1 || first < 0x80) {
        return glyph;
    }
    return first < 0xA0 ? windows[first - 0x80] : first;
}

static bool ends_line(uint32_t glyph) {
    return glyph == '\n' || glyph == '\r' || glyph == 0x85 || glyph == 0x2028 || glyph == 0x2029;
}

static bool is_invisible(uint32_t glyph) {
    return unicode_is_control(glyph) || glyph == BYTE_ORDER_MARK || glyph == SOFT_HYPHEN ||
           glyph == 0x200B || glyph == 0x200E || glyph == 0x200F || glyph == 0x2060;
}

/* Text copied from a terminal brings colour codes, as in ESC [ 1 ; 31 m. The ESC has been read. */
static void skip_colour_code(UnitReader *reader) {
    UnitReader ahead = *reader;
    for (bool first = true; ahead.end - ahead.at >= ahead.unit; first = false) {
        const uint32_t unit = read_unit(&ahead);
        if (!first && unit == 'm') {
            *reader = ahead;
        }
        if (first ? unit != '[' : unit < '0' || unit > ';') {
            return;
        }
    }
}

int encoding_foreign_line(const unsigned char *bytes, size_t size, int longest_run) {
    UnitReader reader = detect(bytes, size);
    int line = 1;
    int run = 0;
    bool is_utf8 = true;
    for (uint32_t previous = 0; reader.unit == 1 && reader.at < reader.end;) {
        const unsigned char *start = reader.at;
        const uint32_t glyph = read_narrow(&reader);
        const bool in_run = *start > 0xA0 && glyph != previous;
        run = in_run ? run + 1 : 0;
        is_utf8 = !in_run || (is_utf8 && reader.at - start > 1);
        if (run > longest_run && !is_utf8) {
            return line;
        }
        line += glyph == '\r' || (glyph == '\n' && previous != '\r');
        previous = glyph;
    }
    return 0;
}

int encoding_guessed_line(const unsigned char *bytes, size_t size) {
    UnitReader reader = detect(bytes, size);
    if (reader.unit > 1) {
        return reader.end - reader.at >= reader.unit && read_unit(&reader) != BYTE_ORDER_MARK;
    }
    uint32_t previous = 0;
    for (int line = 1; reader.at < reader.end;) {
        const unsigned char *start = reader.at;
        const uint32_t glyph = read_narrow(&reader);
        if (*start >= 0x80 && reader.at - start == 1) {
            return line;
        }
        line += glyph == '\r' || (glyph == '\n' && previous != '\r');
        previous = glyph;
    }
    return 0;
}

char *encoding_decode(const unsigned char *bytes, size_t size) {
    UnitReader reader = detect(bytes, size);
    char *text = memory_zeroed(MOST_GROWTH * size + UTF8_BYTES);
    char *to = text;
    size_t zeros = 0;
    const char *margin = text; /* the line, while it holds only blanks */
    for (uint32_t previous = 0; reader.end - reader.at >= reader.unit;) {
        const uint32_t glyph = reader.unit == 1 ? read_narrow(&reader) : read_wide(&reader);
        zeros += glyph == 0;
        if (ends_line(glyph)) {
            if (glyph != '\n' || previous != '\r') {
                *to++ = '\n';
            }
            margin = to;
        } else if (glyph == ESC) {
            skip_colour_code(&reader);
        } else if (unicode_is_space(glyph)) {
            do {
                *to++ = ' ';
            } while (glyph == '\t' && margin && (to - margin) % TAB_STOP != 0);
        } else if (!is_invisible(glyph)) {
            margin = NULL;
            to += unicode_encode(glyph, to);
        }
        previous = glyph;
    }
    if (zeros > MOST_STRAY_ZEROS) {
        free(text);
        return NULL;
    }
    return text;
}
