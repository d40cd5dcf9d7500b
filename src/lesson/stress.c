#include "src/lesson/stress.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/base/text.h"

/*
 * A run is one or more * or _ in a row. Two runs of the same character are emphasis if
 *   1. they enclose a phrase (encloses_a_phrase), and
 *   2. either both are free on their outer sides, and the pair is no product (may_be_a_product),
 *      or they are stars in one of the shapes of stresses_part_of_a_word.
 * Runs pair as brackets do, the innermost first (count_closed).
 *
 * A TOKEN_EDGE stands at each end of the tokens, so every other token has two neighbours.
 */

/* A word is two letters or more, or a wide character. One letter alone may be a variable. */
static bool is_word(const Token *token) {
    return token->kind == TOKEN_WORD || token->kind == TOKEN_WIDE;
}

static bool is_run(const Token *token) {
    return token->kind == TOKEN_MARKS || token->kind == TOKEN_STRESS;
}

/* Whether the token separates a run from what lies beyond, as a blank does. */
static bool is_gap(const Token *token) {
    const bool is_escaped_mark = token->kind == TOKEN_ESCAPE && strchr("*_", token->start[1]);
    return token_is_blank(token) || is_run(token) || is_escaped_mark || token->kind == TOKEN_EDGE ||
           token->kind == TOKEN_WIDE || token->kind == TOKEN_TAG || token->kind == TOKEN_BAR;
}

/* Whether nothing touches the run's left that a star could multiply, as 2 does in 2*n. */
static bool is_free_before(const Token *run) {
    return is_gap(run - 1) || token_is(run - 1, "([{\"'’“„‘«—–-+=<>/,;:¿¡");
}

/* Whether nothing touches the run's right that a star could multiply. A hyphen or a slash leaves
 * the run free if a word or another run follows, as in *left*-hand, but not in *n*-1. */
static bool is_free_after(const Token *run) {
    const Token *next = run + 1;
    const bool joins_words = token_is(next, "-/") && (is_word(next + 1) || is_run(next + 1));
    return is_gap(next) || joins_words || token_is(next, ".,;:!?)]}\"'’”“»—–…\\");
}

/* Whether the token could be a factor: one letter, a number, a formula or code. */
static bool is_term(const Token *token) {
    return token_is_operand(token) && !is_word(token);
}

static bool follows_a_term(const Token *run) {
    const Token *before = token_past_blanks(run, TO_THE_LEFT);
    return is_term(before) || token_is(before, ")]}|!'⌋⌉");
}

static bool precedes_a_term(const Token *run) {
    const Token *after = token_past_blanks(run, TO_THE_RIGHT);
    return is_term(after) || token_is(after, "([{|⌊⌈√");
}

/* Whether the run is itself what is spoken of, as in "type (*) or '*'". */
static bool is_quoted(const Token *run) {
    const Token *before = run - 1;
    const Token *after = run + 1;
    const bool is_enclosed = token_is(before, "\"'([{“‘") && token_is(after, "\"')]}”’");
    /* In (*"so"*) a straight quote belongs to the phrase, and is no partner of the bracket. */
    const bool opens_a_quotation = token_is(before, "([{") && token_is(after, "\"'");
    const bool closes_a_quotation = token_is(before, "\"'") && token_is(after, ")]}");
    return is_enclosed && !opens_a_quotation && !closes_a_quotation;
}

static bool has_several_stars(const Token *run) {
    return *run->start == '*' && token_length(run) > 1;
}

static bool holds_only_signs(const Token *open, const Token *close) {
    for (const Token *inside = open + 1; inside < close; inside++) {
        if (inside->kind != TOKEN_SIGN && !token_is_blank(inside)) {
            return false;
        }
    }
    return true;
}

/* Blanks to fill in and wildcards enclose no phrase: _,_ and 1+_+3+_ and (*,2) or (3,*). */
static bool encloses_a_phrase(const Token *open, const Token *close) {
    const Token *first = open + 1;
    const Token *last = close - 1;
    const bool can_start = !token_is_blank(first) && !token_is(first, ")]},;|");
    const bool can_end = !token_is_blank(last) && !token_is(last, "([{");
    if (!can_start || !can_end || is_quoted(open) || is_quoted(close)) {
        return false;
    }
    /* Nobody writes ** for a blank or a wildcard, so even **+** is a phrase. */
    if (has_several_stars(open) && has_several_stars(close)) {
        return true;
    }
    const bool is_part_of_a_sum = token_is(first, "+=") || token_is(last, "+=-");
    return !is_part_of_a_sum && !holds_only_signs(open, close);
}

/* Whether the token is the ending of an ordinal or a plural. */
static bool is_suffix(const Token *token) {
    const Text word = text_of(" %.*s ", (int)token_length(token), token->start);
    return token_is_operand(token) && strstr(" th st nd rd s ", word.chars);
}

/* Judges a pair of stars that is not free on both outer sides. Such a pair is emphasis only in the
 * shapes below. */
static bool stresses_part_of_a_word(const Token *open, const Token *close) {
    const Token *inside = open + 1;
    const Token *after = close + 1;
    const bool holds_one_token = inside + 1 == close;
    const bool holds_one_word = holds_one_token && is_word(inside);
    const bool holds_a_variable =
        holds_one_token && (inside->kind == TOKEN_LETTER || inside->kind == TOKEN_FORMULA);
    if (!is_free_before(open)) {
        /* un**pushed** */
        return has_several_stars(open) && is_word(open - 1) && holds_one_word &&
               is_free_after(close);
    }
    if (holds_a_variable && is_suffix(after)) {
        return true; /* *k*th */
    }
    if (has_several_stars(open) && holds_one_word && is_word(after)) {
        return true; /* **un**pushed */
    }
    if (follows_a_term(open)) {
        return false; /* 2 **3**4 may be a power, and 2 *p*(n) a product */
    }
    if (has_several_stars(open)) {
        return holds_one_token || token_is(after, "+-"); /* **p**(n) and **1+2**+3 */
    }
    return holds_a_variable && after->kind == TOKEN_SIGN; /* *p*(n) and *n*+1 */
}

/* Whether a word comes first, as in *is less*, or second after a blank, as in *a bit*. */
static bool starts_with_words(const Token *open, const Token *close) {
    const Token *first = open + 1;
    const Token *second = first + 1;
    return is_word(first) ||
           (second < close && second->kind == TOKEN_BLANKS && is_word(second + 1));
}

/* Between two terms, 2 *n* 3 may be a product, but 2 *is less than* 3 is none. */
static bool may_be_a_product(const Token *open, const Token *close) {
    return follows_a_term(open) && precedes_a_term(close) && !starts_with_words(open, close);
}

static bool is_emphasis(const Token *open, const Token *close) {
    if (*open->start != *close->start || !encloses_a_phrase(open, close)) {
        return false;
    }
    if (is_free_before(open) && is_free_after(close)) {
        return !may_be_a_product(open, close);
    }
    return *open->start == '*' && stresses_part_of_a_word(open, close);
}

/* How many runs at the top of the stack close each other: two of one length, three of which one is
 * as long as the other two, or none. */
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
    /* **so *very*** */
    const bool close_together = token_length(first) + token_length(middle) == token_length(last) &&
                                is_emphasis(middle, last);
    /* ***so* very** */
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
            count = 0; /* no emphasis reaches from one cell of a table into the next */
        } else if (token->kind == TOKEN_MARKS) {
            runs[count++] = token;
            for (int closed = count_closed(runs, count); closed > 0; closed--) {
                count--;
                runs[count]->kind = TOKEN_STRESS;
            }
        }
    }
    free(runs);
}
