#include "tree/block.h"

#include "tree/count.h"

/* The first line of the innermost loop around a line, or 0. */
static int loop_around(const Program *program, int line) {
    for (int above = line - 1; above > 0; above--) {
        if (line_is_test(&program->lines[above]) && program->lines[above].jump > line) {
            return above;
        }
    }
    return 0;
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
    const int loop = line_is_test(&program->lines[line]) ? line : loop_around(program, line);
    return kind_of_loop(program, loop);
}

/* Counts the sums that end in x+p+q with x < p, at the nodes (x,y) that have 2x <= y < 3x. */
static uint64_t inner_endings(int n) {
    /* heads[total] counts the partitions of `total` with no part above x. */
    uint64_t heads[TREE_MAX_N + 1] = {1};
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
    switch (kind) {
    case BLOCK_START:
        return 1;
    case BLOCK_PUSH:
        return rounds - 1;
    case BLOCK_MAIN:
        return rounds;
    case BLOCK_OUTER:
        return outer;
    default:
        break;
    }
    const uint64_t inner = outer > 0 ? inner_endings(n) : 0;
    if (kind == BLOCK_THREE) {
        return inner;
    }
    /* BLOCK_TWO writes every sum that the others do not. */
    return count_partitions(n) - rounds - 2 * outer - inner;
}

Block block_get(const Program *program, BlockKind kind, int n) {
    int loop = 0;
    while (loop <= program->line_count && kind_of_loop(program, loop) != kind) {
        loop++;
    }
    const bool has_own_test = kind != BLOCK_START;
    Block block = {.exists = loop <= program->line_count,
                   .runs = runs_of(program, kind, n),
                   .tests = has_own_test ? 1 : 0};
    for (int number = loop + 1; number <= program->line_count; number++) {
        const Line *line = &program->lines[number];
        if (loop_around(program, number) != loop) {
            continue;
        }
        if (line->operation == OP_SET) {
            block.assignments++;
        }
        if (line_is_test(line)) {
            block.tests++;
        }
        if (line->purpose == FOR_EMIT) {
            block.sums++;
        }
    }
    return block;
}
