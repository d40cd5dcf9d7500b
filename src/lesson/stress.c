#include "src/lesson/prose.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/base/text.h"

static bool is_word(const Token *token) {
    return token->kind == TOKEN_WORD || token->kind == TOKEN_WIDE;
}

static bool is_mark(const Token *token) {
    return token->kind == TOKEN_MARKS || token->kind == TOKEN_STRESS;
}

static bool is_gap(const Token *token) {
    return token_is_blank(token) || is_mark(token) || token->kind == TOKEN_EDGE ||
           token->kind == TOKEN_WIDE || token->kind == TOKEN_TAG || token->kind == TOKEN_BAR;
}

/* Whether nothing touches the mark's left that a star could multiply. */
static bool is_free_before(const Token *mark) {
    return is_gap(mark - 1) || token_is(mark - 1, "([{\"'’“„‘«—–-+=<>/,;:¿¡");
}

static bool is_free_after(const Token *mark) {
    const Token *next = mark + 1;
    const bool joins_words = token_is(next, "-/") && (is_word(next + 1) || is_mark(next + 1));
    return is_gap(next) || joins_words || token_is(next, ".,;:!?)]}\"'’”“»—–…\\");
}

static bool is_term(const Token *token, const char *brackets) {
    return (token_is_operand(token) && !is_word(token)) || token_is(token, brackets);
}

static bool follows_a_term(const Token *mark) {
    return is_term(token_past_blanks(mark, -1), ")]}|!'⌋⌉");
}

static bool precedes_a_term(const Token *mark) {
    return is_term(token_past_blanks(mark, 1), "([{|⌊⌈√");
}

/* As in "type (*) or '*'". */
static bool is_quoted(const Token *mark) {
    return token_is(mark - 1, "\"'([{“‘") && token_is(mark + 1, "\"')]}”’") &&
           !(token_is(mark - 1, "([{") && token_is(mark + 1, "\"'")) &&
           !(token_is(mark - 1, "\"'") && token_is(mark + 1, ")]}"));
}

static bool is_double_star(const Token *mark) {
    return *mark->start == '*' && token_length(mark) > 1;
}

/* Blanks to fill in and wildcards enclose no phrase: _,_ and 1+_+3+_ and (*,2) or (3,*). */
static bool encloses_a_phrase(const Token *open, const Token *close) {
    const Token *first = open + 1;
    const Token *last = close - 1;
    if (token_is_blank(first) || token_is(first, ")]},;|") || token_is_blank(last) ||
        token_is(last, "([{") || is_quoted(open) || is_quoted(close)) {
        return false;
    }
    if (is_double_star(open) && is_double_star(close)) {
        return true;
    }
    const Token *inside = first;
    while (inside < close && (inside->kind == TOKEN_SIGN || token_is_blank(inside))) {
        inside++;
    }
    return inside < close && !token_is(first, "+=") && !token_is(last, "+=-");
}

static bool is_suffix(const Token *token) {
    const Text word = text_of(" %.*s ", (int)token_length(token), token->start);
    return token_is_operand(token) && strstr(" th st nd rd s ", word.chars);
}

/* The shapes with something against one outer side. */
static bool stresses_part_of_a_word(const Token *open, const Token *close) {
    const Token *inside = open + 1;
    const Token *after = close + 1;
    const bool is_one_token = inside + 1 == close;
    const bool is_variable =
        is_one_token && (inside->kind == TOKEN_LETTER || inside->kind == TOKEN_FORMULA);
    if (!is_free_before(open)) {
        /* un**pushed** */
        return is_double_star(open) && is_word(open - 1) && is_one_token && is_word(inside) &&
               is_free_after(close);
    }
    if (is_variable && is_suffix(after)) {
        return true; /* *k*th */
    }
    if (is_double_star(open)) {
        /* **un**pushed and **1+2**+3, but not 2 **3**4 */
        return (is_one_token && is_word(inside) && is_word(after)) ||
               (!follows_a_term(open) && (is_one_token || token_is(after, "+-")));
    }
    /* *p*(n) and *n*+1, but not 2 *p*(n) */
    return is_variable && after->kind == TOKEN_SIGN && !follows_a_term(open);
}

static bool is_emphasis(const Token *open, const Token *close) {
    if (*open->start != *close->start || !encloses_a_phrase(open, close)) {
        return false;
    }
    if (!is_free_before(open) || !is_free_after(close)) {
        return *open->start == '*' && stresses_part_of_a_word(open, close);
    }
    /* Between two terms, 2 *n* 3 may be a product, but 2 *is less than* 3 is none. */
    const bool holds_words =
        is_word(open + 1) ||
        (open + 2 < close && open[2].kind == TOKEN_BLANKS && is_word(open + 3));
    return holds_words || !follows_a_term(open) || !precedes_a_term(close);
}

/* How many of the last runs close each other: two, three as in **so *very***, or none. */
static int count_closed(Token *const *runs, int count) {
    if (count < 2) {
        return 0;
    }
    const Token *middle = runs[count - 2];
    const Token *last = runs[count - 1];
    if (token_length(middle) == token_length(last) && is_emphasis(middle, last)) {
        return 2;
    }
    if (count < 3) {
        return 0;
    }
    const Token *first = runs[count - 3];
    const bool close_together = token_length(first) + token_length(middle) == token_length(last) &&
                                is_emphasis(middle, last);
    const bool open_together = token_length(first) == token_length(middle) + token_length(last) &&
                               is_emphasis(first, middle);
    return (close_together || open_together) && is_emphasis(first, last) ? 3 : 0;
}

/* A run that pairs with none stays on the stack. So nothing closes across it, and every star of
 * **4*(p+1)** is shown. */
void stress_find(Tokens *tokens) {
    Token **runs = memory_zeroed((size_t)tokens->count * sizeof(Token *));
    int count = 0;
    for (Token *token = tokens->all; token < tokens->all + tokens->count; token++) {
        if (token->kind == TOKEN_BAR) {
            count = 0;
        } else if (token->kind == TOKEN_MARKS) {
            runs[count++] = token;
            for (int closed = count_closed(runs, count); closed > 0; closed--) {
                runs[--count]->kind = TOKEN_STRESS;
            }
        }
    }
    free(runs);
}
