#include "tree/block.h"

#include "tree/count.h"

/* The first line of the innermost loop around a line, or 0. */
static int loop_around(const Program *program, int line) {
    int loop = line - 1;
    while (loop > 0 && !(line_is_test(&program->lines[loop]) && program->lines[loop].jump > line)) {
        loop--;
    }
    return loop;
}

static BlockKind kind_of_loop(const Program *program, int loop) {
    switch (program->lines[loop].purpose) {
    case FOR_LOOP:
        return BLOCK_MAIN;
    case FOR_PUSH_TEST:
        return BLOCK_PUSH;
    case FOR_TRIPLE_TEST:
        return BLOCK_OUTER;
    case FOR_INNER_TEST:
        return BLOCK_THREE;
    case FOR_PAIR_TEST:
        return BLOCK_TWO;
    default:
        return BLOCK_START;
    }
}

BlockKind block_of_line(const Program *program, int line) {
    return kind_of_loop(program,
                        line_is_test(&program->lines[line]) ? line : loop_around(program, line));
}

/* The endings x+p+q with x < p, at the nodes (x,y) that have 2x <= y < 3x. */
static uint64_t inner_endings(int n) {
    uint64_t heads[TREE_MAX_N + 1] = {1}; /* of each total, with no part above x */
    uint64_t endings = 0;
    for (int x = 1; 3 * x <= n; x++) {
        for (int total = x; total <= n; total++) {
            heads[total] += heads[total - x];
        }
        for (int y = 2 * x; y < 3 * x && x + y <= n; y++) {
            endings += heads[n - x - y] * (uint64_t)(y / 2 - x);
        }
    }
    return endings;
}

static uint64_t runs_of(const Program *program, BlockKind kind, int n) {
    const uint64_t rounds = count_with_ratio(n, program->ratio);
    const uint64_t outer = count_with_ratio(n, 2) - rounds;
    const uint64_t inner = kind >= BLOCK_THREE && outer > 0 ? inner_endings(n) : 0;
    const uint64_t runs[BLOCK_KINDS] = {
        [BLOCK_START] = 1,     [BLOCK_PUSH] = rounds - 1,
        [BLOCK_MAIN] = rounds, [BLOCK_OUTER] = outer,
        [BLOCK_THREE] = inner, [BLOCK_TWO] = count_partitions(n) - rounds - 2 * outer - inner};
    return runs[kind];
}

Block block_get(const Program *program, BlockKind kind, int n) {
    int loop = 0;
    while (loop <= program->line_count && kind_of_loop(program, loop) != kind) {
        loop++;
    }
    Block block = {.exists = loop <= program->line_count,
                   .runs = runs_of(program, kind, n),
                   .tests = loop > 0};
    for (int number = loop + 1; number <= program->line_count; number++) {
        const Line *line = &program->lines[number];
        if (loop_around(program, number) == loop) {
            block.assignments += line->operation == OP_SET;
            block.tests += line_is_test(line);
            block.sums += line->purpose == FOR_EMIT;
        }
    }
    return block;
}
