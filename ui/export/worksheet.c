#include "ui/export/worksheet.h"

#include <inttypes.h>

#include "tree/count.h"
#include "ui/figure/legend.h"
#include "ui/figure/node_row.h"
#include "ui/panes/sum.h"
#include "ui/words/notation.h"

static const char *tree_instruction(const Paper *paper, const Figure *figure) {
    if (figure_find_marked(figure, MARK_BLANK) == NO_NODE) {
        return "This tree has no label to fill in";
    }
    return paper->html ? "Fill in each empty node of the tree" : "Fill in each _,_ in the tree";
}

static void write_tree(const Paper *paper, const Figure *figure) {
    Legend legend = {0};
    legend_add_stub(&legend, figure);
    paper_say(paper, text_of("\n1. %s.", tree_instruction(paper, figure)));
    paper_say(paper, text_of("Node x,y takes the part x and leaves y to split.\n"
                             "Its left child is x,y-x if 2x ≤ y, and else y,0.\n"
                             "Its right child is x+1,y-1 if x+2 ≤ y, and else x+y,0."));
    if (legend.count > 0) {
        paper_say(paper, text_of("This is a piece of the tree of %d.\n"
                                 "The number %s %s tells how many leaves are not drawn there.",
                                 figure->n, paper->html ? "under" : "in",
                                 paper->html ? "a triangle" : legend.entries[0].glyph));
    } else if (node_arrival(figure->nodes[0].node) > 1) {
        paper_say(paper, text_of("This is a piece of the tree of %d.", figure->n));
    }
    paper_tree(paper, figure);
}

static void write_tests(const Paper *paper, const Sheet *sheet) {
    Text tests = {0};
    paper_say(paper, text_of("\n2. Does Algorithm %d push a node with this label? Write yes or no.",
                             sheet->set->algorithm));
    for (int i = 0; i < SHEET_TESTS; i++) {
        text_add(&tests, "   %s ______", LABEL(sheet->tested[i]));
    }
    paper_rows(paper, text_of("%s\n", tests.chars).chars);
}

static void write_array(const Paper *paper, const Machine *machine) {
    Scene scene = {.machine = *machine};
    Canvas canvas = {0};
    pane_sum(canvas_reset(&canvas, PAPER_WIDTH, SUM_ROWS - 1, !paper->html), &scene);
    /*
     * The pane's first row would say which sum this is, and its last what needed no push, so both
     * are left out.
     */
    paper_cells(paper, &(Canvas){.width = canvas.width,
                                 .height = canvas.height - 2,
                                 .cells = &canvas.cells[canvas.width]});
    canvas_free(&canvas);
}

static void write_trace(const Paper *paper, const Sheet *sheet) {
    const Machine *start = &sheet->start;
    const char *blank = "______________________________";
    Text rows = text_of("\n");
    Composition last;
    machine_emitted(start, &last);
    paper_say(paper, text_of("\n3. Algorithm %d is at work on the tree of %d. It has just emitted "
                             "%s, and its stack is %s%s",
                             start->program->number, machine_n(start),
                             notation_parts(&last, 0, ANY_WIDTH).chars,
                             node_row_spell_stack(start, PAPER_WIDTH).chars,
                             start->program->uses_array ? ", kept in the array:" : "."));
    if (start->program->uses_array) {
        write_array(paper, start);
    }
    paper_say(
        paper,
        text_of(
            "Write its next %d moves. Each is push x,y or pop x,y or the sum that is emitted. "
            "A node is popped once all on its left is emitted. A leaf emits its own x, after each "
            "x where the path to it went left.%s",
            SHEET_EVENTS, start->program->uses_array ? " A cell in ( ) is not in use." : ""));
    for (int row = 1; row <= SHEET_EVENTS / 2; row++) {
        text_add(&rows, "%4d %s%6d %s\n", row, blank, row + SHEET_EVENTS / 2, blank);
    }
    paper_rows(paper, rows.chars);
    paper_say(paper,
              text_of(start->program->uses_array ? "\nThen the cells in use hold %s and k is ____"
                                                 : "\nThen the stack is %s",
                      blank));
}

