#include "ui/why/blocks.h"

#include <string.h>

#include "tree/count.h"
#include "ui/words/notation.h"

enum { NAME_WIDTH = 15, COST_WIDTH = 25, TOTAL_INDENT = 13, WHOLE_LINE_WIDTH = 30 };
enum { SPLIT_WIDTH = 5, TESTS_WIDTH = 7, SUMS_WIDTH = 5 };

static int runs_width(int n) {
    return larger((int)text_grouped(count_partitions(n)).length, (int)strlen("runs")) + 1;
}

int blocks_table_width(int n) {
    return NAME_WIDTH + runs_width(n) + COST_WIDTH;
}

static int cost_of(Block block, Counter counter) {
    return counter == COUNT_TESTS ? block.tests : block.assignments;
}

static bool is_open(BlocksProgress progress, BlockKind kind) {
    return progress.stage == BLOCKS_ONE_BY_ONE &&
           (kind == progress.open || (kind == BLOCK_THREE && progress.open == BLOCK_TWO));
}

enum { ASSIGNMENTS_COLUMN, TESTS_COLUMN, COST_COLUMNS };

static const Counter columns[COST_COLUMNS] = {
    [ASSIGNMENTS_COLUMN] = COUNT_ASSIGNMENTS, [TESTS_COLUMN] = COUNT_TESTS};

typedef struct {
    Area area;
    const Program *program;
    int n;
    BlocksProgress progress;
    int ends[COST_COLUMNS]; /* the x just after each column of costs */
} Table;

/* What is left of a block's cost once its sums are paid for. */
static int rest_of(const Table *table, BlockKind kind, Counter counter) {
    const Block block = block_get(table->program, kind, table->n);
    return cost_of(block, counter) - block.sums * program_total(table->program, counter).whole;
}

static void draw_name(const Table *table, int y, Role role, const char *name, uint64_t runs) {
    area_text(table->area, 0, y, role,
              text_of("%-*s%*s", NAME_WIDTH, name, runs_width(table->n), GROUPED(runs)).chars);
}

/* "4 + 1": the sums' share of a cost and the rest, each in a column of its own. */
static void draw_shares(const Table *table, int y, int column, int for_sums, int rest) {
    const int x = table->ends[column] - SPLIT_WIDTH;
    area_text(table->area, x, y, ROLE_DIRECT, for_sums ? text_of("%d", for_sums).chars : "");
    area_text(table->area, x + 2, y, ROLE_FAINT, for_sums && rest ? "+" : "");
    area_text(table->area, x + 4, y, ROLE_STACK, rest ? text_of("%d", rest).chars : "");
}

static void draw_block(const Table *table, int y, BlockKind kind) {
    const Block block = block_get(table->program, kind, table->n);
    const Role role = is_open(table->progress, kind) ? ROLE_SELECTED : ROLE_PLAIN;
    const bool still_to_come =
        table->progress.stage == BLOCKS_ONE_BY_ONE && kind > table->progress.open;
    if (still_to_come) {
        area_text(table->area, 0, y, ROLE_FAINT, notation_block(kind));
        return;
    }
    area_repeat(table->area, 0, y, table->ends[TESTS_COLUMN] + SUMS_WIDTH, role, " ");
    draw_name(table, y, role, notation_block(kind), block.runs);
    for (int i = 0; i < LENGTH(columns); i++) {
        const int cost = cost_of(block, columns[i]);
        const int rest = rest_of(table, kind, columns[i]);
        if (table->progress.stage >= BLOCKS_REGROUPED) {
            draw_shares(table, y, i, cost - rest, rest);
        } else {
            area_text(table->area, table->ends[i] - 1, y, role, text_of("%d", cost).chars);
        }
    }
    area_text(table->area, table->ends[TESTS_COLUMN], y, role,
              text_of("%*d", SUMS_WIDTH, block.sums).chars);
}

