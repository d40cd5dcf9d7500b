#include "src/lesson/hidden.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "src/lesson/position_line.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"

enum { CODE_INDENT = 4, LONGEST_SPAN = 2000 };

typedef struct {
    int tildes; /* 1 for ~~~, 0 for ``` */
    int length; /* 0 if the line is no fence */
    const char *language;
} Fence;

typedef struct {
    Source *source;
    Report *report;
    int (*longest_closer)[2]; /* of each kind, after each line */
    int last_comment_end;
    int list_indent;
    bool slide_seen;
} Scan;

const char *hidden_after_code_span(const char *text) {
    const size_t ticks = strspn(text, "`");
    for (const char *at = text + ticks; *at && at - text < LONGEST_SPAN;) {
        const size_t run = strspn(at, "`");
        if (run == ticks) {
            return at + run;
        }
        at += run + (run == 0);
    }
    return text + ticks;
}

static Fence fence_of(const SourceLine *line) {
    const char *text = line->text + strspn(line->text, " >");
    text += position_line_bullet(text);
    const int tildes = *text == '~';
    const int length = (int)strspn(text, tildes ? "~" : "`");
    const char *language = text + length + strspn(text + length, " ");
    return (Fence){tildes, length >= 3 && !strchr(language, '`') ? length : 0, language};
}

static bool starts_slide(const SourceLine *line) {
    return strspn(source_trimmed(line), "#") == 2;
}

static void blank(SourceLine *line) {
    line->text[0] = '\0';
    line->kind = IS_BLANK;
}

static bool may_hold_a_lesson(const char *language) {
    return !*language || strcasecmp(language, "markdown") == 0 || strcasecmp(language, "md") == 0 ||
           strcasecmp(language, "text") == 0;
}

/* A fence around the whole lesson, or one that is never closed, hides no slide. Returns the last
 * line. */
static int take_fence(Scan *scan, int first, Fence opening) {
    SourceLine *lines = scan->source->lines;
    const bool may_wrap = !scan->slide_seen && may_hold_a_lesson(opening.language);
    bool is_code = scan->longest_closer[first][opening.tildes] >= opening.length;
    int last = first + 1;
    for (; is_code; last++) {
        const Fence fence = fence_of(&lines[last]);
        if (fence.tildes == opening.tildes && fence.length >= opening.length && !*fence.language) {
            break;
        }
        is_code = !may_wrap || !starts_slide(&lines[last]);
    }
    if (!is_code) {
        blank(&lines[first]);
        return first;
    }
    for (int i = first; i <= last; i++) {
        lines[i].kind = i == first || i == last ? IS_FENCE : IS_CODE;
    }
    return last;
}

/* To the end of the paragraph, or of the slide. Returns the last line. */
static int hide_unclosed(Scan *scan, int first, const char *opening, const char *closing) {
    Source *source = scan->source;
    int last = first;
    report_warning(scan->report, first + 1,
                   text_of("%s is never closed with %s, so the rest of its paragraph is left out",
                           opening, closing));
    while (last + 1 < source->count && source->lines[last + 1].kind != IS_BLANK &&
           !starts_slide(&source->lines[last + 1])) {
        source->lines[++last].kind = IS_NOTE;
    }
    return last;
}

/* Takes the comments out of a line. Returns the last line that is done with. */
static int take_comments(Scan *scan, int index) {
    SourceLine *lines = scan->source->lines;
    char *to = lines[index].text;
    bool opens = false;
    for (const char *from = to; *from && !opens;) {
        if (strncmp(from, "<!--", strlen("<!--")) == 0) {
            const char *end = strstr(from + 2, "-->");
            opens = !end;
            from = end ? end + strlen("-->") : from;
            from += to == lines[index].text || to[-1] == ' ' ? strspn(from, " ") : 0;
            continue;
        }
        const char *end =
            *from == '`' ? hidden_after_code_span(from) : from + 1 + (*from == '\\' && from[1]);
        memmove(to, from, (size_t)(end - from));
        to += end - from;
        from = end;
    }
    *to = '\0';
    lines[index].kind = *source_trimmed(&lines[index]) ? IS_TEXT : IS_BLANK;
    if (!opens) {
        return index;
    }
    if (scan->last_comment_end <= index) {
        return hide_unclosed(scan, index, "<!--", "-->");
    }
    const int first = index;
    bool reopened = false;
    for (; !strstr(lines[index + 1].text, "-->"); blank(&lines[++index])) {
        reopened = reopened || strstr(lines[index + 1].text, "<!--");
    }
    const char *again = strstr(lines[index + 1].text, "<!--");
    if (reopened || (again && again < strstr(lines[index + 1].text, "-->"))) {
        report_warning(
            scan->report, first + 1,
            text_of("<!-- is not closed before the next one, and hides all up to line %d",
                    index + 2));
    }
    lines[index + 1].text = strstr(lines[index + 1].text, "-->") + strlen("-->");
    lines[index + 1].text = source_trimmed(&lines[index + 1]);
    return index;
}

