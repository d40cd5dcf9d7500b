#include "src/args/line.h"

#include <string.h>

/* These characters are skipped before a word: blanks, Markdown's marks for code and bold, and the
 * backslash with which a shell continues a line. */
static const char padding[] = " `*\\";

static bool is_one_of(uint32_t glyph, const uint_least32_t *set) {
    while (*set && *set != glyph) {
        set++;
    }
    return *set != 0;
}

/* A word processor turns two hyphens into a dash, or one hyphen into a longer dash. So the length
 * of the option's name decides how many hyphens are written. */
static char *mend_dashes(const char **line, char *to) {
    const char *word = *line;
    for (const char *next = word; *next && unicode_is_dash(unicode_next(&next));) {
        word = next;
    }
    if (word > *line) {
        const bool long_name = strspn(word, "abcdefghijklmnopqrstuvwxyz") > 1;
        *to++ = '-';
        if (long_name) {
            *to++ = '-';
        }
    }
    *line = word;
    return to;
}

/* A lone star does not end a word, because it is the sign for times, as in 3*1. */
static bool ends_word(const char *text) {
    return *text == ' ' || *text == '`' || strncmp(text, "**", 2) == 0;
}

bool line_split(const char *line, CommandLine *words, Text *error) {
    char *to = words->store;
    words->count = 0;
    if (strlen(line) > LONGEST_LINE) {
        return text_fail(error, "the line is longer than %d characters", LONGEST_LINE);
    }
    line += strspn(line, padding);
    while (*line && *line != '#') {
        if (words->count == MOST_WORDS) {
            return text_fail(error, "the line has more than %d words", MOST_WORDS);
        }
        words->words[words->count++] = to;
        to = mend_dashes(&line, to);
        bool quoted = false;
        bool bracketed = false;
        while (*line && (quoted || bracketed || !ends_word(line))) {
            const uint32_t glyph = unicode_next(&line);
            if (is_one_of(glyph, U"\"'“”„‘’«»")) {
                quoted = !quoted;
            } else {
                if (glyph == '[' || glyph == ']') {
                    bracketed = glyph == '[';
                }
                to += unicode_encode(unicode_is_dash(glyph) ? '-' : glyph, to);
            }
        }
        *to++ = '\0';
        if (quoted) {
            return text_fail(error, "a quotation mark is not closed");
        }
        line += strspn(line, padding);
    }
    return true;
}