/* Draws two rows that count the same work again, by sums and by rounds. */
static void draw_regrouped(const Table *table, int y) {
    const Program *program = table->program;
    draw_name(table, y, ROLE_DIRECT, "each sum", count_partitions(table->n));
    draw_name(table, y + 1, ROLE_STACK, "each round", count_with_ratio(table->n, program->ratio));
    for (int i = 0; i < LENGTH(columns); i++) {
        const int push = rest_of(table, BLOCK_PUSH, columns[i]);
        const int round = rest_of(table, BLOCK_MAIN, columns[i]);
        draw_shares(table, y, i, program_total(program, columns[i]).whole, 0);
        area_text(table->area, table->ends[i] - SPLIT_WIDTH, y + 1, ROLE_STACK,
                  text_of("%d+%d=%d", push, round, push + round).chars);
    }
}

/* Each block's runs times its cost, joined by +. */
static Text terms_by_block(const Table *table, Counter counter) {
    Text terms = {0};
    for (BlockKind kind = 0; kind < BLOCK_KINDS; kind++) {
        const Block block = block_get(table->program, kind, table->n);
        if (block.exists) {
            text_add(&terms, "%s%s·%d", terms.length > 0 ? " + " : "", GROUPED(block.runs),
                     cost_of(block, counter));
        }
    }
    return terms;
}

/* "68 = 11·4 + 6·4". The right side is left out if it does not fit. */
static void draw_total(const Table *table, int y, Counter counter) {
    const Program *program = table->program;
    const Total total = program_total(program, counter);
    const int n = table->n;
    Text terms;
    if (table->progress.stage == BLOCKS_TOTALS) {
        terms = terms_by_block(table, counter);
    } else if (table->progress.stage == BLOCKS_REGROUPED) {
        terms = text_of("%s·%d + %s·%d", GROUPED(count_partitions(n)), total.whole,
                        GROUPED(count_with_ratio(n, program->ratio)), total.restricted);
    } else {
        terms = blocks_formula(program, counter, text_of("%d", n).chars);
    }
    const Text sum = text_grouped(program_predict(program, counter, n));
    const Text line = text_of("%s = %s", sum.chars, terms.chars);
    const bool fits = TOTAL_INDENT + area_measure(table->area, line.chars) <= table->area.width;
    area_text(table->area, 0, y, ROLE_STRONG, notation_counter(counter));
    area_text(table->area, TOTAL_INDENT, y, ROLE_STRONG, (fits ? line : sum).chars);
}

Text blocks_formula(const Program *program, Counter counter, const char *n) {
    const Total total = program_total(program, counter);
    return text_of("%sp(%s) + %d·p%d(%s)", total.whole > 1 ? text_of("%d·", total.whole).chars : "",
                   n, total.restricted, program->ratio, n);
}

/* Draws the headings and the blocks, and returns the row after them. */
static int draw_rows(const Table *table, bool roomy, bool narrow) {
    const Area area = table->area;
    const Program *program = table->program;
    const int n = table->n;
    int y = 0;
    if (roomy) {
        area_text(area, NAME_WIDTH + runs_width(n) + 2, y++, ROLE_FAINT,
                  narrow ? "in each run" : "───── in each run ─────");
    }
    area_text(area, 0, y, ROLE_STRONG, text_of("Algorithm %d", program->number).chars);
    area_text(
        area, NAME_WIDTH, y++, ROLE_STRONG,
        text_of("%*s  %s  tests sums", runs_width(n), "runs", narrow ? "    ←" : "assignments")
            .chars);
    for (BlockKind kind = 0; kind < BLOCK_KINDS; kind++) {
        if (block_get(program, kind, n).exists) {
            draw_block(table, y++, kind);
        }
    }
    if (table->progress.stage >= BLOCKS_REGROUPED) {
        if (roomy) {
            area_repeat(area, 0, y++, table->ends[TESTS_COLUMN] + SUMS_WIDTH, ROLE_FAINT, "─");
        }
        draw_regrouped(table, y);
        y += 2;
    }
    return y;
}

