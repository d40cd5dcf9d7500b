#include "ui/base/encoding.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/base/text.h"
#include "ui/base/unicode.h"

enum { TAB_STOP = 4, MOST_STRAY_ZEROS = 8, LONGEST_FILE_NAME = 255 };

static const char copies[] = "This command writes a UTF-8 copy.";
static const char drops[] = "This command writes a UTF-8 copy, without what cannot be read.";
static const WrongEncoding code_page = {
    "this line is not UTF-8; save the file as UTF-8",
    "This command writes a UTF-8 copy, if the text is Western European.\n"
    "If not, change -f: Czech is often WINDOWS-1250, and Chinese GBK.",
    "-f WINDOWS-1252"};
static const WrongEncoding damaged_8 = {"part of this line is not UTF-8", drops, "-c -f UTF-8"};
static const WrongEncoding damaged_16 = {"part of this line cannot be read as UTF-16", drops,
                                         "-c -f UTF-16"};
static const WrongEncoding no_converter = {"this is UTF-16, and no converter for it can be loaded",
                                           copies, "-f UTF-16"};
static const WrongEncoding utf_32 = {"this is UTF-32", copies, "-f UTF-32"};
static const char lacks_mark[] = "this looks like UTF-16, but has no byte-order mark";
static const WrongEncoding unmarked_little = {lacks_mark, copies, "-f UTF-16LE"};
static const WrongEncoding unmarked_big = {lacks_mark, copies, "-f UTF-16BE"};

static bool is_one_of(uint32_t glyph, const uint_least32_t *glyphs) {
    while (*glyphs && *glyphs != glyph) {
        glyphs++;
    }
    return *glyphs != 0;
}

/* Text copied from a terminal brings colour codes, as in ESC [ 1 ; 31 m. The ESC has been read. */
static const char *past_colour_code(const char *at) {
    const char *end = *at == '[' ? at + 1 + strspn(at + 1, "0123456789:;") : NULL;
    return end && *end == 'm' ? end + 1 : at;
}

/* Makes Decoded's text of UTF-8 that has a NUL at `end`. */
static char *tidied(const char *at, const char *end) {
    static const uint_least32_t line_ends[] = U"\n\r\x85\u2028\u2029";
    /* A byte-order mark, a soft hyphen, a zero-width space, two marks of direction, a joiner. */
    static const uint_least32_t invisible[] = U"\uFEFF\u00AD\u200B\u200E\u200F\u2060";
    char *text = memory_zeroed(TAB_STOP * (size_t)(end - at) + UTF8_BYTES);
    char *to = text;
    int zeros = 0;
    const char *line_start = text;
    bool line_is_blank = true;
    while (at < end) {
        /* A code page's no-break spaces must not hide that a refused file is a hand-in. */
        const bool is_bare_space = (unsigned char)*at == NO_BREAK_SPACE;
        const uint32_t glyph = unicode_next(&at);
        if (glyph == 0) {
            zeros++;
        } else if (is_one_of(glyph, line_ends)) {
            at += glyph == '\r' && *at == '\n' ? 1 : 0;
            *to++ = '\n';
            line_start = to;
            line_is_blank = true;
        } else if (glyph == '\033') {
            at = past_colour_code(at);
        } else if (glyph == '\t' && line_is_blank) {
            do {
                *to++ = ' ';
            } while ((to - line_start) % TAB_STOP != 0);
        } else if (unicode_is_space(glyph) || is_bare_space) {
            *to++ = ' ';
        } else if (!unicode_is_control(glyph) && !is_one_of(glyph, invisible)) {
            line_is_blank = false;
            to += unicode_encode(glyph, to);
        }
    }
    if (zeros > MOST_STRAY_ZEROS) {
        free(text);
        return NULL;
    }
    return text;
}

static int last_line(const char *start, const char *end) {
    char *text = tidied(start, end);
    int line = 1;
    for (const char *at = text; at && *at; at++) {
        line += *at == '\n' ? 1 : 0;
    }
    free(text);
    return line;
}

