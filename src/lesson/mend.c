#include "src/lesson/stages.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "src/lesson/position_line.h"
#include "src/lesson/prose.h"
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

static char *without_end(char *text, const char *characters) {
    size_t length = strlen(text);
    while (length > 0 && strchr(characters, text[length - 1])) {
        text[--length] = '\0';
    }
    return text;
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

/* The value, if the line sets that very key. */
static char *value_of(char *text, const char *key) {
    if (!text_starts_with(text, key) || !is_setting(text) || !strchr(" :=", text[strlen(key)])) {
        return NULL;
    }
    text += strcspn(text, ":=") + 1;
    return without_end(text + strspn(text, " \"'"), " \"'");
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
        source->rules_split = source->rules_split || (marp && text_starts_with(marp, "true"));
        source->lines[i] = (SourceLine){title ? title : text + strlen(text), .kind = IS_BLANK};
    }
}

static bool heads_nothing(const Source *source, int index) {
    do {
        index++;
    } while (index < source->count && source->lines[index].kind == IS_BLANK);
    return index == source->count || source_starts_slide(&source->lines[index]);
}

/* Dashes under a sentence, or before another heading, are a rule that lacks its blank line. */
static int underlined_level(const Source *source, int index) {
    const SourceLine *line = &source->lines[index];
    const char *text = source_trimmed(line);
    if (index + 1 == source->count || line[1].kind != IS_TEXT) {
        return 0;
    }
    const char *under = source_trimmed(&line[1]);
    const bool has_gaps = strstr(under, " -") != NULL; /* as in the rule - - - */
    const bool starts_a_paragraph =
        index == 0 || line[-1].kind == IS_BLANK || source_is_rule(source_trimmed(&line[-1]));
    const bool is_plain_words = !position_line_is_meant(text) && position_line_bullet(text) == 0 &&
                                !strchr("#|>", *text) && !source_is_rule(text);
    if (has_gaps || !starts_a_paragraph || !is_plain_words) {
        return 0;
    }
    if (source_marks_alone(under, '=') >= 3) {
        return SECTION_LEVEL;
    }
    const bool is_a_sentence = text[strlen(text) - 1] == '.';
    if (source_marks_alone(under, '-') >= 3 && !is_a_sentence &&
        !heads_nothing(source, index + 1)) {
        return SLIDE_LEVEL;
    }
    return 0;
}

/* "##A" is a heading, and so is "#Part"; but not "#4", "#P-complete" or a line of a sentence. */
static int marked_level(const Source *source, int index) {
    const char *text = source_trimmed(&source->lines[index]);
    const size_t level = strspn(text, "#");
    if (level != SECTION_LEVEL || !text[1] || text[1] == ' ') {
        return level <= SLIDE_LEVEL ? (int)level : 0;
    }
    const SourceLine *before = &source->lines[larger(index - 1, 0)];
    const char *last = source_trimmed(before);
    const bool wrapped = index > 0 && before->kind == IS_TEXT && !before->heading &&
                         !source_is_rule(last) && !position_line_is_meant(last) &&
                         !strchr(".!?:", last[strlen(last) - 1]);
    const bool is_a_word = wrapped || (is_letter(text[1]) && text[2] == '-');
    const bool is_a_number = is_digit(text[1]) || text[1] == '.'; /* #. numbers an item */
    if (is_a_number || (is_a_word && !source->every_mark_heads)) {
        return 0;
    }
    return SECTION_LEVEL;
}

/* As pandoc's {#name .class key=value}, at the very end of a heading. */
static bool is_attributes(const char *brace) {
    if (!brace[1] || !strchr(".#", brace[1]) || !is_letter(brace[2])) {
        return false;
    }
    const char *end = brace + 1;
    while (is_letter(*end) || is_digit(*end) || (*end && strchr(" .#-_=:%\"", *end))) {
        end++;
    }
    return *end == '}' && !end[1 + strspn(end + 1, " #")];
}

/* Without its marks and attributes. */
static char *heading_words(char *text) {
    char *brace = strrchr(text, '{');
    if (brace && brace > text && is_attributes(brace)) {
        *brace = '\0';
    }
    text += strspn(text, "#");
    return without_end(text + strspn(text, " "), " ");
}

typedef struct {
    Source *source;
    Shield shield;
    FILE *out;
} Mender;

static void write_heading(Mender *mender, const char *words, int level) {
    fputs(level == SECTION_LEVEL ? "# " : "## ", mender->out);
    mender->shield.one_line = true;
    shield_write(mender->shield, words, mender->out);
    mender->shield.one_line = false;
}

static bool is_row_of_stars(const Source *source, int index) {
    return index >= 0 && index < source->count && source->lines[index].kind == IS_TEXT &&
           source_marks_alone(source->lines[index].text, '*') > 0;
}

/* Rows of stars, one under another, are a diagram. */
static bool is_rule(const Source *source, int index) {
    const bool in_a_diagram =
        is_row_of_stars(source, index) &&
        (is_row_of_stars(source, index - 1) || is_row_of_stars(source, index + 1));
    /* The second reading is for stored lessons, which may have no slide without this rule. */
    return source_is_rule(source_trimmed(&source->lines[index])) &&
           (!in_a_diagram || source->every_mark_heads);
}

static bool is_prose(const Source *source, int index) {
    const SourceLine *line = &source->lines[index];
    return line->kind == IS_TEXT && marked_level(source, index) == 0 && !is_rule(source, index) &&
           !position_line_is_meant(source_trimmed(line));
}

static bool is_small_heading(const SourceLine *line) {
    const char *text = source_trimmed(line);
    const size_t level = strspn(text, "#");
    return level > SLIDE_LEVEL && text[level] == ' ';
}

