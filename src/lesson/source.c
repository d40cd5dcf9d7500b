#include "src/lesson/source.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

#include "src/lesson/hidden.h"
#include "src/lesson/position_line.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"
#include "ui/base/unicode.h"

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
            (SourceLine){is_blank ? end : line, is_blank ? IS_BLANK : IS_TEXT};
        margin = is_blank ? margin : smaller(margin, indent);
        line = *end ? end + 1 : NULL;
        *end = '\0';
    } while (line);
    /* A lesson that is indented as a whole is not one block of code. */
    for (int i = 0; i < source->count; i++) {
        source->lines[i].text += source->lines[i].kind == IS_TEXT ? margin : 0;
    }
}

static char *without_end(char *text, const char *characters) {
    size_t length = strlen(text);
    while (length > 0 && strchr(characters, text[length - 1])) {
        text[--length] = '\0';
    }
    return text;
}

/* How many times the line has that mark, if it has nothing else but blanks. */
static size_t marks_alone(const char *text, char mark) {
    size_t count = 0;
    for (; *text == mark || *text == ' '; text++) {
        count += *text == mark;
    }
    return *text ? 0 : count;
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
    if (marks_alone(lines[0].text, '-') != 3 && marks_alone(lines[0].text, '+') != 3) {
        return 0;
    }
    for (int i = 1; i < source->count; i++) {
        const char *text = lines[i].text;
        if (marks_alone(text, *source_trimmed(lines)) == 3 || marks_alone(text, '.') == 3) {
            return has_setting ? i : 0;
        }
        if (strspn(text, "#") == 2 || position_line_is_meant(text) ||
            !(is_setting(text) || strchr(" #-[", *text))) {
            return 0;
        }
        has_setting = has_setting || is_setting(text);
    }
    return 0;
}

static void take_front_matter(Source *source) {
    const int end = front_matter_end(source);
    for (int i = 0; end > 0 && i <= end; i++) {
        char *text = source->lines[i].text;
        if (strncasecmp(text, "title", strlen("title")) == 0 && !is_letter(text[strlen("title")]) &&
            is_setting(text)) {
            text += strcspn(text, ":=") + 1;
            source->title = without_end(text + strspn(text, " \"'"), " \"'");
        }
        source->rules_split =
            source->rules_split || strncmp(text, "marp: true", strlen("marp: true")) == 0;
        source->lines[i] = (SourceLine){text + strlen(text), IS_BLANK};
    }
}

static void make_heading(SourceLine *line, size_t level) {
    char *text = source_trimmed(line);
    text += strspn(text, "#");
    text = without_end(text + strspn(text, " "), " ");
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == '#') {
        length--;
    }
    /* Closing marks stand after a space; in "C#" the mark is part of the word. */
    if (length > 0 && text[length - 1] == ' ') {
        text[length - 1] = '\0';
    }
    char *attributes = strrchr(text, '{');
    if (attributes && attributes > text && (attributes[1] == '.' || attributes[1] == '#') &&
        is_letter(attributes[2])) {
        *attributes = '\0';
    }
    *line = (SourceLine){text, level == 1 ? IS_SECTION : IS_SLIDE};
}

static bool heads_nothing(const Source *source, int index) {
    do {
        index++;
    } while (index < source->count && source->lines[index].kind == IS_BLANK);
    return index == source->count || strspn(source_trimmed(&source->lines[index]), "#") == 2;
}

/* Dashes under a sentence, or before another heading, are a rule that lacks its blank line. */
static bool is_underlined(const Source *source, int index, char mark) {
    const SourceLine *line = &source->lines[index];
    const char *text = source_trimmed(line);
    if (index + 1 == source->count || line[1].kind != IS_TEXT ||
        marks_alone(line[1].text, mark) < 3 || strstr(source_trimmed(&line[1]), " -") ||
        (index > 0 && line[-1].kind != IS_BLANK && line[-1].kind != IS_RULE) ||
        position_line_is_meant(text) || position_line_bullet(text) > 0 || strchr("#|>", *text)) {
        return false;
    }
    return mark == '=' || (text[strlen(text) - 1] != '.' && !heads_nothing(source, index + 1));
}

static void find_headings(Source *source) {
    for (int i = 0; i < source->count; i++) {
        SourceLine *line = &source->lines[i];
        const char *text = source_trimmed(line);
        const size_t level = strspn(text, "#");
        if (line->kind != IS_TEXT) {
            continue;
        }
        if (strncmp(text, "#. ", strlen("#. ")) == 0) {
            *source_trimmed(line) = '1';
        } else if (level == 2 || (level == 1 && !is_digit(text[1]))) {
            make_heading(line, level);
        } else if (marks_alone(text, '-') >= 3 || marks_alone(text, '*') >= 3 ||
                   (marks_alone(text, '_') >= 3 && !strchr(text, ' '))) {
            line->kind = IS_RULE;
        } else if (is_underlined(source, i, '=') || is_underlined(source, i, '-')) {
            make_heading(line, marks_alone(line[1].text, '=') > 0 ? 1 : 2);
            line[1] = (SourceLine){line[1].text + strlen(line[1].text), IS_BLANK};
        }
    }
}

Source source_read(char *text, Report *report) {
    Source source = {0};
    split_lines(&source, text);
    take_front_matter(&source);
    hidden_find(&source, report);
    find_headings(&source);
    return source;
}
