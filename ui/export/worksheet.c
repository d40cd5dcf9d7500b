#include "ui/export/worksheet.h"

#include <stdlib.h>
#include <string.h>

#include "tree/count.h"
#include "tree/seek.h"
#include "ui/base/memory.h"
#include "ui/figure/node_row.h"
#include "ui/words/notation.h"

/* C leaves the order of a call's arguments open, so no expression here rolls the dice twice. */

enum { TREE_ROWS = 19, TRACE_ROWS = 10, STACK_WIDTH = 32, SUM_WIDTH = 22 };

static void write_tree(const Worksheet *sheet, Random *random, FILE *out) {
    Figure figure = {0};
    sheet_choose_tree(&figure, sheet->n, TREE_ROWS, random);
    for (int left = figure.count / 2, i = 1; i < figure.count; i++) {
        if (random_below(random, (uint64_t)(figure.count - i)) < (uint64_t)left) {
            figure.nodes[i].marks = sheet->answers ? 0 : MARK_BLANK;
            left--;
        }
    }
    fputs(sheet->answers ? "1. The tree, with all its labels.\n"
                         : "1. Fill in each _,_ in the tree.\n",
          out);
    sheet_write_tree(&figure, out);
    figure_free(&figure);
}

static void write_cell(FILE *out, const char *text, int width, bool blank) {
    const int used = blank ? width - 2 : text_width(text, true);
    for (int i = 0; blank && i < used; i++) {
        fputc('_', out);
    }
    text_write(out, blank ? "" : text, true);
    fprintf(out, "%*s", larger(width - used, 1), "");
}

static void write_event(const Machine *machine, bool blank_node, bool blank_rest, FILE *out) {
    Composition emitted;
    const bool emits = machine_emitted(machine, &emitted);
    const char *event = machine_line(machine)->purpose == FOR_PUSH ? "push" : "pop";
    fprintf(out, "  %-7s", emits ? "emit" : event);
    write_cell(out, notation_label(machine_current(machine).label).chars, 12, blank_node);
    if (blank_rest) {
        write_cell(out, "", STACK_WIDTH + 1, true);
        fputs(emits ? "______________________\n" : "-\n", out);
    } else {
        write_cell(out,
                   node_row_spell(machine->stack, machine->depth, machine, STACK_WIDTH - 1).chars,
                   STACK_WIDTH + 1, false);
        sheet_say(out, emits ? notation_parts(&emitted, 0, SUM_WIDTH) : text_of("-"));
    }
}

static bool next_event(Machine *machine) {
    while (machine_step(machine)) {
        if (machine_has_moved(machine)) {
            return true;
        }
    }
    return false;
}

/* The table may have to shorten a deep stack, so this gives all that the rows follow from. */
static void write_starting_point(const Machine *machine, FILE *out) {
    Composition last;
    if (machine_emitted(machine, &last)) {
        sheet_say(
            out,
            text_of(
                "It has just emitted %s\nand its stack is %s",
                notation_parts(&last, 0, SHEET_WIDTH).chars,
                node_row_spell(machine->stack, machine->depth, machine, 3 * SHEET_WIDTH).chars));
    }
    fputc('\n', out);
}

static void write_rows(const Worksheet *sheet, Random *random, FILE *out) {
    const uint64_t leaves = count_partitions(sheet->n);
    const uint64_t done =
        leaves > TRACE_ROWS / 2 ? random_below(random, leaves - TRACE_ROWS / 2) : 0;
    Machine machine;
    machine_start(&machine, sheet->n, sheet->algorithm);
    seek_count(&machine, COUNT_EMITTED, done);
    write_starting_point(&machine, out);
    fprintf(out, "  %-7s%-12s%-*s%s\n", "Event", "Node", STACK_WIDTH + 1, "Stack after it", "Sum");
    for (int row = 0; row < TRACE_ROWS && next_event(&machine); row++) {
        const uint64_t roll = random_below(random, 3);
        const bool asked = !sheet->answers && (row > 0 || leaves == 1);
        write_event(&machine, asked && roll != 0, asked && roll != 1, out);
    }
}

static void write_trace(const Worksheet *sheet, Random *random, FILE *out) {
    Buffer rows;
    write_rows(sheet, random, buffer_open(&rows));
    buffer_close(&rows);
    fprintf(out, "\n2. Follow Algorithm %d. Each row is its next push, pop or emission.\n",
            sheet->algorithm);
    fputs("A leaf emits its own x, after each x where the path to it went left.\n", out);
    if (strchr(rows.bytes, '*') || strstr(rows.bytes, "..")) {
        fputs("3*1 is 1+1+1, 3*[1,..] three such nodes, and a leading .. is left unsaid.\n", out);
    }
    fputs(rows.bytes, out);
    free(rows.bytes);
}

static void ask_count(const Worksheet *sheet, char letter, Text question, uint64_t answer,
                      FILE *out) {
    sheet_say(out, text_of("%c) %s %s", letter, question.chars,
                           sheet->answers ? text_of("%" PRIu64, answer).chars : "________"));
}

static void write_counts(const Worksheet *sheet, Random *random, FILE *out) {
    const int n = sheet->n;
    const int ratio = program_get(sheet->algorithm)->ratio;
    const int rival = 1 + (ratio + (int)random_below(random, 2)) % 3;
    const int least = 2 + (int)random_below(random, (uint64_t)larger(1, n / 2 - 1));
    const uint64_t pushes = program_predict(program_get(sheet->algorithm), COUNT_PUSHES, n);
    fputs("\n3. Predict the counts, then check them with partree.\n", out);
    sheet_write_formulas(n, out);
    sheet_say(
        out,
        text_of(sheet->answers
                    ? "A student may write p(%d) for d."
                    : "If you need a value that is not here, answer with its name, such as p(%d).",
                sheet->answers ? n - 1 : n + 1));
    fputc('\n', out);
    ask_count(sheet, 'a', text_of("How many nodes has the strict binary tree of %d?", n),
              2 * count_partitions(n) - 1, out);
    ask_count(sheet, 'b', text_of("How many does Algorithm %d push?", sheet->algorithm), pushes,
              out);
    ask_count(sheet, 'c', text_of("How many does Algorithm %d push?", rival),
              program_predict(program_get(rival), COUNT_PUSHES, n), out);
    ask_count(sheet, 'd', text_of("How many ascending compositions of %d start with a 1?", n),
              count_partitions(n - 1), out);
    if (count_leaves((Label){least, n - least}) <= TRACE_ROWS) { /* few enough to list by hand */
        ask_count(sheet, 'e', text_of("How many have no part below %d?", least),
                  count_leaves((Label){least, n - least}), out);
    }
}

void worksheet_write(const Worksheet *sheet, FILE *out) {
    Random random = {sheet->seed};
    fprintf(out, "%s: ascending compositions of %d (sheet %" PRIu64 ")\n",
            sheet->answers ? "Answers" : "Worksheet", sheet->n, sheet->seed);
    sheet_write_rule(sheet, out);
    write_tree(sheet, &random, out);
    write_trace(sheet, &random, out);
    write_counts(sheet, &random, out);
}
