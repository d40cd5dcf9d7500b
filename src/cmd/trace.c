#include <strings.h>

#include "src/cmd/commands.h"
#include "tree/seek.h"
#include "ui/base/geometry.h"
#include "ui/system/output.h"

/* How a list of labels, or of parts, is punctuated. */
typedef struct {
    const char *before, *after, *between;
} Punctuation;

static int write_labels(const Label *labels, int count, Punctuation marks) {
    int width = 0;
    for (int i = 0; i < count; i++) {
        width += output_print("%s%s%d,%d%s", i ? marks.between : "", marks.before, labels[i].x,
                              labels[i].y, marks.after);
    }
    return width;
}

static int write_stack(const Machine *machine, Punctuation marks) {
    Label labels[TREE_MAX_N];
    for (int i = 0; i < machine->depth; i++) {
        labels[i] = machine->stack[i].label;
    }
    return write_labels(labels, machine->depth, marks);
}

static int write_visited(const Machine *machine, Punctuation marks) {
    Label labels[MAX_VISITS_A_STEP];
    const int count = machine_visited(machine, labels);
    return write_labels(labels, count, marks);
}

static bool write_emitted(const Machine *machine, Punctuation marks) {
    Composition emitted;
    if (!machine_emitted(machine, &emitted)) {
        return false;
    }
    for (int i = 0; i < emitted.count; i++) {
        output_print("%s%d", i ? marks.between : marks.before, emitted.parts[i]);
    }
    fputs(marks.after, standard_output());
    return true;
}

static const Counter totals[] = {COUNT_EMITTED, COUNT_PUSHES, COUNT_POPS, COUNT_TESTS,
                                 COUNT_ASSIGNMENTS};
static const char *const total_names[] = {"rank", "pushes", "pops", "tests", "assignments"};

static void write_jsonl(const Machine *machine) {
    const Punctuation array = {"[", "]", ","};
    output_print("{\"step\":%" PRIu64 ",\"line\":%d,\"stack\":[", machine->count[COUNT_STEPS],
                 machine->line);
    write_stack(machine, array);
    output_print("],\"visited\":[");
    write_visited(machine, array);
    output_print("],\"emitted\":");
    if (!write_emitted(machine, array)) {
        output_print("null");
    }
    for (int i = 0; i < LENGTH(totals); i++) {
        output_print(",\"%s\":%" PRIu64, total_names[i], machine->count[totals[i]]);
    }
    output_print("}\n");
}

static void head_csv(const Machine *machine) {
    (void)machine;
    output_print("step,line,stack,visited,emitted");
    for (int i = 0; i < LENGTH(totals); i++) {
        output_print(",%s", total_names[i]);
    }
    output_print("\n");
}

static void write_csv(const Machine *machine) {
    const Punctuation pairs = {"(", ")", " "};
    output_print("%" PRIu64 ",%d,\"", machine->count[COUNT_STEPS], machine->line);
    write_stack(machine, pairs);
    output_print("\",\"");
    write_visited(machine, pairs);
    output_print("\",");
    write_emitted(machine, (Punctuation){"", "", "+"});
    for (int i = 0; i < LENGTH(totals); i++) {
        output_print(",%" PRIu64, machine->count[totals[i]]);
    }
    output_print("\n");
}

enum { STATEMENT_WIDTH = 29, NUMBER_WIDTH = 6 };

static int number_width(const Machine *machine) {
    return larger(NUMBER_WIDTH, (int)text_of("%" PRIu64, machine_last_step(machine)).length);
}

static void head_table(const Machine *machine) {
    const int width = number_width(machine);
    output_print("%*s line  %-*s %*s %*s  stack; visits; emission\n", width, "step",
                 STATEMENT_WIDTH, "statement", width, "pushes", width, "pops");
}

static void write_table(const Machine *machine) {
    const int width = number_width(machine);
    const Line *line = machine_line(machine);
    const char *outcome = machine->outcome ? ": yes" : ": no";
    const Text statement = text_of("%s%s", line->text, line_is_test(line) ? outcome : "");
    const int padding = STATEMENT_WIDTH - text_width(statement.chars, true);
    output_print("%*" PRIu64 " %4d  ", width, machine->count[COUNT_STEPS], machine->line);
    text_write(standard_output(), statement.chars, true);
    output_print(" %*" PRIu64 " %*" PRIu64 "  ", width + padding, machine->count[COUNT_PUSHES],
                 width, machine->count[COUNT_POPS]);
    if (write_stack(machine, (Punctuation){"[", "]", " "}) == 0) {
        output_print("-");
    }
    if (line->operation == OP_VISIT_NODES) {
        output_print("; visits ");
        write_visited(machine, (Punctuation){"(", ")", " "});
    }
    write_emitted(machine, (Punctuation){"; emits ", "", "+"});
    output_print("\n");
}

typedef struct {
    const char *name;
    void (*head)(const Machine *machine);
    void (*row)(const Machine *machine);
} TraceFormat;

static const TraceFormat *find_format(const char *name, Text *error) {
    static const TraceFormat formats[] = {{"table", head_table, write_table},
                                          {"csv", head_csv, write_csv},
                                          {"jsonl", NULL, write_jsonl}};
    for (int i = 0; i < LENGTH(formats); i++) {
        if (!name || strcasecmp(name, formats[i].name) == 0) {
            return &formats[i];
        }
    }
    *error = text_of("--format is '%s'; give table, csv or jsonl", text_printable(name).chars);
    return NULL;
}

Status cmd_trace(const Arguments *arguments, Text *error) {
    int n = 0;
    int algorithm = 1;
    Each each = EACH_STEP;
    uint64_t from = 1;
    uint64_t count = UINT64_MAX;
    const TraceFormat *format = find_format(arguments->values[OPT_FORMAT], error);
    if (!format || !arguments_n(arguments, 1, TREE_MAX_N, &n, error) ||
        !arguments_int(arguments, OPT_ALGORITHM, 1, ALGORITHM_COUNT, &algorithm, error) ||
        !arguments_each(arguments, &each, error) ||
        !arguments_number(arguments, OPT_FROM, 1,
                          program_predict(program_get(algorithm), COUNT_STEPS, n), &from, error) ||
        !arguments_number(arguments, OPT_COUNT, 0, UINT64_MAX, &count, error)) {
        return STATUS_WRONG_CALL;
    }
    Machine machine;
    machine_start(&machine, n, algorithm);
    seek_step(&machine, from - 1);
    if (format->head) {
        format->head(&machine);
    }
    for (; count > 0 && !output_has_failed() && each_next(&machine, each); count--) {
        format->row(&machine);
    }
    return STATUS_OK;
}