/* A smaller heading stands alone, so that no formula or emphasis reaches into it or out of it. */
static int paragraph_end(const Source *source, int first) {
    int end = first + 1;
    while (end < source->count && is_prose(source, end) &&
           !is_small_heading(&source->lines[first]) && !is_small_heading(&source->lines[end])) {
        end++;
    }
    return end;
}

/* Returns its last line. Right under a heading, a position or a note, an indent is no code. */
static int write_paragraph(Mender *mender, int first) {
    SourceLine *lines = mender->source->lines;
    const bool follows_a_mark =
        first > 0 && (lines[first - 1].kind == IS_NOTE ||
                      (lines[first - 1].kind == IS_TEXT && !is_prose(mender->source, first - 1)));
    const size_t margin = follows_a_mark ? strspn(lines[first].text, " ") : 0;
    Buffer text;
    const int end = paragraph_end(mender->source, first);
    buffer_open(&text);
    for (int i = first; i < end; i++) {
        char *words = source_trimmed(&lines[i]);
        const size_t indent = (size_t)(words - lines[i].text);
        if (text_starts_with(words, "#. ")) {
            *words = '1'; /* pandoc's numbered item */
        }
        fprintf(text.stream, "%s%s", i > first ? "\n" : "",
                lines[i].text + (indent < margin ? indent : margin));
    }
    buffer_close(&text);
    Shield shield = mender->shield;
    shield.one_line = is_small_heading(&lines[first]);
    shield_write(shield, text.bytes, mender->out);
    free(text.bytes);
    return end - 1;
}

/* How much of a line in a fenced block gives way to the opening's margin. */
static size_t own_margin(const SourceLine *line, const char *opening, size_t margin) {
    if (line->kind == IS_FENCE) {
        return strcspn(line->text, "`~");
    }
    const bool is_quoted = memchr(opening, '>', margin) != NULL;
    const size_t indent = strspn(line->text, is_quoted ? " >" : " ");
    return indent < margin ? indent : margin;
}

/* Returns the closing fence. Each line gets the opening's margin, so that no list or quotation ends
 * inside. */
static int write_fence(const Mender *mender, int first) {
    const SourceLine *lines = mender->source->lines;
    const char *opening = lines[first].text;
    const size_t margin = strcspn(opening, "`~");
    int last = first;
    fputs(opening, mender->out);
    do {
        last++;
        fputc('\n', mender->out);
        for (size_t i = 0; i < margin; i++) {
            fputc(opening[i] == '>' ? '>' : ' ', mender->out);
        }
        fputs(lines[last].text + own_margin(&lines[last], opening, margin), mender->out);
    } while (lines[last].kind != IS_FENCE);
    return last;
}

/* A tag that its slide does not close is mathematics. */
static unsigned tags_closed_from(const Source *source, int index) {
    unsigned closed = 0;
    for (int i = index; i < source->count; i++) {
        const SourceLine *line = &source->lines[i];
        if (line->kind != IS_TEXT) {
            continue;
        }
        if (i > index && source_starts_slide(line)) {
            break;
        }
        closed |= tags_closed(line->text);
    }
    return closed;
}

/* Returns the last line that is written. A position is left out, and read later. */
static int write_line(Mender *mender, int index) {
    const Source *source = mender->source;
    SourceLine *line = &source->lines[index];
    const int marked = line->kind == IS_TEXT ? marked_level(source, index) : 0;
    const int underlined = line->kind == IS_TEXT ? underlined_level(source, index) : 0;
    mender->shield.line = index + 1;
    if (index == 0 || marked == SLIDE_LEVEL) {
        mender->shield.closed_tags = tags_closed_from(source, index);
    }
    if (index == source->title) {
        write_heading(mender, line->text, SECTION_LEVEL);
    } else if (marked > 0 || underlined > 0) {
        line->heading = marked > 0 ? marked : underlined;
        line->lacks_blank = marked > 0 && source_trimmed(line)[marked] != ' ';
        line->text = heading_words(source_trimmed(line));
        write_heading(mender, line->text, line->heading);
        if (underlined > 0) {
            line[1] = (SourceLine){line[1].text + strlen(line[1].text), .kind = IS_BLANK};
        }
    } else if (is_prose(source, index)) {
        return write_paragraph(mender, index);
    } else if (line->kind == IS_FENCE) {
        return write_fence(mender, index);
    } else if (line->kind == IS_CODE) {
        fputs(line->text, mender->out);
    } else if (line->kind == IS_TEXT && source_is_rule(source_trimmed(line))) {
        fputs("***", mender->out);
    }
    return index;
}

Source mend_source(char *text, Alphabet alphabet, bool every_mark_heads, Report *report) {
    Source source = {.title = -1, .alphabet = alphabet, .every_mark_heads = every_mark_heads};
    Buffer markdown;
    Mender mender = {&source, {.report = report, .alphabet = alphabet}, buffer_open(&markdown)};
    mender.shield.has_its_own_c =
        strstr(text, "C(") || strstr(text, "C (") || strstr(text, "C\\left(");
    split_lines(&source, text);
    take_front_matter(&source);
    notes_find(&source, report);
    for (int i = 0; i < source.count; i++) {
        i = write_line(&mender, i);
        fputc('\n', mender.out);
    }
    buffer_close(&markdown);
    source.markdown = markdown.bytes;
    const char *rest = source.markdown;
    for (int i = 0; i < source.count; i++) {
        source.lines[i].markdown = rest;
        rest = strchr(rest, '\n') + 1;
    }
    return source;
}
