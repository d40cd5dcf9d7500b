/* The paper's six algorithms as tables of lines, numbered as in the paper. */
#ifndef TREE_PROGRAM_H
#define TREE_PROGRAM_H

#include <stdint.h>

#include "tree/formula.h"

enum { ALGORITHM_COUNT = 6, MOST_LINES = 64 };

/* What a line does to the variables, the stack or the array. */
typedef enum {
    OP_END, /* `end` and `else` take no step */
    OP_ELSE,
    OP_WHILE_AT_MOST,
    OP_WHILE_POSITIVE,
    OP_IF_POSITIVE,
    OP_IF_STACKED,
    OP_SET,
    OP_SET_PAIR,
    OP_SET_LEFT,
    OP_SET_RIGHT,
    OP_EMPTY_STACK,
    OP_PUSH,
    OP_POP,
    OP_VISIT_NODES,
    OP_VISIT_ARRAY,
} Operation;

/* What a line means in the tree. The purpose moves the machine's place there, and picks the
 * narration. */
typedef enum {
    FOR_NOTHING,
    FOR_START,
    FOR_LOOP,
    FOR_PUSH_TEST,
    FOR_TRIPLE_TEST,
    FOR_PAIR_TEST,
    FOR_INNER_TEST,
    FOR_STACK_TEST,
    FOR_PUSH,
    FOR_POP,
    FOR_LEFT,
    FOR_RIGHT,
    FOR_INNER_START,
    FOR_INNER_RIGHT,
    FOR_HALF_MOVE, /* changes one of a pair of variables; the next line changes the other */
    FOR_EMIT,
    FOR_INNER_VISIT,
    FOR_NEXT_CELL,
    FOR_POINTER,
    FOR_WRITE,
    FOR_RELEASE,
    FOR_REMAINDER,
    FOR_REGAIN,
    FOR_READ_TOP,
    FOR_STOP,
} Purpose;

/* The node that a line is about. NODE stands for (x,y) and INNER for (p,q). */
typedef enum { AT_NODE, AT_LEFT, AT_LEFT_LEFT, AT_INNER, AT_INNER_LEFT } Focus;

typedef struct {
    const char *text;
    const char *target;  /* what is assigned, or the left side of a test */
    const char *formula; /* the value, the right side of a test, or the visited labels */
    const char *parts;   /* in a line that emits, the parts of the sum that are not on the stack */
    Operation operation;
    Purpose purpose;
    Focus focus;
    int jump; /* the line after a false test, an `end` or an `else` */
} Line;

typedef enum {
    COUNT_STEPS,
    COUNT_PUSHES,
    COUNT_POPS,
    COUNT_TESTS,
    COUNT_ASSIGNMENTS,
    COUNT_EMITTED,
    COUNT_VISITED, /* the nodes visited, in Algorithms 1 to 3 */
    COUNT_EVENTS,  /* steps that push, pop or visit */
    COUNTER_COUNT,
} Counter;

/* A total over a whole run: whole * p(n) + restricted * p^(ratio)(n) + constant. */
typedef struct {
    int whole;
    int restricted;
    int constant;
} Total;

typedef struct {
    int first;
    int last;
} LineRange;

typedef struct {
    int number;
    int ratio; /* pushes (x,y) when ratio * x <= y */
    bool uses_array;
    int line_count;
    const Line *lines;         /* indexed by line number */
    LineRange live[VAR_COUNT]; /* the lines after which each variable means something */
    Total steps, tests, assignments;
} Program;

const Program *program_get(int algorithm);
bool line_takes_step(const Line *line);
bool line_is_test(const Line *line);
bool line_sets_cell(const Line *line);
bool line_reads_cell(const Line *line);

/* The first variable that the line sets or tests. For a[k] it is k, which names the cell. */
Variable line_variable(const Line *line);
bool program_has_variable(const Program *program, Variable variable);

int program_indent(const Program *program, int line);

/* program_total gives the closed form of a counter from COUNT_STEPS to COUNT_EMITTED, and
 * program_predict gives its value at n. */
Total program_total(const Program *program, Counter counter);
uint64_t program_predict(const Program *program, Counter counter, int n);

#endif
