#include "ui/base/markup.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/geometry.h"
#include "ui/base/memory.h"
#include "ui/base/text.h"
#include "ui/base/unicode.h"

enum { LONGEST_ENTITY = 10, FIRST_LATIN = 0xC0 };

static bool is_tag(const char *name, const char *wanted) {
    return text_starts_with(name, wanted) && !is_letter(name[strlen(wanted)]);
}

static bool breaks_the_line(const char *name) {
    static const char *const blocks[] = {"br", "p",          "div",  "li",    "pre",  "tr",
                                         "h",  "blockquote", "body", "title", "style"};
    for (int i = 0; i < LENGTH(blocks); i++) {
        if (is_tag(name + (*name == '/'), blocks[i])) {
            return true;
        }
    }
    return false;
}

/* 0 if it is not known. Editors name the Western letters, and number or keep all the others. */
static uint32_t entity(const char *name, int length) {
    static const char latin[] =
        " Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute"
        " Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc "
        "Uuml"
        " Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc"
        " euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash"
        " ugrave uacute ucirc uuml yacute thorn yuml "
        "amp lt gt quot apos nbsp lsquo rsquo ldquo rdquo ndash Scaron scaron OElig oelig larr ";
    static const uint_least32_t others[] = U"&<>\"' ‘’“”–ŠšŒœ←";
    if (*name == '#') {
        const bool hex = (name[1] | ' ') == 'x';
        const long code = strtol(name + 1 + hex, NULL, hex ? 16 : 10);
        const bool valid = code > 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
        return valid ? (uint32_t)code : 0;
    }
    const char *found = strstr(latin, text_of(" %.*s ", length, name).chars);
    uint32_t index = 0;
    for (const char *at = latin; found && at < found; at++) {
        index += *at == ' ';
    }
    const uint32_t past_latin = 0x100 - FIRST_LATIN;
    if (!found) {
        return 0;
    }
    return index < past_latin ? FIRST_LATIN + index : others[index - past_latin];
}

/* Returns what follows it. An editor makes a list of lines that start "1.", "2.", and drops those.
 */
static const char *copy_tag(const char *name, int *item, FILE *out) {
    const char *end = name + strcspn(name, ">");
    fputs(breaks_the_line(name) ? "\n" : "", out);
    if (is_tag(name, "ol") || is_tag(name, "/ol")) {
        *item = *name != '/';
    } else if (is_tag(name, "li") && *item > 0) {
        fprintf(out, "%d. ", (*item)++);
        while (*end && is_tag(end + 1, "<p")) {
            end += 1 + strcspn(end + 1, ">");
        }
    }
    return end + (*end == '>');
}

static const char *copy_entity(const char *name, FILE *out) {
    int length = 0;
    while (length < LONGEST_ENTITY &&
           (is_letter(name[length]) || is_digit(name[length]) || name[length] == '#')) {
        length++;
    }
    const uint32_t glyph = length > 0 && name[length] == ';' ? entity(name, length) : 0;
    char bytes[UTF8_BYTES];
    const bool blank = unicode_is_space(glyph) || unicode_is_control(glyph);
    unicode_encode(blank ? ' ' : glyph, bytes);
    fputs(glyph ? bytes : "&", out);
    return glyph ? name + length + 1 : name;
}

char *markup_plain_text(const char *html) {
    Buffer text;
    FILE *out = buffer_open(&text);
    for (int item = 0; *html;) {
        if (html[0] == '<' &&
            (is_letter(html[1]) || html[1] == '/' || html[1] == '!' || html[1] == '?')) {
            html = copy_tag(html + 1, &item, out);
        } else if (*html == '&') {
            html = copy_entity(html + 1, out);
        } else {
            fputc(*html++, out);
        }
    }
    buffer_close(&text);
    return text.bytes;
}
