#include <strings.h>

#include "src/cmd/commands.h"
#include "src/cmd/trace_table.h"
#include "tree/seek.h"
#include "ui/base/geometry.h"
#include "ui/system/output.h"

/* How a list of labels, or of parts, is punctuated. */
typedef struct {
    const char *before, *after, *between;
} Punctuation;

static void write_labels(const Label *labels, int count, Punctuation marks) {
    for (int i = 0; i < count; i++) {
        output_print("%s%s%d,%d%s", i ? marks.between : "", marks.before, labels[i].x, labels[i].y,
                     marks.after);
    }
}

static void write_stack(const Machine *machine, Punctuation marks) {
    Label labels[TREE_MAX_N];
    for (int i = 0; i < machine->depth; i++) {
        labels[i] = machine->stack[i].label;
    }
    write_labels(labels, machine->depth, marks);
}

static void write_visited(const Machine *machine, Punctuation marks) {
    Label labels[MAX_VISITS_A_STEP];
    const int count = machine_visited(machine, labels);
    write_labels(labels, count, marks);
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

static void head_csv(void) {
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

typedef enum { AS_TABLE, AS_CSV, AS_JSONL } TraceFormat;

static bool find_format(const char *name, TraceFormat *format, Text *error) {
    static const char *const names[] = {
        [AS_TABLE] = "table", [AS_CSV] = "csv", [AS_JSONL] = "jsonl"};
    for (int i = 0; i < LENGTH(names); i++) {
        if (!name || strcasecmp(name, names[i]) == 0) {
            *format = (TraceFormat)i;
            return true;
        }
    }
    return text_fail(error, "--format is '%s'; give table, csv or jsonl",
                     text_printable(name).chars);
}

Status cmd_trace(const Arguments *arguments, Text *error) {
    int n = 0;
    int algorithm = 1;
    Each each = EACH_STEP;
    uint64_t from = 1;
    uint64_t count = UINT64_MAX;
    TraceFormat format = AS_TABLE;
    if (!find_format(arguments->values[OPT_FORMAT], &format, error) ||
        !arguments_n(arguments, 1, TREE_MAX_N, &n, error) ||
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
    TraceTable table;
    if (format == AS_TABLE) {
        trace_table_begin(&table, &machine);
    } else if (format == AS_CSV) {
        head_csv();
    }
    for (; count > 0 && !output_has_failed() && each_next(&machine, each); count--) {
        if (format == AS_TABLE) {
            trace_table_row(&table, &machine);
        } else if (format == AS_CSV) {
            write_csv(&machine);
        } else {
            write_jsonl(&machine);
        }
    }
    return STATUS_OK;
}
