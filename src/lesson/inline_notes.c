#include "src/lesson/inline_notes.h"

#include <string.h>

#include "src/lesson/position_line.h"
#include "src/lesson/tokens.h"
#include "src/lesson/writer.h"

/* Without these limits, a text full of notes that never close would take quadratic time. */
enum { LONGEST_OPTION = 40, MOST_LINES_A_NOTE = 60 };

typedef struct {
    char *inside;                  /* NULL if there is no note */
    const char *opening, *closing; /* `opening` is NULL if the marks do not nest */
    int depth;
    bool is_link; /* it has the form [//]: # (a note) */
} Note;

typedef struct {
    Source *source;
    Report *report;
    bool is_finishing;
} Hider;

static char *after_option(char *text, char opening, char closing, const char *blanks) {
    char *end = *text == opening ? memchr(text, closing, strnlen(text, LONGEST_OPTION)) : NULL;
    return end ? end + 1 + strspn(end + 1, blanks) : text;
}

/* Returns the text after \note and its options, between which `blanks` may stand. */
static char *after_command(char *text, const char *blanks) {
    text += strlen("\\note");
    text = after_option(text + strspn(text, blanks), '<', '>', blanks);
    return after_option(after_option(text, '[', ']', blanks), '<', '>', blanks);
}

/* Returns the note if its opening stands at `at`, or starts the next line when this one ends. */
static Note opened_at(Note note, char *at, const char *next_line) {
    if (text_starts_with(*at ? at : next_line, note.opening)) {
        note.depth = *at ? 1 : 0;
        note.inside = at + note.depth;
    }
    return note;
}

static Note tight_note_at(char *text) {
    const Note note = {NULL, "{", .closing = "}"};
    return text_starts_with(text, "\\note") ? opened_at(note, after_command(text, ""), "") : note;
}

static Note any_note_at(const Source *source, int index, char *text) {
    const SourceLine *line = &source->lines[index];
    const char *next_line = index + 1 < source->count ? source_trimmed(line + 1) : "";
    if (text_starts_in_any_case(text, "\\note")) {
        return opened_at((Note){NULL, "{", .closing = "}"}, after_command(text, " "), next_line);
    }
    if (inline_notes_is_link(text)) {
        char *title = strchr(text, ':') + 1;
        title += strspn(title, " #<>");
        return *title == '"' ? (Note){title + 1, NULL, "\"", 1, true}
                             : opened_at((Note){NULL, "(", ")", 0, true}, title, next_line);
    }
    if (text_starts_with(text, "<!--")) {
        return (Note){text + strlen("<!"), NULL, "-->", .depth = 1};
    }
    if (text_starts_in_any_case(text, "<aside") &&
        strstr(text_of("%.*s", LONGEST_OPTION, text).chars, "notes")) {
        return (Note){text + 1, "<aside", "</aside>", .depth = 1};
    }
    const bool is_style = text == line->words && text_starts_in_any_case(text, "<style");
    return (Note){is_style ? text : NULL, NULL, "</style>", .depth = 1};
}

/* Returns the text after the mark that closes the note, or NULL if there is none. A link's note
 * also takes in a spare bracket later in the line, as in "(a) ask, b) tell)". */
static char *after_closing(char *text, Note *note) {
    char *after = NULL;
    for (; *text && (!after || note->is_link); text++) {
        if (*text == '\\' && text[1]) {
            text++;
        } else if (note->opening && text_starts_with(text, note->opening)) {
            note->depth++;
        } else if (text_starts_with(text, note->closing) && --note->depth == 0) {
            after = text + strlen(note->closing);
            note->depth = 1;
        }
    }
    return after;
}

static bool is_beyond(const SourceLine *line, const Note *note) {
    const char *text = source_trimmed(line);
    if (line->kind == IS_NOTE) {
        return false;
    }
    const bool is_heading = *text == '#' || (line->heading > 0 && !line->is_underlined);
    return is_heading || line[-1].is_underlined || source_is_rule(text) ||
           source_marks_alone(text, '=') > 0 || position_line_is_meant(text) ||
           (note->is_link && line->kind == IS_BLANK);
}

