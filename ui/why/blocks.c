#include "ui/why/blocks.h"

#include <string.h>

#include "tree/count.h"
#include "ui/words/notation.h"

enum { NAME_WIDTH = 19, COST_WIDTH = 25, TOTAL_INDENT = 13, WHOLE_LINE_WIDTH = 30 };

static const char *const names[BLOCK_KINDS] = {"start and stop", "push a node",
                                               "last part, then pop", "end in three parts",
                                               "end in two parts"};

static int runs_width(int n) {
    return larger((int)text_grouped(count_partitions(n)).length, (int)strlen("runs")) + 1;
}

int blocks_table_width(int n) {
    return NAME_WIDTH + runs_width(n) + COST_WIDTH - 1;
}

static int cost_of(Block block, Counter counter) {
    return counter == COUNT_TESTS ? block.tests : block.assignments;
}

/* Each way to write the total is left out if it does not fit. Returns the next row. */
static int draw_total(Area area, int y, const Program *program, int n, Counter counter, int stage) {
    const Total total = program_total(program, counter);
    const int room = area.width - TOTAL_INDENT;
    uint64_t sum = 0;
    Text terms = {0};
    for (BlockKind kind = 0; kind < BLOCK_KINDS; kind++) {
        const Block block = block_get(program, kind, n);
        if (block.exists) {
            sum += block.runs * (uint64_t)cost_of(block, counter);
            text_add(&terms, "%s%s·%d", kind ? " + " : "", GROUPED(block.runs),
                     cost_of(block, counter));
        }
    }
    Text line = text_grouped(sum);
    if (area_measure(area, terms.chars) + (int)line.length + 3 <= room) {
        text_add(&line, " = %s", terms.chars);
    }
    area_text(area, 0, y, ROLE_STRONG, notation_counter(counter));
    area_text(area, TOTAL_INDENT, y, stage == BLOCKS_TOTALS ? ROLE_STRONG : ROLE_PLAIN, line.chars);
    if (stage == BLOCKS_TOTALS) {
        return y + 2;
    }
    Text sums = text_of("%s·%d", GROUPED(count_partitions(n)), total.whole);
    Text rounds = text_of("%s·%d", GROUPED(count_with_ratio(n, program->ratio)), total.restricted);
    if (stage == BLOCKS_THEOREM) {
        sums = total.whole > 1 ? text_of("%d·p", total.whole) : text_of("p");
        rounds = text_of("%d·p%d", total.restricted, program->ratio);
    }
    int x = TOTAL_INDENT + (int)text_grouped(sum).length + 1;
    x = clamped(area.width - area_measure(area, sums.chars) - area_measure(area, rounds.chars) - 5,
                0, x);
    x = area_text(area, area_text(area, x, y + 1, ROLE_PLAIN, "= "), y + 1, ROLE_DIRECT,
                  sums.chars);
    area_text(area, area_text(area, x, y + 1, ROLE_PLAIN, " + "), y + 1, ROLE_STACK, rounds.chars);
    return y + 2;
}

void blocks_draw_table(Area area, const Program *program, int n, int stage) {
    const int air = area.height >= BLOCKS_TABLE_ROWS - 1;
    const int runs = runs_width(n);
    const bool narrow = blocks_table_width(n) > area.width;
    const int wide = narrow ? 3 : (int)sizeof "assignments";
    int y = 0;
    if (air) {
        area_text(area, NAME_WIDTH + runs + 1, y++, ROLE_FAINT,
                  narrow ? "in each run" : "──── in each run ──────");
    }
    area_text(area, 0, y, ROLE_STRONG, text_of("Algorithm %d", program->number).chars);
    area_text(area, NAME_WIDTH, y++, ROLE_STRONG,
              text_of("%*s %s tests sums", runs, "runs", narrow ? " ←" : "assignments").chars);
    for (BlockKind kind = 0; kind < BLOCK_KINDS; kind++) {
        const Block block = block_get(program, kind, n);
        const Role plain = (int)kind > stage ? ROLE_FAINT : ROLE_PLAIN;
        if (block.exists) {
            area_text(area, 0, y++, (int)kind == stage ? ROLE_SELECTED : plain,
                      (int)kind > stage ? names[kind]
                                        : text_of("%-*s%*s%*d%6d%5d", NAME_WIDTH, names[kind], runs,
                                                  GROUPED(block.runs), wide, block.assignments,
                                                  block.tests, block.sums)
                                              .chars);
        }
    }
    if (stage >= BLOCKS_TOTALS) {
        y = draw_total(area, y + air, program, n, COUNT_ASSIGNMENTS, stage);
        y = draw_total(area, y, program, n, COUNT_TESTS, stage);
    }
    if (stage == BLOCKS_THEOREM) {
        area_text(area, 0, y + air, ROLE_DIRECT,
                  text_of("p  = %s", text_count(count_partitions(n), "sum", "sums").chars).chars);
        area_text(area, 0, y + air + 1, ROLE_STACK,
                  text_of("p%d = %s, the pushes + 1", program->ratio,
                          text_count(count_with_ratio(n, program->ratio), "round", "rounds").chars)
                      .chars);
    }
}

static void draw_line(Area area, int y, const Program *program, int line, Role role) {
    area_text(area, 0, y, ROLE_FAINT, text_of("%2d", line).chars);
    area_text(area, 3 + 2 * program_indent(program, line), y, role, program->lines[line].text);
}

/* The last line of the stretch that starts here. */
static int stretch_end(const Program *program, int line) {
    while (line < program->line_count &&
           block_of_line(program, line + 1) == block_of_line(program, line)) {
        line++;
    }
    return line;
}

/* From row `y`, which may lie above the area. Returns the row after the open block's last line. */
static int draw_stretches(Area area, int y, const Program *program, BlockKind open) {
    int foot = 0;
    for (int line = 1; line <= program->line_count; line++, y++) {
        const BlockKind kind = block_of_line(program, line);
        const int end = stretch_end(program, line);
        if (kind == open) {
            draw_line(area, y, program, line, ROLE_STRONG);
            foot = y + 1;
            continue;
        }
        area_text(area, 0, y, ROLE_FAINT,
                  (end > line ? text_of("%2d-%-2d  %s", line, end, names[kind])
                              : text_of("%2d     %s", line, names[kind]))
                      .chars);
        line = end;
    }
    return foot;
}

void blocks_draw_listing(Area area, const Program *program, BlockKind open) {
    const int foot = draw_stretches(area_rows(area, 0, 0), 0, program, open);
    draw_stretches(area, smaller(0, area.height - foot), program, open);
}

void blocks_draw_whole_listing(Area area, const Program *program) {
    for (int line = 1; line <= program->line_count; line++) {
        const BlockKind kind = block_of_line(program, line);
        draw_line(area, line - 1, program, line, ROLE_PLAIN);
        if (line == 1 || kind != block_of_line(program, line - 1)) {
            area_text(area, WHOLE_LINE_WIDTH, line - 1, ROLE_STRONG, names[kind]);
        }
    }
}
