#include "src/lesson/source.h"

#include <limits.h>

#include "src/lesson/position_line.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"

char *source_cut_end(char *text, const char *characters) {
    size_t length = strlen(text);
    while (length > 0 && strchr(characters, text[length - 1])) {
        text[--length] = '\0';
    }
    return text;
}

static void split_lines(Source *source, char *text) {
    int margin = INT_MAX;
    char *line = text;
    do {
        char *end = line + strcspn(line, "\n");
        const int indent = (int)strspn(line, " ");
        const bool is_blank = line + indent == end;
        source->lines =
            memory_reserve(source->lines, &source->capacity, source->count + 1, sizeof(SourceLine));
        source->lines[source->count++] =
            (SourceLine){is_blank ? end : line, .kind = is_blank ? IS_BLANK : IS_TEXT};
        if (!is_blank) {
            margin = smaller(margin, indent);
        }
        line = *end ? end + 1 : NULL;
        *end = '\0';
    } while (line);
    /* A lesson that is indented as a whole is not one block of code. */
    for (int i = 0; i < source->count; i++) {
        if (source->lines[i].kind == IS_TEXT) {
            source->lines[i].text += margin;
        }
    }
}

static bool is_setting(const char *text) {
    const size_t name = strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_-");
    const char after = text[name + strspn(text + name, " ")];
    return name > 0 && (after == ':' || after == '=');
}

/* The line that closes the front matter, or 0 if the file has none. */
static int front_matter_end(const Source *source) {
    const SourceLine *lines = source->lines;
    bool has_setting = false;
    if (source_marks_alone(lines[0].text, '-') != 3 &&
        source_marks_alone(lines[0].text, '+') != 3) {
        return 0;
    }
    for (int i = 1; i < source->count; i++) {
        const char *text = lines[i].text;
        if (source_marks_alone(text, *source_trimmed(lines)) == 3 ||
            source_marks_alone(text, '.') == 3) {
            return has_setting ? i : 0;
        }
        if (strspn(text, "#") == SLIDE_LEVEL || position_line_is_meant(text) ||
            !(is_setting(text) || strchr(" #-[", *text))) {
            return 0;
        }
        has_setting = has_setting || is_setting(text);
    }
    return 0;
}

/* Returns the value if the line sets exactly this key, or else NULL. */
static char *value_of(char *text, const char *key) {
    if (!text_starts_in_any_case(text, key) || !is_setting(text) ||
        !strchr(" :=", text[strlen(key)])) {
        return NULL;
    }
    text += strcspn(text, ":=") + 1;
    return source_cut_end(text + strspn(text, " \"'"), " \"'");
}

static void take_front_matter(Source *source) {
    const int end = front_matter_end(source);
    if (end == 0) {
        return;
    }
    for (int i = 0; i <= end; i++) {
        char *text = source->lines[i].text;
        char *title = value_of(text, "title");
        const char *marp = value_of(text, "marp");
        if (title) {
            source->title = i;
        }
        source->rules_split =
            source->rules_split || (marp && text_starts_in_any_case(marp, "true"));
        source->lines[i] = (SourceLine){title ? title : text + strlen(text), .kind = IS_BLANK};
    }
}

Source source_of_text(char *text, Alphabet alphabet) {
    Source source = {.title = -1, .alphabet = alphabet};
    split_lines(&source, text);
    take_front_matter(&source);
    return source;
}
