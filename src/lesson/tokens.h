/* A paragraph cut into words, signs, formulas and marks, so that each can be judged by its
 * neighbours. */
#ifndef SRC_LESSON_TOKENS_H
#define SRC_LESSON_TOKENS_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    TOKEN_EDGE, /* before the first token and after the last */
    TOKEN_BLANKS,
    TOKEN_LINE_END,
    TOKEN_LETTER, /* one letter alone */
    TOKEN_WORD,
    TOKEN_WIDE, /* a wide character, as in Chinese or Japanese, which put no blanks between words */
    TOKEN_NUMBER,
    TOKEN_SIGN,    /* any other character */
    TOKEN_LITERAL, /* signs that cmark would take for markup, and that are none */
    TOKEN_ESCAPE,  /* a backslash that is markup, and the character after it */
    TOKEN_MARKS,   /* a run of * or _ that is shown */
    TOKEN_STRESS,  /* a run of * or _ that stress.c has found to be emphasis */
    TOKEN_BAR,     /* a | between two cells of a table */
    TOKEN_CODE,
    TOKEN_FORMULA,
    TOKEN_TAG,
    TOKEN_ADDRESS, /* a link's address, with its brackets */
} TokenKind;

typedef struct {
    TokenKind kind;
    bool in_table;
    const char *start, *end;
} Token;

typedef struct {
    int count, capacity;
    Token *all;
} Tokens;

/* The tokens point into the text, and the caller frees `all`. `closed_tags` is from tags_closed. */
Tokens tokens_of(const char *text, unsigned closed_tags);

/* The end of the code span that starts with these backticks, or of the backticks if none does. */
const char *tokens_after_code_span(const char *text);

/* Returns the end of the code span, escaped character or single byte that starts here. No comment
 * or note can start inside such a piece. */
const char *tokens_after_piece(const char *text);

static inline size_t token_length(const Token *token) {
    return (size_t)(token->end - token->start);
}

/* Whether the token is a sign, and one of the characters in `signs`. */
bool token_is(const Token *token, const char *signs);

/* An operand is a letter, a word, a number, a formula or a piece of code. */
bool token_is_operand(const Token *token);

bool token_is_blank(const Token *token);

/* Each value is the step from a token to its neighbour on that side. */
typedef enum { TO_THE_LEFT = -1, TO_THE_RIGHT = 1 } TokenStep;

/* Returns the nearest token in the direction of `step` that is no blank. */
const Token *token_past_blanks(const Token *token, TokenStep step);

#endif
