#include "src/lesson/table_bars.h"

#include "src/lesson/writer.h"

typedef struct {
    Token *first, *end;
    int bars, cells;
    bool is_ruling;
} TokenLine;

static bool shows_nothing(const Token *token) {
    return token->kind == TOKEN_BLANKS || token_is(token, SHIELD_NOTHING);
}

static TokenLine line_after(Token *before) {
    TokenLine line = {before + 1, before + 1, .cells = 1, .is_ruling = true};
    bool has_dash = false;
    bool in_margin = true;
    for (; line.end->kind != TOKEN_LINE_END && line.end->kind != TOKEN_EDGE; line.end++) {
        const Token *token = line.end;
        if (token_is(token, "|")) {
            const Token *next = token + 1;
            while (shows_nothing(next)) {
                next++;
            }
            const bool is_last = next->kind == TOKEN_LINE_END || next->kind == TOKEN_EDGE;
            line.bars++;
            if (!in_margin && !is_last) {
                line.cells++;
            }
        }
        in_margin = in_margin && (shows_nothing(token) || token_is(token, ">"));
        has_dash = has_dash || token_is(token, "-");
        line.is_ruling =
            line.is_ruling && (in_margin || shows_nothing(token) || token_is(token, "|-:"));
    }
    line.is_ruling = line.is_ruling && has_dash && line.bars > 0;
    return line;
}

/* A row with too many cells has a bar that is mathematics, as in |A|, so none of its bars is taken
 * to part cells. */
static void mark_row(const TokenLine *row, int columns) {
    for (Token *token = row->first; token <= row->end; token++) {
        token->in_table = true;
        if (row->cells <= columns && token_is(token, "|")) {
            token->kind = TOKEN_BAR;
        }
    }
}

void table_find(Tokens *tokens) {
    int columns = 0; /* the current table's number of columns, or 0 outside a table */
    TokenLine before = {.end = tokens->all};
    do {
        const TokenLine line = line_after(before.end);
        if (columns == 0 && line.is_ruling && before.bars > 0) {
            columns = line.cells;
            mark_row(&before, columns);
        }
        if (line.bars == 0) {
            columns = 0;
        }
        if (columns > 0) {
            mark_row(&line, columns);
        }
        before = line;
    } while (before.end->kind != TOKEN_EDGE);
}
