#include "ui/export/worksheet.h"

#include <stdlib.h>
#include <string.h>

#include "tree/count.h"
#include "tree/seek.h"
#include "ui/base/memory.h"
#include "ui/figure/node_row.h"
#include "ui/words/notation.h"

/* C leaves the order of a call's arguments open, so no expression here rolls the dice twice. */

enum { TREE_ROWS = 19, TRACE_ROWS = 10, NODE_WIDTH = 12, STACK_WIDTH = 32, SUM_WIDTH = 22 };

static void write_tree(const Worksheet *sheet, Random *random) {
    Figure figure = {0};
    sheet_choose_tree(&figure, sheet->n, TREE_ROWS, random);
    sheet_choose_blanks(&figure, figure.count / 2, random);
    if (sheet->answers) {
        for (int i = 0; i < figure.count; i++) {
            figure.nodes[i].marks &= ~(unsigned)MARK_BLANK;
        }
    }
    sheet_write_tree(sheet, &figure);
    figure_free(&figure);
}

static void write_cell(FILE *out, const char *text, int width) {
    text_write(out, text, true);
    fprintf(out, "%*s", larger(width - text_width(text, true), 1), "");
}

static void write_blank_cell(FILE *out, int width) {
    enum { GAP = 2 };
    for (int i = 0; i < width - GAP; i++) {
        fputc('_', out);
    }
    fprintf(out, "%*s", GAP, "");
}

static void write_event(const Machine *machine, bool blank_node, bool blank_rest, FILE *out) {
    Composition emitted;
    const bool emits = machine_emitted(machine, &emitted);
    const char *event = machine_line(machine)->purpose == FOR_PUSH ? "push" : "pop";
    fprintf(out, "  %-7s", emits ? "emit" : event);
    if (blank_node) {
        write_blank_cell(out, NODE_WIDTH);
    } else {
        write_cell(out, notation_label(machine_current(machine).label).chars, NODE_WIDTH);
    }
    if (blank_rest) {
        write_blank_cell(out, STACK_WIDTH + 1);
        fputs(emits ? "______________________\n" : "-\n", out);
    } else {
        write_cell(out, node_row_spell_stack(machine, STACK_WIDTH - 1).chars, STACK_WIDTH + 1);
        text_write_wrapped(out, emits ? notation_parts(&emitted, 0, SUM_WIDTH).chars : "-",
                           PAPER_WIDTH, true);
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

/* Gives the sum and the stack that the rows start from, as the table may shorten a deep stack. */
static Text starting_point(const Machine *machine) {
    Composition last;
    if (!machine_emitted(machine, &last)) {
        return (Text){0};
    }
    return text_of("It has just emitted %s\nand its stack is %s\n",
                   notation_parts(&last, 0, PAPER_WIDTH).chars,
                   node_row_spell_stack(machine, 3 * PAPER_WIDTH).chars);
}

static bool has_shorthand(const char *text) {
    return strchr(text, '*') || strstr(text, "..") || strstr(text, "×") || strstr(text, "…");
}

static void write_trace(const Worksheet *sheet, Random *random) {
    const uint64_t leaves = count_partitions(sheet->n);
    const uint64_t emitted_before =
        leaves > TRACE_ROWS / 2 ? random_below(random, leaves - TRACE_ROWS / 2) : 0;
    Machine machine;
    machine_start(&machine, sheet->n, sheet->algorithm);
    seek_count(&machine, COUNT_EMITTED, emitted_before);
    const Text start = starting_point(&machine);
    Buffer rows;
    FILE *out = buffer_open(&rows);
    fprintf(out, "\n  %-7s%-*s%-*s%s\n", "Event", NODE_WIDTH, "Node", STACK_WIDTH + 1,
            "Stack after it", "Sum");
    for (int row = 0; row < TRACE_ROWS && next_event(&machine); row++) {
        enum { GIVES_NODE, GIVES_REST, GIVES_NEITHER, KINDS_OF_ROW };
        const uint64_t kind = random_below(random, KINDS_OF_ROW);
        /* The first row is a worked example, unless it is the only one. */
        const bool is_example = row == 0 && leaves > 1;
        const bool asked = !sheet->answers && !is_example;
        write_event(&machine, asked && kind != GIVES_NODE, asked && kind != GIVES_REST, out);
    }
    buffer_close(&rows);
    paper_say(
        sheet->paper,
        text_of("\n2. Follow Algorithm %d. Each row is its next push, pop or emission.\n"
                "A leaf emits its own x, after each x where the path to it went left.\n%s",
                sheet->algorithm,
                has_shorthand(start.chars) || has_shorthand(rows.bytes)
                    ? "3*1 is 1+1+1, 3*[1,..] three such nodes, and a leading .. is left unsaid."
                    : ""));
    paper_say(sheet->paper, start);
    paper_rows(sheet->paper, rows.bytes);
    free(rows.bytes);
}

static void add_count(Text *questions, const Worksheet *sheet, Text question, uint64_t answer) {
    text_add(questions, "\n%s %s", question.chars,
             sheet->answers ? text_of("%" PRIu64, answer).chars : "________");
}

static void write_counts(const Worksheet *sheet, Random *random) {
    const int n = sheet->n;
    const int rival = sheet_choose_rival(sheet->algorithm, random);
    const int least = 2 + (int)random_below(random, (uint64_t)larger(1, n / 2 - 1));
    const uint64_t without_small = count_leaves((Label){least, n - least});
    Text questions = {0};
    paper_say(sheet->paper, text_of("\n3. Predict the counts, then check them with partree."));
    sheet_write_formulas(sheet, n);
    if (sheet->answers) {
        paper_say(sheet->paper, text_of("A student may write p(%d) for d.", n - 1));
    } else {
        paper_say(
            sheet->paper,
            text_of("If you need a value that is not here, answer with its name, such as p(%d).",
                    n + 1));
    }
    add_count(&questions, sheet, text_of("a) How many nodes has the strict binary tree of %d?", n),
              2 * count_partitions(n) - 1);
    add_count(&questions, sheet, text_of("b) How many does Algorithm %d push?", sheet->algorithm),
              program_predict(program_get(sheet->algorithm), COUNT_PUSHES, n));
    add_count(&questions, sheet, text_of("c) How many does Algorithm %d push?", rival),
              program_predict(program_get(rival), COUNT_PUSHES, n));
    add_count(&questions, sheet,
              text_of("d) How many ascending compositions of %d start with a 1?", n),
              count_partitions(n - 1));
    if (without_small <= TRACE_ROWS) { /* few enough to list by hand */
        add_count(&questions, sheet, text_of("e) How many have no part below %d?", least),
                  without_small);
    }
    paper_say(sheet->paper, questions);
}

void worksheet_write(const Worksheet *sheet) {
    Random random = {sheet->seed};
    sheet_begin(sheet, text_of("%s: ascending compositions of %d (sheet %" PRIu64 ")",
                               sheet->answers ? "Answers" : "Worksheet", sheet->n, sheet->seed));
    write_tree(sheet, &random);
    write_trace(sheet, &random);
    write_counts(sheet, &random);
}
