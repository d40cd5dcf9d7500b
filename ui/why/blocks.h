/* Algorithm 5 or 6 in named blocks: the table of their costs, and the listing. */
#ifndef UI_WHY_BLOCKS_H
#define UI_WHY_BLOCKS_H

#include "tree/block.h"
#include "ui/base/text.h"
#include "ui/cells/canvas.h"

/* How far the table has got. Before that, a block's own kind shows the rows up to it.
 * BLOCK_TWO shows BLOCK_THREE with it, as they cost the same. */
enum { BLOCKS_TOTALS = BLOCK_KINDS, BLOCKS_REGROUPED, BLOCKS_THEOREM };

enum { BLOCKS_TABLE_ROWS = 14 };

const char *blocks_name(BlockKind kind);

/* "4·p(n) + 5·p3(n)", with `n` written as it is given. */
Text blocks_formula(const Program *program, Counter counter, const char *n);

int blocks_table_width(int n);
void blocks_draw_table(Area area, const Program *program, int n, int stage);

/* The lines of one block, among the names of the others; or with BLOCK_KINDS, only the names. */
void blocks_draw_listing(Area area, const Program *program, BlockKind open);

/* Every line, with its block's name beside the first of each stretch. */
void blocks_draw_whole_listing(Area area, const Program *program);

#endif
