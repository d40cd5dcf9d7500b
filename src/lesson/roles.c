#include "src/lesson/stages.h"

#include <string.h>

#include "src/lesson/position_line.h"
#include "ui/base/unicode.h"

static bool heads_nothing(const Source *source, int index) {
    do {
        index++;
    } while (index < source->count && source->lines[index].kind == IS_BLANK);
    return index == source->count || source_starts_slide(&source->lines[index]);
}

/* Returns the level of the heading that the next line makes by underlining this one, or 0. Dashes
 * under a sentence, or just before a slide's heading, are only a rule that lacks its blank line. */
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

/* Whether the brace opens attributes at the very end of a heading, such as pandoc's {#name .class
 * key=value}. */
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

/* Returns a heading's words, without its # marks and its attributes. */
static char *heading_words(char *text) {
    char *brace = strrchr(text, '{');
    if (brace && brace > text && is_attributes(brace)) {
        *brace = '\0';
    }
    text += strspn(text, "#");
    return source_cut_end(text + strspn(text, " "), " ");
}

/* "##A" is a heading, and so is "#Part"; but not "#4", nor "#." which numbers an item. */
static int marked_level(const SourceLine *line) {
    const char *text = source_trimmed(line);
    const size_t level = strspn(text, "#");
    const bool is_a_number = level == SECTION_LEVEL && (is_digit(text[1]) || text[1] == '.');
    return level <= SLIDE_LEVEL && !is_a_number ? (int)level : 0;
}

/* Returns the line at `index` if there is one and it is text, or else NULL. */
static const SourceLine *text_at(const Source *source, int index) {
    const bool is_text =
        index >= 0 && index < source->count && source->lines[index].kind == IS_TEXT;
    return is_text ? &source->lines[index] : NULL;
}

/* Whether the line's # belongs to a word, as in "#P-complete", or in "#this" where a sentence has
 * wrapped. */
static bool starts_with_a_tag(const Source *source, int index) {
    const char *text = source_trimmed(&source->lines[index]);
    const SourceLine *before = text_at(source, index - 1);
    if (marked_level(&source->lines[index]) != SECTION_LEVEL || !text[1] || text[1] == ' ') {
        return false;
    }
    const char *last = before ? source_trimmed(before) : "";
    const bool wrapped = before && !before->heading && !source_is_rule(last) &&
                         !position_line_is_meant(last) && !strchr(".!?:", last[strlen(last) - 1]);
    return wrapped || (is_letter(text[1]) && text[2] == '-');
}

static bool is_indented(const SourceLine *line) {
    return line && *line->text == ' ';
}

/* Whether a single # starts a comment in indented code. Such code stands straight under a line of
 * text, and so is no block of code to cmark. */
static bool is_a_comment(const Source *source, int index) {
    const SourceLine *line = &source->lines[index];
    const bool among_indented =
        is_indented(text_at(source, index - 1)) || is_indented(text_at(source, index + 1));
    const bool is_code =
        strspn(line->text, " ") >= CODE_INDENT || (is_indented(line) && among_indented);
    return marked_level(line) == SECTION_LEVEL && is_code && index > 0 && line[-1].kind != IS_BLANK;
}

static bool is_row_of(const SourceLine *line, char mark) {
    return line && source_marks_alone(line->text, mark) > 0;
}

/* Whether the line is one of several rows of * or of #, one under another. A row of # may also be a
 * diagram by itself, unless it is just # or ##. */
static bool is_in_a_diagram(const Source *source, int index) {
    const SourceLine *line = &source->lines[index];
    const char *text = source_trimmed(line);
    const char mark = *text;
    if (!strchr("*#", mark) || !is_row_of(line, mark)) {
        return false;
    }
    const size_t marks = source_marks_alone(text, mark);
    const bool is_no_heading = mark == '#' && (marks > SLIDE_LEVEL || marks > strspn(text, "#"));
    return is_no_heading || is_row_of(text_at(source, index - 1), mark) ||
           is_row_of(text_at(source, index + 1), mark);
}

/* Whether the line starts like a heading or a rule, but is more likely neither. */
static bool only_looks_marked(const Source *source, int index) {
    return starts_with_a_tag(source, index) || is_a_comment(source, index) ||
           is_in_a_diagram(source, index);
}

static void make_heading(SourceLine *line, int level) {
    line->role = AS_HEADING;
    line->heading = level;
    line->text = heading_words(source_trimmed(line));
}

static void give_role(Source *source, int index, Strictness strictness) {
    SourceLine *line = &source->lines[index];
    char *text = source_trimmed(line);
    const int marked = marked_level(line);
    const int underlined = underlined_level(source, index);
    if (strictness == MARKS_AS_MEANT && only_looks_marked(source, index)) {
        line->role = AS_MARKED_PROSE;
    } else if (marked > 0) {
        line->lacks_blank = text[marked] != ' ';
        make_heading(line, marked);
    } else if (underlined > 0) {
        make_heading(line, underlined);
        line->is_underlined = true;
        line[1] = (SourceLine){line[1].text + strlen(line[1].text), .kind = IS_BLANK};
    } else if (source_is_rule(text)) {
        line->role = AS_RULE;
    } else {
        line->role = position_line_is_meant(text) ? AS_POSITION : AS_PROSE;
    }
}

void roles_find(Source *source, Strictness strictness) {
    for (int i = 0; i < source->count; i++) {
        if (source->lines[i].kind == IS_TEXT) {
            give_role(source, i, strictness);
        }
    }
}
