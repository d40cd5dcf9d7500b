#include "src/lesson/inline_notes.h"

#include <string.h>

#include "src/lesson/position_line.h"
#include "src/lesson/tokens.h"
#include "src/lesson/writer.h"

/* Without these limits, a text full of notes that never close would take quadratic time. */
enum { LONGEST_OPTION = 40, MOST_LINES_A_NOTE = 60 };

static const char *after_option(const char *text, char opening, char closing) {
    const char *end =
        *text == opening ? memchr(text, closing, strnlen(text, LONGEST_OPTION)) : NULL;
    return end ? end + 1 : text;
}

/* Returns the length of a note's opening, up to and with its brace, or 0 if no note starts here. */
static size_t opening_length(const char *text) {
    if (!text_starts_with(text, "\\note")) {
        return 0;
    }
    const char *at = after_option(text + strlen("\\note"), '<', '>');
    at = after_option(after_option(at, '[', ']'), '<', '>');
    return *at == '{' ? (size_t)(at + 1 - text) : 0;
}

/* Returns the text after the brace that brings `depth` to 0, or NULL if there is none. */
static char *after_closing(char *text, int *depth) {
    for (; *text; text++) {
        if (*text == '\\' && text[1]) {
            text++;
        } else if (*text == '{' || *text == '}') {
            *depth += *text == '{' ? 1 : -1;
        }
        if (*depth == 0) {
            return text + 1;
        }
    }
    return NULL;
}

static bool shapes_the_slides(const SourceLine *line) {
    const char *text = source_trimmed(line);
    return *text == '#' || source_is_rule(text) || source_marks_alone(text, '=') > 0 ||
           position_line_is_meant(text);
}

/* Hides the rest of a note that is still `depth` braces deep at the end of its first line. */
static void hide_later_lines(Source *source, int first, int depth, Report *report) {
    const int end = smaller(source->count, first + MOST_LINES_A_NOTE);
    for (int last = first + 1; last < end && !shapes_the_slides(&source->lines[last]); last++) {
        char *rest = after_closing(source->lines[last].text, &depth);
        if (rest) {
            for (int i = first + 1; i < last; i++) {
                source->lines[i].text[0] = '\0';
                source->lines[i].kind = IS_BLANK;
            }
            rest += strspn(rest, " ");
            rest[-1] = *SHIELD_NOTHING;
            source->lines[last].text = rest - 1;
            return;
        }
    }
    report_warning(
        report, first + 1,
        text_of("this \\note is not closed within its slide, so only its first line is hidden"));
}

void inline_notes_hide(Source *source, int index, Report *report) {
    char *const text = source->lines[index].text;
    char *to = text;
    for (char *from = text; *from;) {
        const size_t opening = opening_length(from);
        if (opening == 0) {
            const size_t length = (size_t)(tokens_after_piece(from) - from);
            memmove(to, from, length);
            to += length;
            from += length;
            continue;
        }
        int depth = 1;
        from = after_closing(from + opening, &depth);
        if (to > text && to[-1] == ' ' && from && *from == ' ') {
            from++;
        }
        *to++ = *SHIELD_NOTHING;
        if (!from) {
            hide_later_lines(source, index, depth, report);
            break;
        }
    }
    *to = '\0';
}