static Decoded from_utf8(const unsigned char *bytes, size_t size) {
    char *start = memcpy(memory_zeroed(size + 1), bytes, size);
    Decoded decoded = {.text = tidied(start, start + size)};
    int bad_bytes = 0;
    int good_letters = 0; /* beyond ASCII */
    for (const char *at = start; decoded.text && at < start + size;) {
        const char *first = at;
        const uint32_t glyph = unicode_next(&at);
        if (at - first > 1) {
            good_letters++;
        } else if (glyph == UNICODE_INVALID && ++bad_bytes == 1) {
            decoded.wrong_line = last_line(start, first);
        }
    }
    if (bad_bytes > 0) {
        /* Converting from a code page would spoil the letters that are UTF-8 already. */
        decoded.wrong = good_letters >= bad_bytes ? &damaged_8 : &code_page;
    }
    free(start);
    return decoded;
}

/* Refuses a file whose units are `width` bytes each. Its text shows what the file is, and whose. */
static Decoded refuse_wide(const unsigned char *bytes, size_t size, size_t width, bool big_endian,
                           const WrongEncoding *wrong, int line) {
    char *narrow = memory_zeroed(size / width + 1);
    for (size_t i = 0; i < size / width; i++) {
        const unsigned char *unit = bytes + i * width;
        const bool is_one_byte = memcmp(big_endian ? unit : unit + 1, "\0\0\0", width - 1) == 0;
        narrow[i] = (char)(is_one_byte ? unit[big_endian ? width - 1 : 0] : 0xFF);
    }
    char *text = tidied(narrow, narrow + size / width);
    free(narrow);
    return (Decoded){text, text ? wrong : NULL, line};
}

static Decoded from_utf16(const unsigned char *bytes, size_t size, bool big_endian) {
    Buffer utf8;
    const bool is_whole = unicode_from_utf16(bytes, size, big_endian, buffer_open(&utf8));
    buffer_close(&utf8);
    const char *end = utf8.bytes + utf8.size;
    const Decoded decoded = is_whole ? (Decoded){.text = tidied(utf8.bytes, end)}
                                     : refuse_wide(bytes, size, 2, big_endian,
                                                   utf8.size > 0 ? &damaged_16 : &no_converter,
                                                   last_line(utf8.bytes, end));
    free(utf8.bytes);
    return decoded;
}

Decoded encoding_decode(const unsigned char *bytes, size_t size) {
    if (size >= 4 &&
        (memcmp(bytes, "\xFF\xFE\0\0", 4) == 0 || memcmp(bytes, "\0\0\xFE\xFF", 4) == 0)) {
        return refuse_wide(bytes, size, 4, bytes[0] == 0, &utf_32, 1);
    }
    if (size >= 2 && (memcmp(bytes, "\xFF\xFE", 2) == 0 || memcmp(bytes, "\xFE\xFF", 2) == 0)) {
        return from_utf16(bytes, size, bytes[0] == 0xFE);
    }
    /* In UTF-16, the high byte of every ASCII character is zero. */
    size_t zeros[2] = {0, 0}; /* at even and at odd offsets */
    for (size_t i = 0; i < size; i++) {
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (zeros[0] + zeros[1] > size / 8) {
        const bool big = zeros[0] > zeros[1];
        return refuse_wide(bytes, size, 2, big, big ? &unmarked_big : &unmarked_little, 1);
    }
    return from_utf8(bytes, size);
}

void encoding_write_remedy(const WrongEncoding *wrong, const char *path, FILE *out) {
    if (!wrong) {
        return;
    }
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    Buffer copy;
    fprintf(buffer_open(&copy), "%.*sutf8-%.*s", (int)(name - path), path,
            LONGEST_FILE_NAME - (int)strlen("utf8-"), name);
    buffer_close(&copy);
    fprintf(out, "%s\nCheck the copy's letters, and then put it in the file's place.\n",
            wrong->advice);
    fprintf(out, "  iconv %s -t UTF-8 < ", wrong->iconv_options);
    text_write_shell_word(out, path);
    fputs(" > ", out);
    text_write_shell_word(out, copy.bytes);
    fputc('\n', out);
    free(copy.bytes);
}
