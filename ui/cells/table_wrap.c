#include "ui/cells/table_wrap.h"

#include <string.h>

#include "ui/base/text.h"
#include "ui/base/unicode.h"

/* Brackets that hold more bytes than this are taken for a list, which may wrap. */
enum { LONGEST_TUPLE = 30 };

/* The core has no table of letters, so beyond ASCII this leaves out only the blocks of signs. */
static bool may_be_a_letter(uint32_t glyph) {
    return glyph < U'À' ? glyph < 0x80 && is_letter((char)glyph) : glyph < 0x2000 || glyph > 0x2BFF;
}

static bool starts_a_word(const char *text) {
    const bool starts_with_a_letter = *text && !unicode_is_continuation((unsigned char)*text) &&
                                      may_be_a_letter(unicode_next(&text));
    return starts_with_a_letter && *text && may_be_a_letter(unicode_next(&text));
}

/* Returns the end of the value or word that starts at `start`. */
static int value_end(const char *text, int start, int end) {
    int tuple_end = start;
    bool has_a_word = false;
    for (int at = start; at < end; at++) {
        has_a_word = has_a_word || starts_a_word(text + at);
        if (strchr("([{", text[at])) {
            const int next_bracket = at + 1 + (int)strcspn(text + at + 1, "()[]{}|\n");
            const bool closes = next_bracket < end && strchr(")]}", text[next_bracket]);
            tuple_end = closes && next_bracket - at <= LONGEST_TUPLE ? next_bracket : at;
        } else if (text[at] == ' ' && at > start) {
            const bool follows_an_item = at > tuple_end && strchr(",;", text[at - 1]);
            if (follows_an_item || has_a_word || starts_a_word(text + at + 1)) {
                return at;
            }
        }
    }
    return end;
}

static int past_blanks(const char *text, int at, int end) {
    return smaller(at + (int)strspn(text + at, " "), end);
}

int table_wrap_least_width(const Flow *flow, const TableCell *cell) {
    const char *text = flow->caption->text;
    int least = 0;
    for (int start = cell->start; start < cell->end;) {
        const int end = value_end(text, start, cell->end);
        least = larger(least, flow_measure(flow, start, end));
        start = past_blanks(text, end, cell->end);
    }
    return least;
}

int table_wrap(const Flow *flow, const TableCell *cell, int *rest, int width) {
    const char *text = flow->caption->text;
    const int start = *rest;
    /* No line is longer than a Text, and looking further would make a huge cell slow. */
    const int limit = smaller(cell->end, start + TEXT_CAPACITY);
    int end = start;
    while (end < limit) {
        const int next = value_end(text, past_blanks(text, end, limit), limit);
        if (next - start == TEXT_CAPACITY || flow_measure(flow, start, next) > width) {
            break;
        }
        end = next;
    }
    /* A value that is wider than the whole table is broken as prose is. */
    if (end == start && start < limit) {
        const Text value = text_of("%.*s", limit - start, text + start);
        end += (int)text_wrap(&(const char *){value.chars}, width, flow->ascii).length;
    }
    *rest = past_blanks(text, end, cell->end);
    return end;
}
