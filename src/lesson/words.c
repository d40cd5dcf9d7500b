#include "src/lesson/words.h"

#include <stdlib.h>
#include <string.h>

#include "src/lesson/markdown.h"
#include "src/lesson/position_line.h"
#include "src/lesson/shield.h"
#include "ui/base/memory.h"

/* Each slide's words are parsed with all of them. */
enum { MOST_LINK_BYTES = 16384 };

typedef struct {
    const Source *source;
    int first, end;
} Lines;

char *words_link_definitions(const Source *source) {
    Buffer links;
    size_t size = 0;
    fputs("\n\n", buffer_open(&links));
    for (const SourceLine *line = source->lines; line < source->lines + source->count; line++) {
        if (line->kind == IS_TEXT && shield_defines_a_link(line->text) &&
            (size += strlen(line->text)) < MOST_LINK_BYTES) {
            fprintf(links.stream, "%s\n\n", line->text);
        }
    }
    buffer_close(&links);
    return links.bytes;
}

/* Returns the line after the paragraph. Right under a heading or a position, an indent is no code.
 */
static int write_paragraph(Lines lines, int first, Shield shield, FILE *out) {
    const SourceLine *all = lines.source->lines;
    const bool follows_a_mark = first > 0 && all[first - 1].kind >= IS_NOTE;
    const size_t margin = follows_a_mark ? strspn(all[first].text, " ") : 0;
    Buffer text;
    buffer_open(&text);
    int end = first;
    for (; end < lines.end && all[end].kind == IS_TEXT; end++) {
        const size_t indent = strspn(all[end].text, " ");
        fprintf(text.stream, "%s\n", all[end].text + (indent < margin ? indent : margin));
    }
    buffer_close(&text);
    shield.line = first + 1;
    shield_write(shield, text.bytes, out);
    free(text.bytes);
    return end;
}

/* A line for each of the source's, but for a break that HTML asks for. */
static char *markdown_of(Lines lines, Report *report, bool escapes) {
    const SourceLine *all = lines.source->lines;
    Shield shield = {report, .escapes = escapes};
    Buffer markdown;
    FILE *out = buffer_open(&markdown);
    for (int i = lines.first; i < lines.end; i++) {
        shield.closed_tags |= all[i].kind == IS_TEXT ? shield_closed_tags(all[i].text) : 0;
    }
    for (int i = lines.first; i < lines.end;) {
        if (all[i].kind == IS_TEXT) {
            i = write_paragraph(lines, i, shield, out);
            continue;
        }
        shield.line = i + 1;
        if (all[i].kind >= IS_SECTION) {
            fputs("### ", out);
            shield_write(shield, all[i].text, out);
        } else if (all[i].kind == IS_FENCE || all[i].kind == IS_CODE || all[i].kind == IS_RULE) {
            fputs(all[i].kind == IS_RULE ? "***" : all[i].text, out);
        }
        fputc('\n', out);
        i++;
    }
    buffer_close(&markdown);
    return markdown.bytes;
}

static int render(Caption *caption, const char *markdown, const char *links) {
    Buffer whole;
    fprintf(buffer_open(&whole), "%s%s", markdown, strchr(markdown, '[') ? links : "");
    buffer_close(&whole);
    const int too_deep = markdown_render(caption, whole.bytes);
    free(whole.bytes);
    return too_deep;
}

/* Backslashes make Markdown hard to read as it is, so the handout has them only if they matter. */
static void drop_needless_escapes(Passage *words, char *plain, const char *links) {
    enum { LONGEST_WORTH_TRYING = 4096 };
    Caption shown = {0};
    const bool worth_trying =
        strcmp(plain, words->markdown) != 0 && strlen(plain) <= LONGEST_WORTH_TRYING;
    if (worth_trying && render(&shown, plain, links) == 0 &&
        strcmp(shown.text ? shown.text : "", passage_text(words)) == 0) {
        free(words->markdown);
        words->markdown = plain;
    } else {
        free(plain);
    }
    caption_free(&shown);
}

static bool is_empty(const SourceLine *line) {
    return line->kind == IS_BLANK || line->kind == IS_NOTE || line->kind == IS_RULE;
}

/* cmark takes time that grows with the square of the marks on one line. */
static int first_too_deep(Lines lines) {
    for (int i = lines.first; i < lines.end; i++) {
        const char *text = lines.source->lines[i].text;
        int depth = 0;
        for (size_t mark = 1; mark > 0 && depth <= DEEPEST_NESTING; depth += mark > 0) {
            text += strspn(text, " ");
            mark = *text == '>' || strncmp(text, "+ ", 2) == 0 ? 1 : position_line_bullet(text);
            text += mark;
        }
        if (depth > DEEPEST_NESTING && lines.source->lines[i].kind == IS_TEXT &&
            text[strspn(text, ">")]) {
            return i + 1;
        }
    }
    return 0;
}

void words_of_lines(Passage *words, const Source *source, int first, int end, const char *links,
                    Report *report) {
    while (first < end && is_empty(&source->lines[first])) {
        first++;
    }
    while (end > first && is_empty(&source->lines[end - 1])) {
        end--;
    }
    const Lines lines = {source, first, end};
    int too_deep = first_too_deep(lines);
    if (too_deep == 0) {
        words->markdown = markdown_of(lines, report, true);
        too_deep = render(&words->shown, words->markdown, links);
        too_deep += too_deep > 0 ? first : 0;
    }
    if (too_deep > 0) {
        report_mistake(
            report, too_deep,
            text_of("lists and quotations are nested more than %d deep, the limit for a lesson",
                    DEEPEST_NESTING));
    } else {
        drop_needless_escapes(words, markdown_of(lines, report, false), links);
    }
}

static char *heading_markdown(const char *heading, Shield shield) {
    Buffer markdown;
    fputs("### ", buffer_open(&markdown));
    shield_write(shield, heading, markdown.stream);
    buffer_close(&markdown);
    for (char *at = markdown.bytes; (at = strstr(at, "\\\n"));) {
        at[0] = at[1] = ' ';
    }
    return markdown.bytes;
}

void words_of_heading(Passage *words, const char *heading, int line, Report *report) {
    const unsigned tags = shield_closed_tags(heading);
    words->markdown = heading_markdown(heading, (Shield){report, line, true, tags});
    render(&words->shown, words->markdown, "");
    drop_needless_escapes(words, heading_markdown(heading, (Shield){report, line, false, tags}),
                          "");
    memmove(words->markdown, words->markdown + strlen("### "),
            strlen(words->markdown) - strlen("###"));
}
