#include "src/lesson/stages.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "src/lesson/inline_notes.h"
#include "src/lesson/position_line.h"
#include "src/lesson/tokens.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"

enum { SHORTEST_FENCE = 3 };

typedef enum { OF_BACKTICKS, OF_TILDES, FENCE_KINDS } FenceKind;

typedef struct {
    FenceKind kind;
    int length; /* 0 if the line is no fence */
    const char *language;
} Fence;

typedef struct {
    Source *source;
    Strictness strictness;
    Report *report;
    int (*longest_closer)[FENCE_KINDS]; /* for each line, the longest closing fence below it */
    /* The indices of the last line with a -->, the last with a ## and the last with any text, or
     * 0. */
    int last_comment_end, last_slide, last_words;
    int list_indent;
    bool words_seen, slide_seen, note_seen;
} Scan;

static Fence fence_of(const SourceLine *line) {
    const char *text = line->text + strspn(line->text, " >");
    text += position_line_bullet(text);
    const FenceKind kind = *text == '~' ? OF_TILDES : OF_BACKTICKS;
    const int length = (int)strspn(text, kind == OF_TILDES ? "~" : "`");
    const char *language = text + length + strspn(text + length, " ");
    const bool is_fence = length >= SHORTEST_FENCE && !strchr(language, '`');
    return (Fence){kind, is_fence ? length : 0, language};
}

static bool closes(Fence fence, Fence opening) {
    return fence.kind == opening.kind && fence.length >= opening.length && !*fence.language;
}

static void blank(SourceLine *line) {
    line->text[0] = '\0';
    line->kind = IS_BLANK;
}

static bool may_hold_a_lesson(const char *language) {
    return !*language || strcasecmp(language, "markdown") == 0 || strcasecmp(language, "md") == 0 ||
           strcasecmp(language, "text") == 0;
}

static bool holds_a_slide(const Scan *scan, int first, int last) {
    for (int i = first; i <= last; i++) {
        if (source_starts_slide(&scan->source->lines[i])) {
            return true;
        }
    }
    return false;
}

static bool may_be_code(const Scan *scan, int first, int last) {
    return scan->strictness == MARKS_AS_MEANT || !holds_a_slide(scan, first, last);
}

/* Whether the line that seems to close the fence may instead open another fence inside it, such as
 * a fence around a position. */
static bool has_inner_fence(const Scan *scan, int first, int last) {
    const SourceLine *lines = scan->source->lines;
    for (int i = first + 1; i < last; i++) {
        if (fence_of(&lines[i]).length >= fence_of(&lines[first]).length) {
            return true;
        }
    }
    return last < scan->last_words && position_line_is_meant(source_trimmed(&lines[last + 1]));
}

/* Before the first slide, a fence with a ## in it is an example, unless it is around the whole
 * lesson. */
static bool wraps_the_lesson(const Scan *scan, int first, int last) {
    const SourceLine *lines = scan->source->lines;
    if (scan->slide_seen || !may_hold_a_lesson(fence_of(&lines[first]).language) ||
        !holds_a_slide(scan, first, last)) {
        return false;
    }
    const bool holds_every_slide = last > scan->last_slide;
    const bool is_at_both_ends = !scan->words_seen && fence_of(&lines[scan->last_words]).length > 0;
    return holds_every_slide || is_at_both_ends || has_inner_fence(scan, first, last);
}

/* Marks a fenced block, and returns its last line. A fence that is never closed is dropped. */
static int take_fence(Scan *scan, int first, Fence opening) {
    SourceLine *lines = scan->source->lines;
    const bool closed = scan->longest_closer[first][opening.kind] >= opening.length;
    int last = first + 1;
    while (closed && !closes(fence_of(&lines[last]), opening)) {
        last++;
    }
    if (!closed || !may_be_code(scan, first, last) || wraps_the_lesson(scan, first, last)) {
        blank(&lines[first]);
        return first;
    }
    for (int i = first; i <= last; i++) {
        lines[i].kind = i == first || i == last ? IS_FENCE : IS_CODE;
    }
    return last;
}

static bool paragraph_goes_on_after(const Source *source, int index) {
    return index + 1 < source->count && source->lines[index + 1].kind != IS_BLANK &&
           !source_starts_slide(&source->lines[index + 1]);
}

/* Hides the lines of a comment that is never closed, as far as the end of its paragraph or slide.
 * Returns the last line that is hidden. */
