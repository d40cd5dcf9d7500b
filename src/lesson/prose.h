/* The steps by which shield.c reads a paragraph, in their order. */
#ifndef SRC_LESSON_PROSE_H
#define SRC_LESSON_PROSE_H

#include "src/lesson/shield.h"
#include "src/lesson/tokens.h"

/* table_bars.c: which bars of a paragraph part the cells of a table. */

/* Marks each token of a table's rows, and turns those bars into TOKEN_BAR. */
void table_find(Tokens *tokens);

/* stress.c: which * and _ are emphasis. A stray mark on a slide is harmless and a lost one is
 * false, so a pair is emphasis only if it has one of a few plain shapes. */

/* Turns those pairs from TOKEN_MARKS into TOKEN_STRESS. */
void stress_find(Tokens *tokens);

/* shield.c: what tex.c and tags.c write their own tokens with. */

typedef struct {
    Shield shield; /* its line is that of the token in hand */
    FILE *out;
    bool line_has_words;    /* so a sign can no longer start a list or a heading */
    long code_end;          /* where in `out` the last code span ends */
    const Token *open_link; /* the <a> that waits for its </a>, or NULL */
} ShieldWriter;

void shield_warn(const ShieldWriter *writer, Text message);
bool shield_keeps_one_line(const ShieldWriter *writer, const Token *token);

/* Each writes in place of the token, so that cmark changes nothing. Code has no line break. */
void shield_write_text(ShieldWriter *writer, const Token *token, const char *text);
void shield_write_code(ShieldWriter *writer, const Token *token, const char *code, size_t length);

/* tex.c: a formula in its sentence: where it ends, and whether it is converted or shown as written.
 */

/* The end of the formula that starts here, or NULL if none does. */
const char *tex_end(const char *text);

/* Whether TeX would set it on a line of its own. */
bool tex_is_display(const Token *token);

void tex_write(ShieldWriter *writer, const Token *formula);

/* tags.c: the few HTML tags that lessons use. Any other, as in x<y and y>z, is mathematics. */

/* Which tags the text closes, a bit for each. One that is never closed is mathematics too. */
unsigned tags_closed(const char *text);

/* The end of the tag that starts here, or NULL if none does. */
const char *tag_end(const char *text, unsigned closed_tags);

void tag_write(ShieldWriter *writer, const Token *tag);

#endif
