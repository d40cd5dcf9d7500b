/* iconv is not used: a static binary would need its modules on every machine that runs it. */
#include "ui/base/encoding.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/base/unicode.h"

enum {
    TAB_STOP = 4,
    MOST_GROWTH = 4, /* the bytes of text that one byte of a file can become */
    MOST_STRAY_ZEROS = 8,
};

enum {
    ESC = 0x1B,
    NEXT_LINE = 0x85,
    SOFT_HYPHEN = 0xAD,
    ZERO_WIDTH_SPACE = 0x200B,
    LEFT_TO_RIGHT_MARK = 0x200E,
    RIGHT_TO_LEFT_MARK = 0x200F,
    LINE_SEPARATOR = 0x2028,
    PARAGRAPH_SEPARATOR = 0x2029,
    WORD_JOINER = 0x2060,
    FIRST_HIGH_SURROGATE = 0xD800,
    FIRST_LOW_SURROGATE = 0xDC00,
    LAST_LOW_SURROGATE = 0xDFFF,
    BYTE_ORDER_MARK = 0xFEFF,
};

typedef struct {
    const unsigned char *at, *end;
    int unit; /* bytes: 1, 2 or 4 */
    bool big_endian;
} UnitReader;

static UnitReader detect(const unsigned char *bytes, size_t size) {
    UnitReader reader = {bytes, bytes + size, 1, false};
    size_t zeros[2] = {0, 0}; /* at even and at odd offsets */
    for (size_t i = 0; i < size; i++) {
        if (bytes[i] == 0) {
            zeros[i % 2]++;
        }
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

static bool has_unit(const UnitReader *reader) {
    return reader->end - reader->at >= reader->unit;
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
    if (unit >= FIRST_HIGH_SURROGATE && unit < FIRST_LOW_SURROGATE && has_unit(reader)) {
        UnitReader ahead = *reader;
        const uint32_t low = read_unit(&ahead);
        if (low >= FIRST_LOW_SURROGATE && low <= LAST_LOW_SURROGATE) {
            *reader = ahead;
            return 0x10000 + ((unit - FIRST_HIGH_SURROGATE) << 10) + (low - FIRST_LOW_SURROGATE);
        }
    }
    return unicode_is_scalar(unit) ? unit : UNICODE_INVALID;
}

/* A byte that is not UTF-8 is read as Windows-1252, so a file edited in both still reads. */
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
    /* From the no-break space on, Windows-1252 and Unicode agree. */
    return first < NO_BREAK_SPACE ? windows[first - 0x80] : first;
}

static bool ends_line(uint32_t glyph) {
    return glyph == '\n' || glyph == '\r' || glyph == NEXT_LINE || glyph == LINE_SEPARATOR ||
           glyph == PARAGRAPH_SEPARATOR;
}

/* \r, \n and \r\n are one break each. */
static bool begins_line_break(uint32_t glyph, uint32_t previous) {
    return glyph == '\r' || (glyph == '\n' && previous != '\r');
}

static bool is_invisible(uint32_t glyph) {
    return unicode_is_control(glyph) || glyph == BYTE_ORDER_MARK || glyph == SOFT_HYPHEN ||
           glyph == ZERO_WIDTH_SPACE || glyph == LEFT_TO_RIGHT_MARK ||
           glyph == RIGHT_TO_LEFT_MARK || glyph == WORD_JOINER;
}

/* Text copied from a terminal brings colour codes, as in ESC [ 1 ; 31 m. The ESC has been read. */
static void skip_colour_code(UnitReader *reader) {
    UnitReader ahead = *reader;
    if (!has_unit(&ahead) || read_unit(&ahead) != '[') {
        return;
    }
    while (has_unit(&ahead)) {
        const uint32_t unit = read_unit(&ahead);
        if (unit == 'm') {
            *reader = ahead;
            return;
        }
        const bool is_parameter = (unit >= '0' && unit <= '9') || unit == ':' || unit == ';';
        if (!is_parameter) {
            return;
        }
    }
}

int encoding_foreign_line(const unsigned char *bytes, size_t size, int longest_run) {
    UnitReader reader = detect(bytes, size);
    if (reader.unit > 1) {
        return 0;
    }
    int line = 1;
    int run = 0;
    bool run_is_utf8 = true;
    uint32_t previous = 0;
    while (has_unit(&reader)) {
        const unsigned char *start = reader.at;
        const uint32_t glyph = read_narrow(&reader);
        if (*start > NO_BREAK_SPACE && glyph != previous) {
            run++;
            run_is_utf8 = run_is_utf8 && reader.at - start > 1;
        } else {
            run = 0;
            run_is_utf8 = true;
        }
        if (run > longest_run && !run_is_utf8) {
            return line;
        }
        if (begins_line_break(glyph, previous)) {
            line++;
        }
        previous = glyph;
    }
    return 0;
}

int encoding_guessed_line(const unsigned char *bytes, size_t size) {
    UnitReader reader = detect(bytes, size);
    int line = 1;
    if (reader.unit > 1) {
        const bool lacks_mark = has_unit(&reader) && read_unit(&reader) != BYTE_ORDER_MARK;
        return lacks_mark ? line : 0;
    }
    uint32_t previous = 0;
    while (has_unit(&reader)) {
        const unsigned char *start = reader.at;
        const uint32_t glyph = read_narrow(&reader);
        if (*start >= 0x80 && reader.at - start == 1) {
            return line;
        }
        if (begins_line_break(glyph, previous)) {
            line++;
        }
        previous = glyph;
    }
    return 0;
}

char *encoding_decode(const unsigned char *bytes, size_t size) {
    UnitReader reader = detect(bytes, size);
    char *text = memory_zeroed(MOST_GROWTH * size + UTF8_BYTES);
    char *to = text;
    size_t zeros = 0;
    const char *line_start = text;
    bool line_is_blank = true;
    uint32_t previous = 0;
    while (has_unit(&reader)) {
        const uint32_t glyph = reader.unit == 1 ? read_narrow(&reader) : read_wide(&reader);
        if (glyph == 0) {
            zeros++;
        } else if (ends_line(glyph)) {
            if (glyph != '\n' || previous != '\r') {
                *to++ = '\n';
            }
            line_start = to;
            line_is_blank = true;
        } else if (glyph == ESC) {
            skip_colour_code(&reader);
        } else if (glyph == '\t' && line_is_blank) {
            do {
                *to++ = ' ';
            } while ((to - line_start) % TAB_STOP != 0);
        } else if (unicode_is_space(glyph)) {
            *to++ = ' ';
        } else if (!is_invisible(glyph)) {
            line_is_blank = false;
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
