/* Algorithm 5 or 6 in named blocks: the table of their costs, and the listing. */
#ifndef UI_WHY_BLOCKS_H
#define UI_WHY_BLOCKS_H

#include "tree/block.h"
#include "ui/base/text.h"
#include "ui/cells/canvas.h"

/* In order: the table of each stage builds on that of the one before. */
typedef enum { BLOCKS_ONE_BY_ONE, BLOCKS_TOTALS, BLOCKS_REGROUPED, BLOCKS_THEOREM } BlocksStage;

/* How far the explanation has got. */
typedef struct {
    BlocksStage stage;
    /* Only in BLOCKS_ONE_BY_ONE: the block in hand. The table is filled down to it, in the order of
     * BlockKind. BLOCK_TWO opens BLOCK_THREE with it, as they cost the same. */
    BlockKind open;
} BlocksProgress;

enum { BLOCKS_TABLE_ROWS = 14 };

/* "4·p(n) + 5·p3(n)", with `n` written as it is given. */
Text blocks_formula(const Program *program, Counter counter, const char *n);

int blocks_table_width(int n);
void blocks_draw_table(Area area, const Program *program, int n, BlocksProgress progress);

/* The lines of the open block, if there is one, among the names of the others. */
void blocks_draw_listing(Area area, const Program *program, BlocksProgress progress);

/* Every line, with its block's name beside the first of each stretch. */
void blocks_draw_whole_listing(Area area, const Program *program);

#endif