static int hide_unclosed(Scan *scan, int first, const char *opening, const char *closing) {
    Source *source = scan->source;
    int last = first;
    report_warning(scan->report, first + 1,
                   text_of("%s is never closed with %s, so the rest of its paragraph is left out",
                           opening, closing));
    while (paragraph_goes_on_after(source, last)) {
        last++;
        source->lines[last].kind = IS_NOTE;
    }
    return last;
}

/* Takes the comments out of the text. Returns true if the last comment is still open at the end. */
static bool cut_comments(char *text) {
    char *to = text;
    const char *from = text;
    while (*from) {
        if (strncmp(from, "<!--", strlen("<!--")) != 0) {
            const char *end = tokens_after_piece(from);
            memmove(to, from, (size_t)(end - from));
            to += end - from;
            from = end;
            continue;
        }
        /* The opening's own dashes may close it, as in <!-->. */
        const char *closing = strstr(from + strlen("<!"), "-->");
        if (!closing) {
            *to = '\0';
            return true;
        }
        from = closing + strlen("-->");
        if (to == text || to[-1] == ' ') {
            from += strspn(from, " ");
        }
    }
    *to = '\0';
    return false;
}

/* Hides a comment that opens on the line `first` and closes on a later line. The closing line keeps
 * what follows the comment and is still to be read, so the line before it is returned. */
static int hide_long_comment(Scan *scan, int first) {
    SourceLine *lines = scan->source->lines;
    bool reopened = false;
    int last = first + 1;
    for (; !strstr(lines[last].text, "-->"); last++) {
        reopened = reopened || strstr(lines[last].text, "<!--");
        blank(&lines[last]);
    }
    char *closing = strstr(lines[last].text, "-->");
    const char *again = strstr(lines[last].text, "<!--");
    if (reopened || (again && again < closing)) {
        report_warning(
            scan->report, first + 1,
            text_of("<!-- is not closed before the next one, and hides all up to line %d",
                    last + 1));
    }
    lines[last].text = closing + strlen("-->");
    lines[last].text = source_trimmed(&lines[last]);
    return last - 1;
}

/* Takes the comments out of a line. Returns the last line that needs no more reading. */
static int take_comments(Scan *scan, int index) {
    SourceLine *line = &scan->source->lines[index];
    const bool stays_open = cut_comments(line->text);
    if (!position_line_is_meant(source_trimmed(line))) {
        inline_notes_hide(scan->source, index, scan->report);
    }
    line->kind = *source_trimmed(line) ? IS_TEXT : IS_BLANK;
    if (!stays_open) {
        return index;
    }
    if (scan->last_comment_end <= index) {
        return hide_unclosed(scan, index, "<!--", "-->");
    }
    return hide_long_comment(scan, index);
}

static bool is_division(const char *text) {
    return strspn(text, ":") >= 3;
}

/* Whether the line is a command to another tool for slides, such as \pause or "::: columns". */
static bool is_layout(const char *text) {
    const char *name = text + strspn(text, ": ");
    return strcmp(text, "\\pause") == 0 ||
           (is_division(text) && (*name == '{' || !strchr(name, ' ')));
}

/* How many more blocks the line opens than it closes. */
static int blocks_opened(const char *text, bool counting_braces) {
    int opened = 0;
    if (is_division(text)) {
        const bool has_a_name = text[strspn(text, ": ")] != '\0';
        opened += has_a_name ? 1 : -1;
    }
    if (text_starts_in_any_case(text, "<aside") || text_starts_in_any_case(text, "<style")) {
        opened++;
    }
    if (strstr(text, "</aside>")) {
        opened--;
    }
    if (strstr(text, "</style>")) {
        opened--;
    }
    if (counting_braces) {
        for (const char *at = text; *at; at++) {
            if (*at == '{') {
                opened++;
            } else if (*at == '}') {
                opened--;
            }
        }
    }
    return opened;
}

/* A block of notes may hold other blocks, and ends with its slide at the latest. */
static int take_notes(Scan *scan, int first) {
    Source *source = scan->source;
    char *opening = source_trimmed(&source->lines[first]);
    const bool in_braces = *opening == '\\';
    int depth = 0;
    for (int i = first; i < source->count && !source_starts_slide(&source->lines[i]); i++) {
        source->lines[i].kind = IS_NOTE;
        depth += blocks_opened(source_trimmed(&source->lines[i]), in_braces);
        if (depth <= 0) {
            source->lines[first].words = is_division(opening) ? NULL : opening;
            return i;
        }
    }
    report_warning(
        scan->report, first + 1,
        text_of("these notes are not closed within their slide, so the rest of it is left out"));
    int last = first;
    while (last + 1 < source->count && source->lines[last + 1].kind == IS_NOTE) {
        last++;
    }
    return last;
}