void blocks_draw_table(Area area, const Program *program, int n, BlocksProgress progress) {
    const bool roomy = area.height >= BLOCKS_TABLE_ROWS;
    const bool narrow = blocks_table_width(n) > area.width;
    const int assignments_width = narrow ? TESTS_WIDTH : COST_WIDTH - TESTS_WIDTH - SUMS_WIDTH;
    const int assignments_end = NAME_WIDTH + runs_width(n) + assignments_width;
    const int tests_end = assignments_end + TESTS_WIDTH;
    const Table table = {area, program, n, progress, {assignments_end, tests_end}};
    int y = 0;
    if (tests_end <= area.width) {
        y = draw_rows(&table, roomy, narrow);
    } else {
        y = area_paragraph(
            area, 0, ROLE_FAINT,
            text_of("The table of Algorithm %d needs more columns.", program->number).chars);
    }
    if (progress.stage >= BLOCKS_TOTALS) {
        const int top = roomy ? y + 1 : y;
        for (int i = 0; i < LENGTH(columns); i++) {
            draw_total(&table, top + i, columns[i]);
        }
    }
}

static void draw_line(Area area, int y, const Program *program, int line, Role role) {
    area_text(area, 0, y, ROLE_FAINT, text_of("%2d", line).chars);
    area_text(area, 3 + 2 * program_indent(program, line), y, role, program->lines[line].text);
}

/* A stretch is a run of lines in one block. Returns the end of the one that starts at `line`. */
static int stretch_end(const Program *program, int line) {
    while (line < program->line_count &&
           block_of_line(program, line + 1) == block_of_line(program, line)) {
        line++;
    }
    return line;
}

/* Each line of the open block has a row, and so has each stretch of another. Returns the rows. */
static int rows_of_listing(const Program *program, BlocksProgress progress, int first_lines[]) {
    int count = 0;
    for (int line = 1; line <= program->line_count; line++) {
        first_lines[count++] = line;
        if (!is_open(progress, block_of_line(program, line))) {
            line = stretch_end(program, line);
        }
    }
    return count;
}

static void draw_stretch(Area area, int y, const Program *program, int line) {
    const char *name = notation_block(block_of_line(program, line));
    const int end = stretch_end(program, line);
    area_text(
        area, 0, y, ROLE_FAINT,
        (end > line ? text_of("%2d-%-2d  %s", line, end, name) : text_of("%2d     %s", line, name))
            .chars);
}

/* The listing scrolls just so far that the end of the open block is in view. */
void blocks_draw_listing(Area area, const Program *program, BlocksProgress progress) {
    int lines[MOST_LINES];
    const int count = rows_of_listing(program, progress, lines);
    int foot = count;
    while (foot > 0 && !is_open(progress, block_of_line(program, lines[foot - 1]))) {
        foot--;
    }
    const int first = larger(0, foot - area.height);
    for (int row = first; row < smaller(count, first + area.height); row++) {
        if (is_open(progress, block_of_line(program, lines[row]))) {
            draw_line(area, row - first, program, lines[row], ROLE_STRONG);
        } else {
            draw_stretch(area, row - first, program, lines[row]);
        }
    }
    if (first > 0) {
        area_text_right(area, 0, ROLE_FAINT, "↑");
    }
    if (first + area.height < count) {
        area_text_right(area, area.height - 1, ROLE_FAINT, "↓");
    }
}

void blocks_draw_whole_listing(Area area, const Program *program) {
    for (int line = 1; line <= program->line_count; line++) {
        const BlockKind kind = block_of_line(program, line);
        draw_line(area, line - 1, program, line, ROLE_PLAIN);
        if (line == 1 || kind != block_of_line(program, line - 1)) {
            area_text(area, WHOLE_LINE_WIDTH, line - 1, ROLE_STRONG, notation_block(kind));
        }
    }
}
