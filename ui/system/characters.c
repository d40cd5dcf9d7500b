/* What Unicode's tables say, from utf8proc, iconv and cmark. */
#include "ui/system/characters.h"

#include <cmark.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>
#include <wchar.h>

#include "ui/base/memory.h"

/* .make/packages.mk names another converter for the static file. */
#ifndef UTF_16
#define UTF_16 "UTF-16"
#endif

enum { LAST_GLYPH = 0x10FFFF, LONGEST_MAPPING = 32 };

static char *mapped_or_exit(utf8proc_uint8_t *mapped) {
    if (!mapped) {
        memory_exhausted();
    }
    return (char *)mapped;
}

char *unicode_folded(const char *text) {
    return mapped_or_exit(utf8proc_NFKC_Casefold((const utf8proc_uint8_t *)text));
}

char *unicode_decomposed(const char *text) {
    return mapped_or_exit(utf8proc_NFD((const utf8proc_uint8_t *)text));
}

bool unicode_from_utf16(const unsigned char *bytes, size_t size, bool big_endian, FILE *out) {
    iconv_t converter = iconv_open("UTF-8", big_endian ? UTF_16 "BE" : UTF_16 "LE");
    if ((intptr_t)converter == -1) {
        return false;
    }
    size_t room = 2 * size;
    char *utf8 = memory_zeroed(room);
    char *to = utf8;
    iconv(converter, (void *)&bytes, &size, &to, &room);
    iconv_close(converter);
    fwrite(utf8, 1, (size_t)(to - utf8), out);
    free(utf8);
    return size == 0;
}

/* cmark shares its table of entities only by parsing: this document is one paragraph of text. */
void unicode_write_entity(const char *entity, FILE *out) {
    cmark_node *document = cmark_parse_document(entity, strlen(entity), CMARK_OPT_DEFAULT);
    fputs(cmark_node_get_literal(cmark_node_first_child(cmark_node_first_child(document))), out);
    cmark_node_free(document);
}

bool unicode_is_letter(uint32_t glyph) {
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)glyph);
    return category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LL ||
           category == UTF8PROC_CATEGORY_LT || category == UTF8PROC_CATEGORY_LM ||
           category == UTF8PROC_CATEGORY_LO;
}

/*
 * ncurses places characters by wcwidth, so wcwidth decides. Where it knows no width, as in the C
 * locale, utf8proc decides, except for two kinds of character on which the two differ.
 */
int unicode_table_width(uint32_t glyph) {
    const int width = wcwidth((wchar_t)glyph);
    if (width >= 0) {
        return width;
    }
    if (utf8proc_category((utf8proc_int32_t)glyph) == UTF8PROC_CATEGORY_MC) {
        return 1;
    }
    const bool ends_a_korean_syllable = glyph >= 0x1160 && glyph <= 0x11FF;
    return ends_a_korean_syllable ? 0 : utf8proc_charwidth((utf8proc_int32_t)glyph);
}

static uint32_t next_glyph(uint32_t glyph) {
    enum { FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF };
    return glyph + 1 == FIRST_SURROGATE ? LAST_SURROGATE + 1 : glyph + 1;
}

static void write_glyph(uint32_t glyph, FILE *out) {
    char bytes[UTF8_BYTES];
    unicode_encode(glyph, bytes);
    fputs(bytes, out);
}

void characters_write_widths(FILE *out) {
    int width = -1;
    for (uint32_t glyph = 0x80; glyph <= LAST_GLYPH; glyph = next_glyph(glyph)) {
        if (unicode_table_width(glyph) != width) {
            width = unicode_table_width(glyph);
            write_glyph(glyph, out);
            fputc('0' + width, out);
        }
    }
}

/* Returns how many characters it has put in `to`. */
static int decompose(uint32_t glyph, int options, utf8proc_int32_t to[LONGEST_MAPPING]) {
    return (int)utf8proc_decompose_char(
        (utf8proc_int32_t)glyph, to, LONGEST_MAPPING,
        (utf8proc_option_t)(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | options), NULL);
}

void characters_write_folds(FILE *out) {
    for (uint32_t glyph = ' '; glyph <= LAST_GLYPH; glyph = next_glyph(glyph)) {
        utf8proc_int32_t plain[LONGEST_MAPPING];
        utf8proc_int32_t folded[LONGEST_MAPPING];
        const int length = decompose(glyph, UTF8PROC_CASEFOLD | UTF8PROC_IGNORE, folded);
        if (decompose(glyph, 0, plain) != length ||
            memcmp(plain, folded, (size_t)length * sizeof *plain) != 0) {
            fputc('\n', out);
            write_glyph(glyph, out);
            for (int i = 0; i < length; i++) {
                write_glyph((uint32_t)folded[i], out);
            }
        }
    }
}
