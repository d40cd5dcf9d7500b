#include "src/lesson/stages.h"

#include <stdlib.h>
#include <string.h>

#include "src/lesson/shield.h"
#include "src/lesson/tag_names.h"
#include "ui/base/memory.h"
#include "ui/base/unicode.h"

typedef struct {
    const Source *source;
    Shield shield;
    FILE *out;
} Mender;

static void write_heading(Mender *mender, const char *words, int level) {
    fputs(level == SECTION_LEVEL ? "# " : "## ", mender->out);
    mender->shield.one_line = true;
    shield_write(mender->shield, words, mender->out);
    mender->shield.one_line = false;
}

static bool is_prose(const SourceLine *line) {
    return line->role == AS_PROSE || line->role == AS_MARKED_PROSE;
}

static bool is_small_heading(const SourceLine *line) {
    const char *text = source_trimmed(line);
    const size_t level = strspn(text, "#");
    return line->role == AS_PROSE && level > SLIDE_LEVEL && text[level] == ' ';
}

/* A smaller heading stands alone, so that no formula or emphasis reaches into it or out of it. */
static int paragraph_end(const Source *source, int first) {
    int end = first + 1;
    while (end < source->count && is_prose(&source->lines[end]) &&
           !is_small_heading(&source->lines[first]) && !is_small_heading(&source->lines[end])) {
        end++;
    }
    return end;
}

/* Whether cmark would take this line of prose for a heading. It would take "# a comment" or a
 * diagram's row of # for one, but not "#tag". */
static bool would_be_a_heading(const SourceLine *line) {
    const char *text = source_trimmed(line);
    return line->role == AS_MARKED_PROSE && *text == '#' && strchr(" ", text[strspn(text, "#")]);
}

/*
 * Returns how much indent to take off the paragraph, so that cmark does not read it as code. An
 * indent is no code right under a position, a rule or a note. Nor may it be code where a mark must
 * be escaped, because code would show the backslash.
 */
static size_t margin_of(const Source *source, int first, int end) {
    const SourceLine *lines = source->lines;
    bool drops_margin = lines[first].words || (first > 0 && (lines[first - 1].kind == IS_NOTE ||
                                                             lines[first - 1].role == AS_POSITION ||
                                                             lines[first - 1].role == AS_RULE));
    for (int i = first; i < end; i++) {
        drops_margin = drops_margin || would_be_a_heading(&lines[i]);
    }
    return drops_margin ? strspn(lines[first].text, " ") : 0;
}

static void write_prose_line(const SourceLine *line, size_t margin, FILE *out) {
    const char *words = source_trimmed(line);
    const size_t indent = (size_t)(words - line->text);
    fprintf(out, "%*s", indent > margin ? (int)(indent - margin) : 0, "");
    if (line->words) {
        /* The signal keeps the words from starting a block, and the blank lets them be stressed. */
        fprintf(out, SHIELD_NOTHING " %s", line->words + strspn(line->words, " " SHIELD_NOTHING));
    } else if (text_starts_with(words, "#. ")) {
        fprintf(out, "1%s", words + 1); /* pandoc's numbered item */
    } else {
        fprintf(out, "%s%s", would_be_a_heading(line) ? "\\" : "", words);
    }
}

/* Returns the index of the paragraph's last line. */
static int write_paragraph(const Mender *mender, int first) {
    const SourceLine *lines = mender->source->lines;
    const int end = paragraph_end(mender->source, first);
    const size_t margin = margin_of(mender->source, first, end);
    Buffer text;
    buffer_open(&text);
    for (int i = first; i < end; i++) {
        fputs(i > first ? "\n" : "", text.stream);
        write_prose_line(&lines[i], margin, text.stream);
    }
    buffer_close(&text);
    Shield shield = mender->shield;
    shield.one_line = is_small_heading(&lines[first]);
    shield_write(shield, text.bytes, mender->out);
    free(text.bytes);
    return end - 1;
}

/* Returns how many leading characters of a line in a fenced block are replaced by the margin of the
 * opening fence. */
static size_t own_margin(const SourceLine *line, const char *opening, size_t margin) {
    if (line->kind == IS_FENCE) {
        return strcspn(line->text, "`~");
    }
    const bool is_quoted = memchr(opening, '>', margin) != NULL;
    const size_t indent = strspn(line->text, is_quoted ? " >" : " ");
    return indent < margin ? indent : margin;
}

/* Returns the index of the closing fence. Each line gets the margin of the opening fence, so that
 * no list or quotation ends inside the block. */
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

/* Returns the tags that are closed between this line and the end of its slide. A tag that its slide
 * does not close is read as mathematics. */
static unsigned tags_closed_from(const Source *source, int index) {
    unsigned closed = 0;
    for (int i = index; i < source->count; i++) {
        const SourceLine *line = &source->lines[i];
        if (line->role == AS_NO_TEXT) {
            continue;
        }
        if (i > index && line->heading == SLIDE_LEVEL) {
            break;
        }
        closed |= tags_closed(source_words(line));
    }
    return closed;
}

/* Returns the last line that is written. A position is left out, and read later. */
static int write_line(Mender *mender, int index) {
    const Source *source = mender->source;
    const SourceLine *line = &source->lines[index];
    mender->shield.line = index + 1;
    if (index == 0 || line->heading == SLIDE_LEVEL) {
        mender->shield.closed_tags = tags_closed_from(source, index);
    }
    if (is_prose(line)) {
        return write_paragraph(mender, index);
    }
    if (line->kind == IS_FENCE) {
        return write_fence(mender, index);
    }
    if (index == source->title) {
        write_heading(mender, line->text, SECTION_LEVEL);
    } else if (line->role == AS_HEADING) {
        write_heading(mender, source_words(line), line->heading);
    } else if (line->role == AS_RULE) {
        fputs("***", mender->out);
    } else if (line->kind == IS_CODE) {
        fputs(line->text, mender->out);
    }
    return index;
}

/* Whether a bracket holds a comma and no word, as "(n, k)" does and "(see the paper)" does not. */
static bool holds_arguments(const char *inside) {
    enum { LONGEST_ARGUMENTS = 80 };
    bool has_comma = false;
    bool in_command = false;
    for (const char *at = inside; *at && *at != ')' && at < inside + LONGEST_ARGUMENTS; at++) {
        in_command = *at == '\\' || (in_command && is_letter(*at));
        if (!in_command && may_be_in_a_letter(at[0]) && may_be_in_a_letter(at[1])) {
            return false;
        }
        has_comma = has_comma || *at == ',';
    }
    return has_comma;
}

static bool writes_its_own_c(const Source *source) {
    for (const SourceLine *line = source->lines; line < source->lines + source->count; line++) {
        for (const char *c = strchr(line->text, 'C'); c; c = strchr(c + 1, 'C')) {
            if (c[1] == '(' || text_starts_with(c, "C\\left(") ||
                (text_starts_with(c, "C (") && holds_arguments(c + strlen("C (")))) {
                return true;
            }
        }
    }
    return false;
}

void mend_source(Source *source, Report *report) {
    Buffer markdown;
    const Shield shield = {report, source->alphabet, .has_its_own_c = writes_its_own_c(source)};
    Mender mender = {source, shield, buffer_open(&markdown)};
    for (int i = 0; i < source->count; i++) {
        i = write_line(&mender, i);
        fputc('\n', mender.out);
    }
    buffer_close(&markdown);
    source->markdown = markdown.bytes;
    const char *rest = source->markdown;
    for (int i = 0; i < source->count; i++) {
        source->lines[i].markdown = rest;
        rest = strchr(rest, '\n') + 1;
    }
}
