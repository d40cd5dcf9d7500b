#include "src/lesson/tag_names.h"

#include <string.h>

#include "ui/base/geometry.h"
#include "ui/base/text.h"

enum { LONGEST_TAG = 400 };

/* clang-format off */
static const Tag tags[] = {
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

const Tag *tag_named(const char *text) {
    const char *name = name_in(text);
    for (const Tag *tag = tags; tag < tags + LENGTH(tags); tag++) {
        const size_t length = strlen(tag->name);
        if (text_starts_in_any_case(name, tag->name) && name[length] &&
            strchr(" />", name[length])) {
            return tag;
        }
    }
    return NULL;
}

unsigned tag_bit(const Tag *tag) {
    return 1U << (tag - tags);
}

unsigned tags_closed(const char *text) {
    unsigned closed = 0;
    for (; *text; text++) {
        const Tag *tag = text[0] == '<' && text[1] == '/' ? tag_named(text) : NULL;
        if (tag) {
            closed |= tag_bit(tag);
        }
    }
    return closed;
}

const char *tag_end(const char *text, unsigned closed_tags) {
    const Tag *tag = tag_named(text);
    if (!tag || !(tag->needs_no_closing || (closed_tags & tag_bit(tag)))) {
        return NULL;
    }
    const char *inside = name_in(text) + strlen(tag->name);
    const char *end = memchr(inside, '>', strnlen(inside, LONGEST_TAG));
    if (!end) {
        return NULL;
    }
    const bool is_bare = inside + strspn(inside, " /") == end;
    const bool has_attribute = memchr(inside, '=', (size_t)(end - inside)) != NULL;
    return is_bare || has_attribute ? end + 1 : NULL;
}
