#include "tree/program.h"

#include "tree/count.h"

bool line_takes_step(const Line *line) {
    return line->operation > OP_ELSE;
}

bool line_is_test(const Line *line) {
    return line->operation >= OP_WHILE_AT_MOST && line->operation <= OP_IF_STACKED;
}

int program_indent(const Program *program, int line) {
    int indent = line_takes_step(&program->lines[line]) ? 0 : -1;
    for (int above = 1; above < line; above++) {
        indent += line_is_test(&program->lines[above]);
        indent -= program->lines[above].operation == OP_END;
    }
    return indent;
}

Total program_total(const Program *program, Counter counter) {
    switch (counter) {
    case COUNT_STEPS:
        return program->steps;
    case COUNT_TESTS:
        return program->tests;
    case COUNT_ASSIGNMENTS:
        return program->assignments;
    case COUNT_PUSHES:
    case COUNT_POPS:
        return program->ratio == 1 ? (Total){1, 0, -1} : (Total){0, 1, -1};
    default:
        return (Total){1, 0, 0};
    }
}

uint64_t program_predict(const Program *program, Counter counter, int n) {
    const Total total = program_total(program, counter);
    return (uint64_t)(total.whole * (int64_t)count_partitions(n) +
                      total.restricted * (int64_t)count_with_ratio(n, program->ratio) +
                      total.constant);
}
