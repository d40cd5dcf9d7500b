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
        return BLOCK_THREE;
    case FOR_PAIR_TEST:
    case FOR_INNER_TEST:
        return BLOCK_TWO;
    default:
        return BLOCK_START;
    }
}

BlockKind block_of_line(const Program *program, int line) {
    return kind_of_loop(program,
                        line_is_test(&program->lines[line]) ? line : loop_around(program, line));
}

static uint64_t runs_of(const Program *program, BlockKind kind, int n) {
    const uint64_t rounds = count_with_ratio(n, program->ratio);
    const uint64_t threes = count_with_ratio(n, 2) - rounds;
    const uint64_t runs[BLOCK_KINDS] = {[BLOCK_START] = 1,
                                        [BLOCK_PUSH] = rounds - 1,
                                        [BLOCK_MAIN] = rounds,
                                        [BLOCK_THREE] = threes,
                                        [BLOCK_TWO] = count_partitions(n) - rounds - 2 * threes};
    return runs[kind];
}

/* Two loops of one kind cost the same, so the first stands for both. */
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