static void write_counts(const Paper *paper, const Sheet *sheet) {
    static const int below_n[] = {0, 2, 3, 5};
    const int n = sheet->counted_n;
    Text values = {0};
    paper_say(paper, text_of("\n4. Predict the counts for n = %d.", n));
    paper_say(paper,
              text_of("With p(n) sums in all, Algorithm 1 pushes p(n)-1 nodes. Pushing only "
                      "if 2x ≤ y saves p(n-2) of these; only if 3x ≤ y, a further p(n-3)-p(n-5)."));
    for (int i = 0; i < LENGTH(below_n); i++) {
        text_add(&values, "%sp(%d) = %" PRIu64, i ? ", " : "", n - below_n[i],
                 count_partitions(n - below_n[i]));
    }
    paper_say(paper, values);
    paper_say(paper, text_of("a) How many nodes has the tree? ________\n"
                             "b) How many does Algorithm %d push? ________\n"
                             "c) How many does Algorithm %d push? ________",
                             sheet->set->algorithm, sheet->rival));
}

static void write_sheet(Paper *paper, const Sheet *sheet) {
    const Worksheet *set = sheet->set;
    const Text title =
        text_of("Worksheet: ascending compositions of %d (set %" PRIu64 ", sheet %d)", set->n,
                set->seed, sheet->number);
    paper_begin_sheet(paper, title, false);
    paper_say(paper,
              text_of("Algorithm %d: %s.    Name: __________________________", set->algorithm,
                      notation_rule(program_get(set->algorithm), TREE_BINARY).chars));
    write_tree(paper, &sheet->figure);
    write_tests(paper, sheet);
    write_trace(paper, sheet);
    write_counts(paper, sheet);
}

static Text blanks_by_rows(const Figure *figure) {
    Text text = {0};
    for (int level = 0; level <= figure->levels; level++) {
        for (int i = 0; i < figure->count; i++) {
            const FigureNode *node = &figure->nodes[i];
            if (node->level == level && node->marks & MARK_BLANK) {
                text_add(&text, " %d,%d", node->node.label.x, node->node.label.y);
            }
        }
    }
    return text;
}

static void write_key(const Paper *paper, const Sheet *sheet) {
    const Machine *end = &sheet->end;
    const int n = sheet->counted_n;
    Composition last;
    machine_emitted(end, &last);
    Text key = text_of("\nSheet %d\n1.%s\n2.", sheet->number, blanks_by_rows(&sheet->figure).chars);
    for (int i = 0; i < SHEET_TESTS; i++) {
        text_add(&key, " %s",
                 label_is_pushed(sheet->tested[i], end->program->ratio) ? "yes" : "no");
    }
    const Text state =
        end->program->uses_array
            ? text_of("cells in use %s, k = %d", notation_parts(&last, 0, ANY_WIDTH).chars,
                      end->variables.var[VAR_K])
            : text_of("stack %s", node_row_spell_stack(end, PAPER_WIDTH).chars);
    text_add(&key, "\n3. %s. Then: %s\n4. a) %" PRIu64 "  b) %" PRIu64 "  c) %" PRIu64,
             sheet->events.chars, state.chars, 2 * count_partitions(n) - 1,
             program_predict(end->program, COUNT_PUSHES, n),
             program_predict(program_get(sheet->rival), COUNT_PUSHES, n));
    paper_say(paper, key);
}

void worksheet_write(Paper *paper, const Worksheet *set, int copies, bool answers) {
    if (answers) {
        const Text title =
            text_of("Answers: ascending compositions of %d, Algorithm %d (set %" PRIu64 ")", set->n,
                    set->algorithm, set->seed);
        paper_begin_sheet(paper, title, true);
        paper_say(paper, text_of("The labels of part 1 go row by row, from left to right."));
    }
    for (int number = 1; number <= copies; number++) {
        Sheet sheet;
        sheet_choose(&sheet, set, number);
        if (answers) {
            write_key(paper, &sheet);
        } else {
            write_sheet(paper, &sheet);
        }
        figure_free(&sheet.figure);
    }
    paper_end(paper);
}
