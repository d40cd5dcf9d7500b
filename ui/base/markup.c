#include "ui/base/markup.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/encoding.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"
#include "ui/base/text.h"
#include "ui/base/unicode.h"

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

/* Returns the text after the entity. An & that starts none is copied as it is. */
static const char *copy_entity(const char *name, FILE *out) {
    int length = 0;
    while (is_letter(name[length]) || is_digit(name[length]) || name[length] == '#') {
        length++;
    }
    if (name[length] != ';') {
        fputc('&', out);
        return name;
    }
    unicode_write_entity(text_of("&%.*s;", length, name).chars, out);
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
    /* An entity may stand for a space, a control code or an invisible character. */
    char *plain = encoding_decode((const unsigned char *)text.bytes, text.size).text;
    free(text.bytes);
    return plain;
}
