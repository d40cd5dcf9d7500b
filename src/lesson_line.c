#include "src/lesson_line.h"

#include <string.h>
#include <strings.h>
#include <uchar.h>

#include "src/position_arguments.h"
#include "ui/glyph.h"

enum { LONGEST_LINE = 2000, MOST_WORDS = 64 };

typedef struct {
    int count;
    char *words[MOST_WORDS];
    /* A word can grow by one dash, and gains a NUL. */
    char store[LONGEST_LINE + 2 * MOST_WORDS + GLYPH_BYTES];
} Words;

const char *lesson_line_arguments(const char *line) {
    static const char name[] = "partree";
    line += strspn(line, "`$%> ");
    const size_t length = strcspn(line, " `");
    if (length < strlen(name)) {
        return NULL;
    }
    const char *last = line + length - strlen(name);
    const bool alone_or_in_a_folder =
        last == line || (last[-1] == '/' && !memchr(line, ':', length));
    return alone_or_in_a_folder && strncasecmp(last, name, strlen(name)) == 0 ? line + length
                                                                              : NULL;
}

static bool is_one_of(uint32_t glyph, const char32_t *set) {
    while (*set && *set != glyph) {
        set++;
    }
    return *set != 0;
}

static bool is_dash(uint32_t glyph) {
    return is_one_of(glyph, U"-‐‑‒–—―−");
}

/* A word processor makes one dash of two, or a long one of one, so the name decides how many. */
static char *mend_dashes(const char **line, char *to) {
    const char *name = *line;
    for (const char *next = name; *next && is_dash(glyph_next(&next));) {
        name = next;
    }
    if (name > *line) {
        const bool long_name = strspn(name, "abcdefghijklmnopqrstuvwxyz") > 1;
        *to++ = '-';
        if (long_name) {
            *to++ = '-';
        }
    }
    *line = name;
    return to;
}

/* Quotes of any style, and square brackets, keep a word together. */
static bool split(const char *line, Words *words, Text *error) {
    char *to = words->store;
    words->count = 0;
    while (*(line += strspn(line, " `"))) {
        if (words->count == MOST_WORDS) {
            return text_fail(error, "the line has more than %d words", MOST_WORDS);
        }
        words->words[words->count++] = to;
        to = mend_dashes(&line, to);
        bool quoted = false;
        bool bracketed = false;
        while (*line && (quoted || bracketed || !strchr(" `", *line))) {
            const uint32_t glyph = glyph_next(&line);
            if (is_one_of(glyph, U"\"'“”„‘’«»")) {
                quoted = !quoted;
            } else {
                bracketed = glyph == '[' || (bracketed && glyph != ']');
                to += glyph_encode(is_dash(glyph) ? '-' : glyph, to);
            }
        }
        *to++ = '\0';
        if (quoted) {
            return text_fail(error, "a quotation mark is not closed");
        }
    }
    return true;
}

bool lesson_line_parse(const char *arguments, Position *position, Text *error) {
    Words words;
    Arguments parsed;
    const char *first = arguments + strspn(arguments, " `");
    if ((*first | ' ') >= 'a' && (*first | ' ') <= 'z') {
        return text_fail(
            error,
            "a line that starts with partree sets the slide's position, so N must "
            "follow, not '%s'; if this is caption, start it with another word",
            text_printable(text_of("%.*s", (int)strcspn(first, " "), first).chars).chars);
    }
    if (strlen(arguments) > LONGEST_LINE) {
        return text_fail(error, "the line is longer than %d characters", LONGEST_LINE);
    }
    if (!split(arguments, &words, error) ||
        !arguments_parse(&parsed, words.count, words.words, error)) {
        return false;
    }
    if (parsed.command != command_at(0) || arguments_has(&parsed, OPT_HELP) ||
        arguments_has(&parsed, OPT_VERSION)) {
        return text_fail(error,
                         "a slide can only open the viewer, as in 'partree 6 -a 2 --step 38'");
    }
    return position_from_arguments(position, &parsed, error);
}