static bool starts_notes(const char *text) {
    return (is_division(text) && text_starts_in_any_case(text + strspn(text, ": {."), "notes")) ||
           (text_starts_in_any_case(text, "<aside") && strstr(text, "notes")) ||
           text_starts_in_any_case(text, "\\note{") || text_starts_in_any_case(text, "<style");
}

/* Hides a note of the form "[//]: # (a note)", which may run on to its closing bracket. */
static int take_link_note(Scan *scan, int index) {
    SourceLine *lines = scan->source->lines;
    bool open = strchr(lines[index].text, '(') && !strchr(lines[index].text, ')');
    lines[index].words = source_trimmed(&lines[index]);
    lines[index].text += strlen(lines[index].text);
    lines[index].kind = IS_BLANK;
    while (open && paragraph_goes_on_after(scan->source, index)) {
        index++;
        open = !strchr(lines[index].text, ')');
        lines[index].kind = IS_NOTE;
    }
    return index;
}

static bool ends_remark_notes(const SourceLine *line) {
    return source_starts_slide(line) || source_is_rule(line->text) ||
           text_starts_with(line->text, "# ");
}

/* In the slide tool remark, notes run from ??? to the end of their slide. */
static int take_remark_notes(const Source *source, int index) {
    SourceLine *lines = source->lines;
    lines[index].kind = IS_NOTE;
    while (index + 1 < source->count && !ends_remark_notes(&lines[index + 1])) {
        index++;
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
        fence_of(line).length == 0 && may_be_code(scan, index, index)) {
        line->kind = IS_CODE;
        return index;
    }
    const int bullet = (int)position_line_bullet(text);
    if (bullet > 0) {
        scan->list_indent = indent + bullet;
    } else if ((indent < scan->list_indent && before == IS_BLANK) || source_starts_slide(line)) {
        scan->list_indent = 0;
    }
    scan->slide_seen = scan->slide_seen || source_starts_slide(line);
    if (fence_of(line).length > 0) {
        return take_fence(scan, index, fence_of(line));
    }
    scan->words_seen = true;
    if (strspn(text, "?") == 3 && source_marks_alone(text, '?') == 3) {
        return take_remark_notes(scan->source, index);
    }
    if (!scan->note_seen &&
        (text_starts_in_any_case(text, "note:") || text_starts_in_any_case(text, "notes:"))) {
        scan->note_seen = true;
        report_warning(scan->report, index + 1,
                       text_of("lines that start with Note: are shown to the class; to hide one, "
                               "put it in <!-- -->"));
    }
    if (starts_notes(text)) {
        return take_notes(scan, index);
    }
    if (inline_notes_is_link(text)) {
        return take_link_note(scan, index);
    }
    if (is_layout(text)) {
        blank(line);
        return index;
    }
    return take_comments(scan, index);
}

/* Finds once what lies ahead of each line, so that no opening has to search the rest of the file.
 */
static void survey(Scan *scan) {
    for (int i = scan->source->count - 1; i > 0; i--) {
        const SourceLine *line = &scan->source->lines[i];
        const Fence fence = fence_of(line);
        int *longest = scan->longest_closer[i - 1];
        memcpy(longest, scan->longest_closer[i], sizeof *scan->longest_closer);
        if (!*fence.language) {
            longest[fence.kind] = larger(longest[fence.kind], fence.length);
        }
        if (strstr(line->text, "-->")) {
            scan->last_comment_end = larger(scan->last_comment_end, i);
        }
        if (source_starts_slide(line)) {
            scan->last_slide = larger(scan->last_slide, i);
        }
        if (line->kind == IS_TEXT) {
            scan->last_words = larger(scan->last_words, i);
        }
    }
}

void notes_find(Source *source, Strictness strictness, Report *report) {
    Scan scan = {.source = source, .strictness = strictness, .report = report};
    scan.longest_closer = memory_zeroed((size_t)source->count * sizeof *scan.longest_closer);
    survey(&scan);
    for (int i = 0; i < source->count; i++) {
        i = take_line(&scan, i);
    }
    free(scan.longest_closer);
}
