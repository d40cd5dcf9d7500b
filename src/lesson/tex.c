#include "src/lesson/tex.h"

#include <string.h>

#include "src/lesson/maths.h"
#include "src/lesson/position_line.h"
#include "src/lesson/tex_end.h"
#include "ui/base/geometry.h"
#include "ui/base/unicode.h"

bool tex_is_display(const Token *token) {
    return token->kind == TOKEN_FORMULA &&
           (text_starts_with(token->start, "$$") || text_starts_with(token->start, "\\[") ||
            tex_is_bare_environment(token->start));
}

/* Whether the token is <sub> or <sup>. */
static bool opens_a_script(const Token *token) {
    return token->kind == TOKEN_TAG && text_starts_in_any_case(token->start, "<su");
}

/* Returns the nearest token in the direction of `step` that a reader will see. */
static const Token *neighbour(const Token *token, TokenStep step) {
    do {
        token += step;
    } while (token->kind == TOKEN_STRESS || (token->kind == TOKEN_TAG && !opens_a_script(token) &&
                                             !text_starts_in_any_case(token->start, "<br")));
    return token;
}

/* Whether what stands on that side would run into the formula's text, as 3 does into 1/2. */
static bool is_touched(const Token *formula, TokenStep step) {
    const Token *next = neighbour(formula, step);
    if (next->kind == TOKEN_BLANKS) {
        return token_is(next + step, "/^");
    }
    if (step == TO_THE_RIGHT && token_is(next, ".") && next[1].kind == TOKEN_NUMBER) {
        return true;
    }
    return token_is_operand(next) || next->kind == TOKEN_MARKS || opens_a_script(next) ||
           token_is(next, step == TO_THE_LEFT ? ")]!/^√" : "([!/^√");
}

static bool mentions(const Text *tex, const char *const *words) {
    while (*words && !strstr(tex->chars, *words)) {
        words++;
    }
    return *words != NULL;
}

/* Fractions, roots, scripts and mod are spelled out on one line, with nothing to show where they
 * start or end. So a neighbour that touches them would seem to be a part of them. */
static bool runs_into_a_neighbour(const Token *formula, const Text *tex) {
    static const char *const open_on_the_left[] = {"frac", "mod", NULL};
    static const char *const open_on_the_right[] = {"frac", "mod", "sqrt", "^", "_", NULL};
    return (is_touched(formula, TO_THE_LEFT) && mentions(tex, open_on_the_left)) ||
           (is_touched(formula, TO_THE_RIGHT) && mentions(tex, open_on_the_right));
}

/* Whether the sentence seems to go on after the amount: "5 apples", "5. Then", "5** or". */
static bool reads_as_a_price(const char *tex) {
    const char *after = tex;
    while (is_digit(*after) || (*after && strchr(".,", *after) && is_digit(after[1]))) {
        after++;
    }
    const bool ends_a_phrase = *after == '.' || *after == '*';
    if ((*after == ' ' && !strchr("+-=<>/*", after[1])) ||
        (ends_a_phrase && strchr(" .,*_", after[1]))) {
        return true;
    }
    for (const char *blank = strpbrk(tex, " \n"); blank; blank = strpbrk(blank + 1, " \n")) {
        if (is_letter(blank[1]) && is_letter(blank[2])) {
            return true;
        }
    }
    return false;
}

static bool has_single_dollars(const Token *formula) {
    return formula->start[0] == '$' && formula->start[1] != '$';
}

/* Whether the two dollars may be prices and no pair, as in "US$5 or US$ 6", "5$,6$" and "*$5* or
 * *$n$*". */
static bool may_be_prices(const Token *formula, const Text *tex) {
    if (!has_single_dollars(formula)) {
        return false;
    }
    const char first = tex->chars[0];
    const char last = tex->chars[tex->length - 1];
    const bool ends_a_price =
        token_is_operand(formula - 1) && (is_digit(first) || strchr(",;/+-*_", first));
    const bool starts_another =
        (token_is_operand(formula + 1) || token_is(formula + 1, "\\")) && strchr(",;/+-*_", last);
    const bool starts_with_a_price =
        is_digit(first) && !strchr(tex->chars, '\\') && reads_as_a_price(tex->chars);
    return ends_a_price || starts_another || starts_with_a_price;
}

