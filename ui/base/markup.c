#include "ui/base/markup.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/geometry.h"
#include "ui/base/memory.h"
#include "ui/base/text.h"
#include "ui/base/unicode.h"

enum { LONGEST_ENTITY = 10, FIRST_LATIN = 0xC0, UNKNOWN_ENTITY = 0 };

/*
 * An editor turns lines that start "1.", "2." into an <ol> and drops their numbers. Counting the
 * items lets us put the numbers back.
 */
typedef struct {
    bool is_open;
    int items;
} NumberedList;

static bool is_tag(const char *name, const char *wanted) {
    return text_starts_in_any_case(name, wanted) && !is_letter(name[strlen(wanted)]);
}

static bool breaks_the_line(const char *name) {
    static const char *const blocks[] = {"br", "p",          "div",  "li",    "pre",  "tr",
                                         "h",  "blockquote", "body", "title", "style"};
    if (*name == '/') {
        name++;
    }
    for (int i = 0; i < LENGTH(blocks); i++) {
        if (is_tag(name, blocks[i])) {
            return true;
        }
    }
    return false;
}

/* Decodes the "233" of "&#233;", or the "xE9" of "&#xE9;". */
static uint32_t numbered_entity(const char *number) {
    const bool is_hex = *number == 'x' || *number == 'X';
    const long code = is_hex ? strtol(number + 1, NULL, 16) : strtol(number, NULL, 10);
    const bool is_valid = code > 0 && code <= INT32_MAX && unicode_is_scalar((uint32_t)code);
    return is_valid ? (uint32_t)code : UNKNOWN_ENTITY;
}

/* Editors write Western letters as named entities, and other letters by number or as they are. */
static uint32_t named_entity(const char *name) {
    /* These names are in the order of their codes, from FIRST_LATIN. */
    static const char *const latin[] = {
        "Agrave", "Aacute", "Acirc",  "Atilde", "Auml",   "Aring",  "AElig", "Ccedil",
        "Egrave", "Eacute", "Ecirc",  "Euml",   "Igrave", "Iacute", "Icirc", "Iuml",
        "ETH",    "Ntilde", "Ograve", "Oacute", "Ocirc",  "Otilde", "Ouml",  "times",
        "Oslash", "Ugrave", "Uacute", "Ucirc",  "Uuml",   "Yacute", "THORN", "szlig",
        "agrave", "aacute", "acirc",  "atilde", "auml",   "aring",  "aelig", "ccedil",
        "egrave", "eacute", "ecirc",  "euml",   "igrave", "iacute", "icirc", "iuml",
        "eth",    "ntilde", "ograve", "oacute", "ocirc",  "otilde", "ouml",  "divide",
        "oslash", "ugrave", "uacute", "ucirc",  "uuml",   "yacute", "thorn", "yuml",
    };
    static const struct {
        const char *name;
        uint_least32_t glyph;
    } others[] = {
        {"amp", '&'},     {"lt", '<'},     {"gt", '>'},     {"quot", '"'},
        {"apos", '\''},   {"nbsp", ' '},   {"lsquo", U'‘'}, {"rsquo", U'’'},
        {"ldquo", U'“'},  {"rdquo", U'”'}, {"ndash", U'–'}, {"Scaron", U'Š'},
        {"scaron", U'š'}, {"OElig", U'Œ'}, {"oelig", U'œ'}, {"larr", U'←'},
    };
    for (int i = 0; i < LENGTH(latin); i++) {
        if (strcmp(name, latin[i]) == 0) {
            return (uint32_t)(FIRST_LATIN + i);
        }
    }
    for (int i = 0; i < LENGTH(others); i++) {
        if (strcmp(name, others[i].name) == 0) {
            return others[i].glyph;
        }
    }
    return UNKNOWN_ENTITY;
}

static const char *past_tag(const char *inside) {
    const char *end = strchr(inside, '>');
    return end ? end + 1 : inside + strlen(inside);
}

/* Writes the line break or list number that a tag stands for. Returns the text after the tag. */
static const char *copy_tag(const char *name, NumberedList *list, FILE *out) {
    const char *rest = past_tag(name);
    if (breaks_the_line(name)) {
        fputc('\n', out);
    }
    if (is_tag(name, "ol")) {
        *list = (NumberedList){.is_open = true};
    } else if (is_tag(name, "/ol")) {
        list->is_open = false;
    } else if (is_tag(name, "li") && list->is_open) {
        list->items++;
        fprintf(out, "%d. ", list->items);
        /* A paragraph that opens the item would part its words from its number. */
        while (is_tag(rest, "<p")) {
            rest = past_tag(rest);
        }
    }
    return rest;
}

/* Returns the text after the entity. An & that starts no known entity is copied as it is. */
static const char *copy_entity(const char *name, FILE *out) {
    int length = 0;
    while (length < LONGEST_ENTITY &&
           (is_letter(name[length]) || is_digit(name[length]) || name[length] == '#')) {
        length++;
    }
    uint32_t glyph = UNKNOWN_ENTITY;
    if (length > 0 && name[length] == ';') {
        glyph = *name == '#' ? numbered_entity(name + 1)
                             : named_entity(text_of("%.*s", length, name).chars);
    }
    if (glyph == UNKNOWN_ENTITY) {
        fputc('&', out);
        return name;
    }
    char bytes[UTF8_BYTES];
    const bool blank = unicode_is_space(glyph) || unicode_is_control(glyph);
    unicode_encode(blank ? ' ' : glyph, bytes);
    fputs(bytes, out);
    return name + length + 1;
}

char *markup_plain_text(const char *html) {
    Buffer text;
    FILE *out = buffer_open(&text);
    NumberedList list = {0};
    while (*html) {
        if (html[0] == '<' &&
            (is_letter(html[1]) || html[1] == '/' || html[1] == '!' || html[1] == '?')) {
            html = copy_tag(html + 1, &list, out);
        } else if (*html == '&') {
            html = copy_entity(html + 1, out);
        } else {
            fputc(*html++, out);
        }
    }
    buffer_close(&text);
    return text.bytes;
}