/* Before the roles are found, a line inside a note becomes blank. Afterwards it keeps its kind. */
static void hide_line(const Hider *hider, SourceLine *line) {
    if (!hider->is_finishing || line->kind == IS_CODE) {
        line->text[0] = '\0';
    }
    line->kind = hider->is_finishing ? line->kind : IS_BLANK;
    line->role = AS_NO_TEXT;
    line->words = NULL;
}

static void show_rest(const Hider *hider, SourceLine *line, char *rest) {
    rest += strspn(rest, " ");
    if (!hider->is_finishing) {
        rest[-1] = *SHIELD_NOTHING;
        line->text = rest - 1;
        return;
    }
    if (line->role != AS_HEADING) {
        hide_line(hider, line);
        line->role = AS_PROSE;
    }
    line->words = rest;
}

/* Hides the rest of a note that is still open at the end of its first line. */
static void hide_later_lines(const Hider *hider, int first, Note note) {
    SourceLine *lines = hider->source->lines;
    int seen = 1;
    for (int last = first + 1;
         last < hider->source->count && seen < MOST_LINES_A_NOTE && !is_beyond(&lines[last], &note);
         last++) {
        /* The bracket of an item such as "1) " closes nothing. */
        char *text = source_trimmed(&lines[last]);
        text += position_line_bullet(text);
        char *rest = lines[last].kind == IS_FENCE ? NULL : after_closing(text, &note);
        if (rest) {
            for (int i = first + 1; i < last; i++) {
                hide_line(hider, &lines[i]);
            }
            show_rest(hider, &lines[last], rest);
            return;
        }
        seen += source_is_hidden(&lines[last]) ? 0 : 1;
    }
    if (lines[first].kind == IS_TEXT) {
        report_warning(
            hider->report, first + 1,
            text_of("this note is not closed within its slide, so only its first line is hidden"));
    }
}

static void hide_in(const Hider *hider, int index, char *text) {
    char *to = text;
    for (char *from = text; *from;) {
        Note note =
            hider->is_finishing ? any_note_at(hider->source, index, from) : tight_note_at(from);
        if (!note.inside) {
            const size_t length = (size_t)(tokens_after_piece(from) - from);
            memmove(to, from, length);
            to += length;
            from += length;
            continue;
        }
        from = after_closing(note.inside, &note);
        if (to > text && to[-1] == ' ' && from && *from == ' ') {
            from++;
        }
        *to++ = *SHIELD_NOTHING;
        if (!from) {
            hide_later_lines(hider, index, note);
            break;
        }
    }
    *to = '\0';
}

bool inline_notes_is_link(const char *text) {
    return text_starts_with(text, "[//]:") || text_starts_in_any_case(text, "[comment]:");
}

void inline_notes_hide(Source *source, int index, Report *report) {
    hide_in(&(Hider){source, report, false}, index, source->lines[index].text);
}

void inline_notes_finish(Source *source, Report *report) {
    const Hider hider = {source, report, true};
    for (int i = 0; i < source->count; i++) {
        SourceLine *line = &source->lines[i];
        /* A line that notes.c has hidden stays so, unless the end of its note can be told. */
        if (line->words && line->role == AS_NO_TEXT && any_note_at(source, i, line->words).inside) {
            line->role = AS_PROSE;
        }
        if (line->role != AS_NO_TEXT && line->role != AS_POSITION) {
            hide_in(&hider, i, source_words(line));
        }
        const char *words = source_words(line);
        if (line->kind != IS_TEXT && line->words &&
            (line->role == AS_NO_TEXT || !words[strspn(words, " " SHIELD_NOTHING)])) {
            hide_line(&hider, line);
        }
    }
}