/* Whether a later line of the formula starts with the mark of a quotation or a list, which would be
 * taken for a sign. */
static bool crosses_a_mark(const Token *formula, const Text *tex) {
    for (const char *line = strchr(tex->chars, '\n'); line; line = strchr(line, '\n')) {
        line += strspn(line, "\n ");
        if (*line == '>' || (!tex_is_display(formula) && position_line_bullet(line) > 0)) {
            return true;
        }
    }
    return false;
}

/*
 * Without Unicode, only the symbols in `known` have a stand-in that every reader knows. Returns a
 * stand-in that the formula already uses for something else, or else the first symbol that is not
 * known, or else an empty text.
 */
static Text first_unclear_symbol(const char *text) {
    static const char known[] = "≤≥≠→·…";
    for (const char *symbol = known; *symbol;) {
        const char *stand_in = unicode_ascii(unicode_next(&symbol));
        if (strstr(text, stand_in)) {
            return text_of("%s", stand_in);
        }
    }
    while (*text) {
        char symbol[UTF8_BYTES];
        if (unicode_encode(unicode_next(&text), symbol) > 1 && !strstr(known, symbol)) {
            return text_of("%s", symbol);
        }
    }
    return (Text){0};
}

/* Returns false, and leaves the cause in `text`, if anything about the formula is in doubt. */
static bool convert(const Token *formula, const Shield *shield, Text *text) {
    const Alphabet alphabet = shield->alphabet;
    const size_t delimiter = has_single_dollars(formula) ? 1 : 2;
    const size_t size = token_length(formula) - 2 * delimiter;
    const Text tex = text_of("%.*s", (int)size, formula->start + delimiter);
    if (tex_is_bare_environment(formula->start)) {
        return text_fail(text, "this \\begin has no $$ around it");
    }
    if (may_be_prices(formula, &tex)) {
        return text_fail(text, "a $ here may be money, which is written \\$");
    }
    if (crosses_a_mark(formula, &tex)) {
        return text_fail(text, "a line here starts like a list or a quotation");
    }
    if (shield->has_its_own_c && (strstr(tex.chars, "binom") || strstr(tex.chars, "\\choose"))) {
        return text_fail(text, "\\binom would look like this lesson's own C(...)");
    }
    if (!maths_as_text(formula->start + delimiter, size, alphabet, text)) {
        return text_fail(text, "%s is beyond simple mathematics",
                         text_printable(text->chars).chars);
    }
    if (runs_into_a_neighbour(formula, &tex)) {
        return text_fail(text, "%s would run into what stands beside it",
                         text_printable(text->chars).chars);
    }
    const Text unclear =
        alphabet == ALPHABET_UNICODE ? (Text){0} : first_unclear_symbol(text->chars);
    return unclear.length == 0 || text_fail(text, "%s would be unclear without Unicode",
                                            text_printable(unclear.chars).chars);
}

static void write_as_written(ShieldWriter *writer, const Token *formula) {
    for (const char *line = formula->start; line < formula->end; line += strspn(line, " \n")) {
        const size_t length = (size_t)smaller((int)strcspn(line, "\n"), (int)(formula->end - line));
        if (line > formula->start) {
            fputs(writer_keeps_one_line(writer, formula) ? " " : SHIELD_BREAK, writer->out);
        }
        writer_put_code(writer, formula, line, length);
        line += length;
    }
}

void tex_write(ShieldWriter *writer, const Token *formula) {
    Text text;
    if (convert(formula, &writer->shield, &text)) {
        writer_put_text(writer, formula, text.chars);
        return;
    }
    writer_warn(writer, text_of("%s, so its formula is shown as it is written", text.chars));
    write_as_written(writer, formula);
}
