#include "src/lesson/tokens.h"

#include <string.h>

#include "src/lesson/tag_names.h"
#include "src/lesson/tex_end.h"
#include "ui/base/memory.h"
#include "ui/base/text.h"
#include "ui/system/characters.h"

/* These limit the search for the end of a link or a code span. Without them, a text full of
 * openings that never close would take quadratic time. */
enum { LONGEST_LINK = 400, LONGEST_CODE_SPAN = 2000 };

bool token_is(const Token *token, const char *signs) {
    char sign[UTF8_BYTES] = {0};
    if ((token->kind != TOKEN_SIGN && token->kind != TOKEN_LITERAL) ||
        token_length(token) >= sizeof sign) {
        return false;
    }
    memcpy(sign, token->start, token_length(token));
    return strstr(signs, sign) != NULL;
}

bool token_is_operand(const Token *token) {
    return token->kind == TOKEN_LETTER || token->kind == TOKEN_WORD ||
           token->kind == TOKEN_NUMBER || token->kind == TOKEN_FORMULA || token->kind == TOKEN_CODE;
}

bool token_is_blank(const Token *token) {
    return token->kind == TOKEN_BLANKS || token->kind == TOKEN_LINE_END;
}

const Token *token_past_blanks(const Token *token, TokenStep step) {
    do {
        token += step;
    } while (token_is_blank(token));
    return token;
}

const char *tokens_after_code_span(const char *text) {
    const size_t ticks = strspn(text, "`");
    for (const char *at = text + ticks; *at && at - text < LONGEST_CODE_SPAN;) {
        const size_t run = strspn(at, "`");
        if (run == ticks) {
            return at + run;
        }
        at += run > 0 ? run : 1;
    }
    return text + ticks;
}

const char *tokens_after_piece(const char *text) {
    if (*text == '`') {
        return tokens_after_code_span(text);
    }
    return *text == '\\' && text[1] ? text + 2 : text + 1;
}

static Token token_of(TokenKind kind, const char *start, size_t length) {
    return (Token){kind, .start = start, .end = start + length};
}

static const char *find(const char *text, char wanted) {
    return memchr(text, wanted, strnlen(text, LONGEST_LINK));
}

/* Whether the text has something like .org, #part or :// before its first blank or bracket. */
static bool is_an_address(const char *text) {
    for (int i = 0; i < LONGEST_LINK && !strchr(" )\n", text[i]); i++) {
        if ((strchr(".#", text[i]) && is_letter(text[i + 1]) && is_letter(text[i + 2])) ||
            strncmp(text + i, "://", strlen("://")) == 0) {
            return true;
        }
    }
    return false;
}

static bool has_three_letters(const char *text, const char *end) {
    for (int letters = 0; text < end; text++) {
        letters = may_be_in_a_letter(*text) ? letters + 1 : 0;
        if (letters == 3) {
            return true;
        }
    }
    return false;
}

/* a[k](x+1) and [1,5](top) are no links, and "[1]: first" defines none. */
static bool only_looks_like_a_link(const char *bracket, const Token *before) {
    const char *end = find(bracket, ']');
    if (!end) {
        return false;
    }
    switch (end[1]) {
    case '(':
        return token_is_operand(before) || !is_an_address(end + 2);
    case '[':
        return token_is_operand(before) ||
               !(token_is(before, "!") || has_three_letters(bracket, end));
    case ':':
        return !is_an_address(end + 2 + strspn(end + 2, " <"));
    default:
        return false;
    }
}

/* Returns the first of the `stops` in the text if that is the `closing` character, or else NULL. */
static const char *find_first_stop(const char *text, char closing, const char *stops) {
    const char *end = find(text, closing);
    return end && end == text + strcspn(text, stops) ? end : NULL;
}

/* Returns the end of an address, such as (https://a.org) after a link's words, or <a@b.org>.
 * Returns NULL if no address starts here. */
static const char *after_address(const char *at, const Token *before) {
    const char *end = NULL;
    if (*at == '(' && token_is(before, "]")) {
        end = find_first_stop(at, ')', ") \n*`<\\");
    } else if (*at == '<') {
        end = find_first_stop(at, '>', "> \n");
        if (end && !text_starts_in_any_case(at, "<http") && !memchr(at, '@', (size_t)(end - at))) {
            return NULL;
        }
    }
    return end && is_an_address(at + 1) ? end + 1 : NULL;
}

/* Whether a backslash here would end a folded subtree as the viewer draws one: /9\ or /1,234\. */
static bool follows_a_fold(const Token *before) {
    const Token *number = before;
    while (number->kind == TOKEN_NUMBER && token_is(number - 1, ",")) {
        number -= 2;
    }
    return number->kind == TOKEN_NUMBER && token_is(number - 1, "/");
}

/* TeX's spaces, as in 2\,n, keep their backslash, and so does a difference of sets: A\{1}. */
static Token read_backslash(const char *at, const Token *before) {
    const bool is_set_minus = at[1] == '{' && (token_is_operand(before) || token_is(before, ")}"));
    if (follows_a_fold(before) || is_set_minus || (at[1] && strchr(",;:!(", at[1]))) {
        return token_of(TOKEN_LITERAL, at, 1);
    }
    if (at[1] && strchr("\\`*_[]{}<>)$#&+-.|~^%\"'=/?@", at[1])) {
        return token_of(TOKEN_ESCAPE, at, 2);
    }
    return token_of(TOKEN_SIGN, at, 1);
}

