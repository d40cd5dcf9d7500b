#include "src/lesson/prose.h"

#include <string.h>
#include <strings.h>

#include "ui/base/geometry.h"
#include "ui/base/unicode.h"

enum { LONGEST_TAG = 400 };

typedef enum { DROPPED, UNSHOWN, LINE_BREAK, STRONG, EMPHASIS, CODE, LOWERED, RAISED, LINK } Effect;

/* clang-format off */
static const struct {
    const char *name;
    Effect effect;
    bool needs_no_closing;
} tags[] = {
    {"br", LINE_BREAK, true}, {"hr", DROPPED, true}, {"img", UNSHOWN, true},
    {"b", STRONG, false}, {"strong", STRONG, false}, {"i", EMPHASIS, false},
    {"em", EMPHASIS, false}, {"u", EMPHASIS, false}, {"code", CODE, false}, {"kbd", CODE, false},
    {"sub", LOWERED, false}, {"sup", RAISED, false}, {"a", LINK, false}, {"p", DROPPED, false},
    {"div", DROPPED, false}, {"span", DROPPED, false}, {"center", DROPPED, false},
    {"small", DROPPED, false}, {"mark", DROPPED, false}, {"details", DROPPED, false},
    {"summary", DROPPED, false}, {"font", DROPPED, false}, {"video", UNSHOWN, false},
    {"audio", UNSHOWN, false}, {"iframe", UNSHOWN, false}, {"svg", UNSHOWN, false},
    {"script", UNSHOWN, false}, {"style", UNSHOWN, false}, {"table", UNSHOWN, false},
};
/* clang-format on */

static const char *name_in(const char *tag) {
    return tag[1] == '/' ? tag + 2 : tag + 1;
}

/* Its place in the table, or -1. */
static int look_up(const char *tag) {
    const char *name = name_in(tag);
    for (int i = 0; i < LENGTH(tags); i++) {
        const size_t length = strlen(tags[i].name);
        if (strncasecmp(name, tags[i].name, length) == 0 && name[length] &&
            strchr(" />", name[length])) {
            return i;
        }
    }
    return -1;
}

static unsigned bit_of(int tag) {
    return 1U << tag;
}

unsigned tags_closed(const char *text) {
    unsigned closed = 0;
    for (; *text; text++) {
        const int tag = text[0] == '<' && text[1] == '/' ? look_up(text) : -1;
        if (tag >= 0) {
            closed |= bit_of(tag);
        }
    }
    return closed;
}

const char *tag_end(const char *text, unsigned closed_tags) {
    const int tag = look_up(text);
    if (tag < 0 || !(tags[tag].needs_no_closing || (closed_tags & bit_of(tag)))) {
        return NULL;
    }
    const char *inside = name_in(text) + strlen(tags[tag].name);
    const char *end = memchr(inside, '>', strnlen(inside, LONGEST_TAG));
    if (!end) {
        return NULL;
    }
    const bool is_bare = inside + strspn(inside, " /") == end;
    const bool has_attribute = memchr(inside, '=', (size_t)(end - inside)) != NULL;
    return is_bare || has_attribute ? end + 1 : NULL;
}

/* Whether it is one letter or number between its two tags, and nothing runs on from it. */
static bool is_short_script(const Token *inside) {
    return (inside->kind == TOKEN_LETTER || inside->kind == TOKEN_NUMBER) &&
           inside[-1].kind == TOKEN_TAG && inside[-1].start[1] != '/' &&
           inside[1].kind == TOKEN_TAG && inside[1].start[1] == '/' &&
           !token_is_operand(inside + 2);
}

static Text address_in(const Token *tag) {
    const Text whole = text_of("%.*s", (int)token_length(tag), tag->start);
    const char *address = strstr(whole.chars, "href=");
    if (!address) {
        return (Text){0};
    }
    address += strlen("href=");
    address += strspn(address, "\"'");
    return text_of(" (%.*s)", (int)strcspn(address, "\"' \n>"), address);
}

static void write_opening(ShieldWriter *writer, const Token *tag, int index) {
    switch (tags[index].effect) {
    case UNSHOWN:
        shield_warn(writer, text_of("a terminal cannot show <%s>", tags[index].name));
        break;
    case LINE_BREAK:
        /* The end of a line needs no second break, and a table's row can have none. */
        fputs(strchr("\n", *tag->end) || shield_keeps_one_line(writer, tag) ? "  " : SHIELD_BREAK,
              writer->out);
        break;
    case LOWERED:
    case RAISED:
        fputs(tags[index].effect == RAISED ? "^" : "\\_", writer->out);
        if (!is_short_script(tag + 1)) {
            fputc('(', writer->out);
        }
        break;
    case LINK:
        writer->open_link = tag;
        break;
    default:
        break;
    }
}

static void write_closing(ShieldWriter *writer, const Token *tag, Effect effect) {
    if ((effect == LOWERED || effect == RAISED) && !is_short_script(tag - 1)) {
        fputc(')', writer->out);
    } else if (effect == LINK && writer->open_link) {
        shield_write_text(writer, tag, address_in(writer->open_link).chars);
        writer->open_link = NULL;
    }
}

void tag_write(ShieldWriter *writer, const Token *tag) {
    static const char *const passed_on[] = {[STRONG] = "b", [EMPHASIS] = "i", [CODE] = "code"};
    const int index = look_up(tag->start);
    const Effect effect = tags[index].effect;
    const bool closes = tag->start[1] == '/';
    if (effect == STRONG || effect == EMPHASIS || effect == CODE) {
        fprintf(writer->out, SHIELD_NOTHING "<%s%s>", closes ? "/" : "", passed_on[effect]);
    } else if (closes) {
        write_closing(writer, tag, effect);
    } else {
        write_opening(writer, tag, index);
    }
}
