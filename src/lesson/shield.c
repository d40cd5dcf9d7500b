#include "src/lesson/shield.h"

#include <stdlib.h>
#include <string.h>

#include "src/lesson/stress.h"
#include "src/lesson/table_bars.h"
#include "src/lesson/tags.h"
#include "src/lesson/tex.h"
#include "ui/base/geometry.h"
#include "ui/base/unicode.h"

static void write_escaped(const ShieldWriter *writer, const Token *token) {
    for (const char *at = token->start; at < token->end; at++) {
        fprintf(writer->out, "\\%c", *at);
    }
}

/* Whether the line on one side of `line_end` has no character but `glyph`, as in o o o. */
static bool is_row_of(const Token *line_end, TokenStep step, uint32_t glyph) {
    for (const Token *token = line_end + step;
         token->kind != TOKEN_LINE_END && token->kind != TOKEN_EDGE; token += step) {
        for (const char *at = token->start; at < token->end;) {
            const uint32_t other = unicode_next(&at);
            if (other != glyph && other != ' ' && other != '\\') {
                return false;
            }
        }
    }
    return true;
}

static bool parts_rows_of_a_diagram(const Token *line_end) {
    const char *first = line_end->end + strspn(line_end->end, " \\");
    const uint32_t glyph = *first ? unicode_next(&first) : 0;
    return is_row_of(line_end, TO_THE_LEFT, glyph) && is_row_of(line_end, TO_THE_RIGHT, glyph);
}

/* Whether the line on one side of `line_end` starts as "# a comment" does. */
static bool is_a_comment(const Token *line_end, TokenStep step) {
    const Token *first = line_end + step;
    while (step == TO_THE_LEFT && first->kind != TOKEN_EDGE && first[-1].kind != TOKEN_LINE_END &&
           first[-1].kind != TOKEN_EDGE) {
        first--;
    }
    return text_starts_with(first->start + strspn(first->start, " "), "\\# ");
}

/* Some line breaks must be kept. Run together, two displayed formulas would read as a product, a
 * diagram's rows as one row, and the code after a comment as more of the comment. */
static void write_line_end(const ShieldWriter *writer, const Token *token) {
    const bool breaks = tex_is_display(token_past_blanks(token, TO_THE_LEFT)) ||
                        tex_is_display(token_past_blanks(token, TO_THE_RIGHT)) ||
                        parts_rows_of_a_diagram(token) || is_a_comment(token, TO_THE_LEFT) ||
                        is_a_comment(token, TO_THE_RIGHT);
    const bool has_its_break = token_is(token - 1, "\\");
    fputs(breaks && !has_its_break && !token->in_table ? "  \n" : "\n", writer->out);
}

static void write_token(ShieldWriter *writer, const Token *token) {
    switch (token->kind) {
    case TOKEN_LINE_END:
        write_line_end(writer, token);
        break;
    case TOKEN_LITERAL:
    case TOKEN_MARKS:
        write_escaped(writer, token);
        break;
    case TOKEN_ESCAPE:
        /* Outside a table, \| is TeX's double bar. */
        if (token->start[1] == '|' && !token->in_table) {
            fputc('\\', writer->out);
        }
        writer_put_as_it_stands(writer, token);
        break;
    case TOKEN_BAR:
        fputc('|', writer->out);
        break;
    case TOKEN_FORMULA:
        tex_write(writer, token);
        break;
    case TOKEN_TAG:
        tag_write(writer, token);
        break;
    default:
        writer_put_as_it_stands(writer, token);
    }
}

/* A formula or a tag is written on its first line, so its further lines are left empty. */
static void pass_lines(ShieldWriter *writer, const Token *token) {
    const bool was_rewritten = token->kind == TOKEN_FORMULA || token->kind == TOKEN_TAG;
    for (const char *at = token->start; at < token->end; at++) {
        if (*at == '\n') {
            if (was_rewritten) {
                fputs("\n" SHIELD_JOIN, writer->out);
            }
            writer->shield.line++;
        }
    }
    if (token->kind == TOKEN_LINE_END) {
        writer->line_has_words = false;
    } else if (token_is_operand(token) && token->kind != TOKEN_NUMBER) {
        writer->line_has_words = true;
    }
}

/* A single run of * or _ has nothing to pair with, so it is left unescaped, which reads better in
 * the handout. */
static void spare_a_lone_run(Tokens *tokens) {
    Token *run = NULL;
    int runs = 0;
    for (Token *token = tokens->all; token < tokens->all + tokens->count; token++) {
        if (token->kind == TOKEN_MARKS || token->kind == TOKEN_STRESS) {
            run = token;
            runs++;
        }
    }
    if (runs == 1) {
        run->kind = TOKEN_SIGN;
    }
}

void shield_write(Shield shield, const char *text, FILE *out) {
    ShieldWriter writer = {shield, out, .code_end = -1};
    Tokens tokens = tokens_of(text, shield.closed_tags);
    table_find(&tokens);
    stress_find(&tokens);
    spare_a_lone_run(&tokens);
    for (const Token *token = tokens.all; token < tokens.all + tokens.count; token++) {
        write_token(&writer, token);
        pass_lines(&writer, token);
    }
    free(tokens.all);
}