/* Reads a run of * or _. The star of 2 * 3 and the _ of a_k are plain signs, because cmark never
 * takes them for emphasis. */
static Token read_marks(const char *at, const Token *before) {
    const size_t run = strspn(at, *at == '*' ? "*" : "_");
    const char after = at[run];
    const bool among_blanks =
        (token_is_blank(before) || before->kind == TOKEN_EDGE) && strchr(" \n", after);
    const bool in_a_word = *at == '_' && token_is_operand(before) &&
                           (is_letter(at[-1]) || is_digit(at[-1])) &&
                           (is_letter(after) || is_digit(after));
    return token_of(among_blanks || in_a_word ? TOKEN_SIGN : TOKEN_MARKS, at, run);
}

static bool is_narrow_letter(uint32_t glyph) {
    return glyph < 0x80 ? is_letter((char)glyph)
                        : unicode_is_letter(glyph) && unicode_width(glyph) < 2;
}

static Token read_letters(const char *at) {
    int letters = 0;
    const char *end = at;
    for (const char *next = at; *end; end = next) {
        const uint32_t glyph = unicode_next(&next);
        if (is_narrow_letter(glyph)) {
            letters++;
        } else if (!unicode_is_accent(glyph)) {
            break;
        }
    }
    return token_of(letters > 1 ? TOKEN_WORD : TOKEN_LETTER, at, (size_t)(end - at));
}

static Token read_plain(const char *at) {
    const char *next = at;
    const uint32_t glyph = unicode_next(&next);
    const size_t size = (size_t)(next - at);
    if (is_narrow_letter(glyph)) {
        return read_letters(at);
    }
    if (is_digit(*at)) {
        return token_of(TOKEN_NUMBER, at, strspn(at, "0123456789"));
    }
    if (glyph == U'²' || glyph == U'³') {
        return token_of(TOKEN_NUMBER, at, size);
    }
    if (unicode_is_space(glyph)) {
        return token_of(TOKEN_BLANKS, at, glyph == ' ' ? strspn(at, " ") : size);
    }
    if (glyph == '\n') {
        return token_of(TOKEN_LINE_END, at, size);
    }
    return token_of(unicode_width(glyph) == 2 ? TOKEN_WIDE : TOKEN_SIGN, at, size);
}

static bool ends_line(char byte) {
    return byte == '\n' || byte == '\0';
}

/* A line of nothing but signs is no underline, and no empty quotation or list. */
static bool is_signs_alone(const char *line) {
    if (*line == '*') {
        return ends_line(line[strspn(line, "* ")]);
    }
    const size_t signs = strspn(line, "=>+-");
    const bool is_blank_line_of_quotation = signs == 1 && *line == '>';
    return signs > 0 && ends_line(line[signs]) && !is_blank_line_of_quotation;
}

static Token read_token(const char *at, const Token *before, unsigned closed_tags) {
    const char *end = NULL;
    if (*at == '`') {
        end = tokens_after_code_span(at);
        const bool closed = end > at + strspn(at, "`");
        return token_of(closed ? TOKEN_CODE : TOKEN_LITERAL, at, (size_t)(end - at));
    }
    end = strchr("$\\", *at) ? tex_end(at) : NULL;
    if (end && !follows_a_fold(before)) {
        return token_of(TOKEN_FORMULA, at, (size_t)(end - at));
    }
    end = *at == '<' ? tag_end(at, closed_tags) : NULL;
    if (end) {
        return token_of(TOKEN_TAG, at, (size_t)(end - at));
    }
    end = after_address(at, before);
    if (end) {
        return token_of(TOKEN_ADDRESS, at, (size_t)(end - at));
    }
    if (*at == '\\') {
        return read_backslash(at, before);
    }
    const bool starts_a_line = before->kind == TOKEN_EDGE || before->kind == TOKEN_LINE_END;
    const bool looks_like_a_tag = *at == '<' && at[1] && (is_letter(at[1]) || strchr("/!?", at[1]));
    if (looks_like_a_tag || (starts_a_line && is_signs_alone(at)) ||
        (*at == '[' && only_looks_like_a_link(at, before))) {
        return token_of(TOKEN_LITERAL, at, 1);
    }
    return *at == '*' || *at == '_' ? read_marks(at, before) : read_plain(at);
}

static void add(Tokens *tokens, Token token) {
    tokens->all = memory_reserve(tokens->all, &tokens->capacity, tokens->count + 1, sizeof(Token));
    tokens->all[tokens->count++] = token;
}

Tokens tokens_of(const char *text, unsigned closed_tags) {
    Tokens tokens = {0};
    add(&tokens, token_of(TOKEN_EDGE, text, 0));
    while (*text) {
        const Token token = read_token(text, &tokens.all[tokens.count - 1], closed_tags);
        add(&tokens, token);
        text = token.end;
    }
    add(&tokens, token_of(TOKEN_EDGE, text, 0));
    return tokens;
}
