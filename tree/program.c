#include "tree/program.h"

#include <string.h>

#include "tree/count.h"

bool line_takes_step(const Line *line) {
    return line->operation != OP_END && line->operation != OP_ELSE;
}

bool line_is_test(const Line *line) {
    return line->operation == OP_WHILE_AT_MOST || line->operation == OP_WHILE_POSITIVE ||
           line->operation == OP_IF_POSITIVE || line->operation == OP_IF_STACKED;
}

bool line_sets_cell(const Line *line) {
    return line->operation == OP_SET && line->target[0] == 'a';
}

bool line_reads_cell(const Line *line) {
    return line->operation == OP_SET && line->formula[0] == 'a';
}

Variable line_variable(const Line *line) {
    return variable_named(line->target[line_sets_cell(line) ? strlen("a[") : 0]);
}

bool program_has_variable(const Program *program, Variable variable) {
    return program->live[variable].last > 0;
}

int program_indent(const Program *program, int line) {
    int open_blocks = 0;
    for (int above = 1; above < line; above++) {
        if (line_is_test(&program->lines[above])) {
            open_blocks++;
        } else if (program->lines[above].operation == OP_END) {
            open_blocks--;
        }
    }
    /* An `end` or an `else` stands level with its test. */
    return line_takes_step(&program->lines[line]) ? open_blocks : open_blocks - 1;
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
        return program->ratio == 1 ? (Total){.whole = 1, .constant = -1}
                                   : (Total){.restricted = 1, .constant = -1};
    default:
        return (Total){.whole = 1};
    }
}

uint64_t program_predict(const Program *program, Counter counter, int n) {
    const Total total = program_total(program, counter);
    return (uint64_t)(total.whole * (int64_t)count_partitions(n) +
                      total.restricted * (int64_t)count_with_ratio(n, program->ratio) +
                      total.constant);
}
