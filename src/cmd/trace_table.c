#include "src/cmd/trace_table.h"

#include <string.h>

#include "tree/seek.h"
#include "ui/base/geometry.h"
#include "ui/system/output.h"
#include "ui/words/notation.h"

/* No run gives a variable, or the depth of its stack, a negative value. */
enum { NO_VALUE = -1, GAP = 2 };

/* Algorithm 1 has one variable v, which the machine keeps in x and y. */
static bool is_v(const Machine *machine, Variable variable) {
    return machine->program->ratio == 1 && (variable == VAR_X || variable == VAR_Y);
}

/* A seek keeps only the live variables right. Any other still holds what it held when it was last
 * live, or has never been set. */
static int true_value(const Machine *machine, Variable variable) {
    if (machine_variable_is_live(machine, variable)) {
        return machine->variables.var[variable];
    }
    Machine then = *machine;
    return seek_previous_line(&then, machine->program->live[variable].last)
               ? then.variables.var[variable]
               : NO_VALUE;
}

static int statement_width(const Program *program) {
    int width = 0;
    for (int number = 1; number <= program->line_count; number++) {
        const Line *line = &program->lines[number];
        const int outcome = line_is_test(line) ? (int)strlen(": yes") : 0;
        width = larger(width, text_width(line->text, true) + outcome);
    }
    return width;
}

/* The width counts the blanks before the column. */
static int column_width(const Machine *machine, Variable variable) {
    const int digits = text_digits(machine_n(machine));
    if (variable == VAR_C) {
        return (int)strlen(" false");
    }
    return GAP + (is_v(machine, variable) ? digits + (int)strlen(",") + digits : digits);
}

void trace_table_begin(TraceTable *table, Machine *machine) {
    const Program *program = machine->program;
    const Text last_step = text_of("%" PRIu64, machine_last_step(machine));
    *table = (TraceTable){.step_width = larger((int)strlen("step"), (int)last_step.length),
                          .above.depth = NO_VALUE};
    int at = output_print("%*s line  %-*s", table->step_width, "step", statement_width(program),
                          "statement");
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        if (!program_has_variable(program, variable)) {
            continue;
        }
        machine->variables.var[variable] = true_value(machine, variable);
        table->above.variables.var[variable] = NO_VALUE;
        if (!is_v(machine, variable) || variable == VAR_X) {
            at += output_print("%*c", column_width(machine, variable),
                               is_v(machine, variable) ? 'v' : variable_name(variable));
            table->ends[variable] = at;
        }
    }
    table->last_column = at + GAP;
    output_print("%*s%s, or sum\n", GAP, "", program->uses_array ? "array" : "stack");
}

/* Returns the number of columns written. */
static int write_statement(const TraceTable *table, const Machine *machine) {
    const Line *line = machine_line(machine);
    int width = output_print("%*" PRIu64 " %4d  ", table->step_width, machine->count[COUNT_STEPS],
                             machine->line);
    text_write(standard_output(), line->text, true);
    width += text_width(line->text, true);
    if (line_is_test(line)) {
        width += output_print(": %s", machine->outcome ? "yes" : "no");
    }
    return width;
}

static bool variable_is_new(const Machine *machine, const Machine *above, Variable variable) {
    const int *now = machine->variables.var;
    const int *before = above->variables.var;
    return machine_variable_changed(machine, variable) || now[variable] != before[variable] ||
           (is_v(machine, variable) && now[VAR_Y] != before[VAR_Y]);
}

static Text value_of(const Machine *machine, Variable variable) {
    const int *var = machine->variables.var;
    if (variable == VAR_C) {
        return text_of("%s", var[VAR_C] ? "true" : "false");
    }
    return is_v(machine, variable) ? text_of("%d,%d", var[VAR_X], var[VAR_Y])
                                   : text_of("%d", var[variable]);
}

static bool stack_is_new(const Machine *machine, const Machine *above) {
    bool is_new = machine->depth != above->depth;
    for (int i = 0; i < machine->depth && !is_new; i++) {
        is_new = !label_equal(machine->stack[i].label, above->stack[i].label);
    }
    return is_new;
}

static void write_stack(const Machine *machine, int blanks) {
    output_print("%*s%s", blanks, "", machine->depth == 0 ? "empty" : "");
    for (int i = 0; i < machine->depth; i++) {
        const Label label = machine->stack[i].label;
        output_print("%s%d,%d", i ? " " : "", label.x, label.y);
    }
    output_print("\n");
}

/* The cells a[first..last]. There are none if `first` is 0. */
typedef struct {
    int first;
    int last;
} Cells;

static Cells new_cells(const Machine *machine, const Machine *above) {
    const Line *line = machine_line(machine);
    const int just_set = line_sets_cell(line) ? machine->variables.var[line_variable(line)] : 0;
    const int n = machine_n(machine);
    Cells cells = {0};
    for (int i = 1; i <= n; i++) {
        if (i == just_set || machine->variables.a[i] != above->variables.a[i]) {
            cells = (Cells){cells.first ? cells.first : i, i};
        }
    }
    return cells;
}

static void write_cells(const Machine *machine, Cells cells, int blanks) {
    output_print("%*sa[%d", blanks, "", cells.first);
    if (cells.last > cells.first) {
        output_print("..%d", cells.last);
    }
    output_print("] =");
    for (int i = cells.first; i <= cells.last; i++) {
        output_print(" %d", machine->variables.a[i]);
    }
    output_print("\n");
}

/* Ends a row that is written up to the column `at`. A sum and the stack, or a sum and cells, would
 * not fit side by side in 80 columns, so the sum comes first and the other goes under it. */
static void write_last_column(const TraceTable *table, const Machine *machine, int at) {
    Composition sum;
    if (machine_emitted(machine, &sum)) {
        output_print("%*semits %s\n", table->last_column - at, "",
                     notation_parts(&sum, 0, TEXT_CAPACITY).chars);
        at = 0;
    }
    const Cells cells = new_cells(machine, &table->above);
    if (cells.first > 0) {
        write_cells(machine, cells, table->last_column - at);
    } else if (!machine->program->uses_array && stack_is_new(machine, &table->above)) {
        write_stack(machine, table->last_column - at);
    } else if (at > 0) {
        output_print("\n");
    }
}

void trace_table_row(TraceTable *table, const Machine *machine) {
    int at = write_statement(table, machine);
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        if (table->ends[variable] > 0 && variable_is_new(machine, &table->above, variable)) {
            at +=
                output_print("%*s", table->ends[variable] - at, value_of(machine, variable).chars);
        }
    }
    write_last_column(table, machine, at);
    table->above = *machine;
}