static bool is_division(const char *text) {
    return strspn(text, ":") >= 3;
}

/* What other tools for slides take as an order. */
static bool is_layout(const char *text) {
    const char *name = text + strspn(text, ": ");
    return strcmp(text, "\\pause") == 0 ||
           (is_division(text) && (*name == '{' || !strchr(name, ' ')));
}

/* A block of notes may hold other blocks, and ends with its slide at the latest. */
static int take_notes(Scan *scan, int first) {
    Source *source = scan->source;
    const bool in_braces = *source_trimmed(&source->lines[first]) == '\\';
    int depth = 0;
    for (int i = first; i < source->count && !starts_slide(&source->lines[i]); i++) {
        const char *text = source_trimmed(&source->lines[i]);
        source->lines[i].kind = IS_NOTE;
        if (is_division(text)) {
            depth += text[strspn(text, ": ")] ? 1 : -1;
        }
        depth += text_starts_with(text, "<aside") - (strstr(text, "</aside>") != NULL);
        depth += text_starts_with(text, "<style") - (strstr(text, "</style>") != NULL);
        for (const char *at = text; in_braces && *at; at++) {
            depth += (*at == '{') - (*at == '}');
        }
        if (depth <= 0) {
            return i;
        }
    }
    report_warning(
        scan->report, first + 1,
        text_of("these notes are not closed within their slide, so the rest of it is left out"));
    while (first + 1 < source->count && source->lines[first + 1].kind == IS_NOTE) {
        first++;
    }
    return first;
}

static bool starts_notes(const char *text) {
    return (is_division(text) && text_starts_with(text + strspn(text, ": {."), "notes")) ||
           (text_starts_with(text, "<aside") && strstr(text, "notes")) ||
           text_starts_with(text, "\\note{") || text_starts_with(text, "<style");
}

/* "[//]: # (a note)", which may run on to its closing bracket. */
static int take_link_note(Scan *scan, int index) {
    SourceLine *lines = scan->source->lines;
    bool open = strchr(lines[index].text, '(') && !strchr(lines[index].text, ')');
    for (blank(&lines[index]); open && index + 1 < scan->source->count &&
                               lines[index + 1].kind != IS_BLANK &&
                               !starts_slide(&lines[index + 1]);) {
        open = !strchr(lines[++index].text, ')');
        lines[index].kind = IS_NOTE;
    }
    return index;
}

static int take_line(Scan *scan, int index) {
    SourceLine *line = &scan->source->lines[index];
    const char *text = source_trimmed(line);
    const int indent = (int)(text - line->text);
    const LineKind before = index > 0 ? line[-1].kind : IS_BLANK;
    if (line->kind == IS_BLANK) {
        return index;
    }
    if (indent >= scan->list_indent + CODE_INDENT && (before == IS_BLANK || before == IS_CODE) &&
        fence_of(line).length == 0) {
        line->kind = IS_CODE;
        return index;
    }
    if (position_line_bullet(text) > 0 || (indent < scan->list_indent && before == IS_BLANK) ||
        starts_slide(line)) {
        scan->list_indent =
            position_line_bullet(text) > 0 ? indent + (int)position_line_bullet(text) : 0;
    }
    scan->slide_seen = scan->slide_seen || starts_slide(line);
    if (fence_of(line).length > 0) {
        return take_fence(scan, index, fence_of(line));
    }
    if (starts_notes(text)) {
        return take_notes(scan, index);
    }
    if (text_starts_with(text, "[//]:") || text_starts_with(text, "[comment]:")) {
        return take_link_note(scan, index);
    }
    if (is_layout(text)) {
        blank(line);
        return index;
    }
    return take_comments(scan, index);
}

void hidden_find(Source *source, Report *report) {
    Scan scan = {source, report, memory_zeroed((size_t)source->count * sizeof *scan.longest_closer),
                 .last_comment_end = -1};
    for (int i = source->count - 1; i > 0; i--) {
        const Fence fence = fence_of(&source->lines[i]);
        memcpy(scan.longest_closer[i - 1], scan.longest_closer[i], sizeof *scan.longest_closer);
        if (!*fence.language) {
            scan.longest_closer[i - 1][fence.tildes] =
                larger(scan.longest_closer[i][fence.tildes], fence.length);
        }
        if (scan.last_comment_end < 0 && strstr(source->lines[i].text, "-->")) {
            scan.last_comment_end = i;
        }
    }
    for (int i = 0; i < source->count; i++) {
        i = take_line(&scan, i);
    }
    free(scan.longest_closer);
}
