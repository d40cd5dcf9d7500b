#include "src/lesson/stages.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "src/lesson/position_line.h"
#include "src/lesson/tokens.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"

enum { CODE_INDENT = 4 };

typedef struct {
    int tildes; /* 1 for ~~~, 0 for ``` */
    int length; /* 0 if the line is no fence */
    const char *language;
} Fence;

typedef struct {
    Source *source;
    Report *report;
    int (*longest_closer)[2]; /* of each kind, after each line */
    int last_comment_end, last_slide, last_words;
    int list_indent;
    bool words_seen, slide_seen, note_seen;
} Scan;

static Fence fence_of(const SourceLine *line) {
    const char *text = line->text + strspn(line->text, " >");
    text += position_line_bullet(text);
    const int tildes = *text == '~';
    const int length = (int)strspn(text, tildes ? "~" : "`");
    const char *language = text + length + strspn(text + length, " ");
    return (Fence){tildes, length >= 3 && !strchr(language, '`') ? length : 0, language};
}

static void blank(SourceLine *line) {
    line->text[0] = '\0';
    line->kind = IS_BLANK;
}

static bool may_hold_a_lesson(const char *language) {
    return !*language || strcasecmp(language, "markdown") == 0 || strcasecmp(language, "md") == 0 ||
           strcasecmp(language, "text") == 0;
}

/* Before the first slide, a fence with a ## in it is an example, unless it is around the whole
 * lesson. */
static bool wraps_the_lesson(const Scan *scan, int first, int last) {
    const SourceLine *lines = scan->source->lines;
    bool has_slide = false;
    bool has_fence =
        last < scan->last_words && position_line_is_meant(source_trimmed(&lines[last + 1]));
    for (int i = first + 1; i < last; i++) {
        has_slide = has_slide || source_starts_slide(&lines[i]);
        has_fence = has_fence || fence_of(&lines[i]).length >= fence_of(&lines[first]).length;
    }
    const bool at_both_ends = !scan->words_seen && fence_of(&lines[scan->last_words]).length > 0;
    return has_slide &&
           (scan->source->every_mark_heads ||
            (!scan->slide_seen && may_hold_a_lesson(fence_of(&lines[first]).language) &&
             (last > scan->last_slide || has_fence || at_both_ends)));
}

/* One that is never closed is dropped. Returns the last line. */
static int take_fence(Scan *scan, int first, Fence opening) {
    SourceLine *lines = scan->source->lines;
    const bool closed = scan->longest_closer[first][opening.tildes] >= opening.length;
    int last = first + 1;
    for (; closed; last++) {
        const Fence fence = fence_of(&lines[last]);
        if (fence.tildes == opening.tildes && fence.length >= opening.length && !*fence.language) {
            break;
        }
    }
    if (!closed || wraps_the_lesson(scan, first, last)) {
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
           !source_starts_slide(&source->lines[last + 1])) {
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
            *from == '`' ? tokens_after_code_span(from) : from + 1 + (*from == '\\' && from[1]);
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
    for (int i = first; i < source->count && !source_starts_slide(&source->lines[i]); i++) {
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
                               !source_starts_slide(&lines[index + 1]);) {
        open = !strchr(lines[++index].text, ')');
        lines[index].kind = IS_NOTE;
    }
    return index;
}

/* remark's notes run to the end of their slide. */
static int take_remark_notes(const Source *source, int index) {
    SourceLine *lines = source->lines;
    for (lines[index].kind = IS_NOTE;
         index + 1 < source->count && !source_starts_slide(&lines[index + 1]) &&
         !source_is_rule(lines[index + 1].text) && !text_starts_with(lines[index + 1].text, "# ");
         lines[++index].kind = IS_NOTE) {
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
        fence_of(line).length == 0 &&
        !(scan->source->every_mark_heads && source_starts_slide(line))) {
        line->kind = IS_CODE;
        return index;
    }
    if (position_line_bullet(text) > 0 || (indent < scan->list_indent && before == IS_BLANK) ||
        source_starts_slide(line)) {
        scan->list_indent =
            position_line_bullet(text) > 0 ? indent + (int)position_line_bullet(text) : 0;
    }
    scan->slide_seen = scan->slide_seen || source_starts_slide(line);
    if (fence_of(line).length > 0) {
        return take_fence(scan, index, fence_of(line));
    }
    scan->words_seen = true;
    if (strspn(text, "?") == 3 && source_marks_alone(text, '?') == 3) {
        return take_remark_notes(scan->source, index);
    }
    if (!scan->note_seen && (text_starts_with(text, "note:") || text_starts_with(text, "notes:"))) {
        scan->note_seen = true;
        report_warning(scan->report, index + 1,
                       text_of("lines that start with Note: are shown to the class; to hide one, "
                               "put it in <!-- -->"));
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

void notes_find(Source *source, Report *report) {
    Scan scan = {source, report, memory_zeroed((size_t)source->count * sizeof *scan.longest_closer),
                 .last_slide = 0};
    for (int i = source->count - 1; i > 0; i--) {
        const Fence fence = fence_of(&source->lines[i]);
        memcpy(scan.longest_closer[i - 1], scan.longest_closer[i], sizeof *scan.longest_closer);
        if (!*fence.language) {
            scan.longest_closer[i - 1][fence.tildes] =
                larger(scan.longest_closer[i][fence.tildes], fence.length);
        }
        scan.last_comment_end =
            larger(scan.last_comment_end, strstr(source->lines[i].text, "-->") ? i : 0);
        scan.last_slide = larger(scan.last_slide, source_starts_slide(&source->lines[i]) ? i : 0);
        scan.last_words = larger(scan.last_words, source->lines[i].kind == IS_TEXT ? i : 0);
    }
    for (int i = 0; i < source->count; i++) {
        i = take_line(&scan, i);
    }
    free(scan.longest_closer);
}
