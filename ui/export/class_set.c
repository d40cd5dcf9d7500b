#include "ui/export/class_set.h"

#include <inttypes.h>
#include <string.h>

#include "tree/count.h"
#include "ui/export/snapshot.h"
#include "ui/figure/node_row.h"
#include "ui/panes/sum.h"
#include "ui/tasks/exercise.h"
#include "ui/words/notation.h"

enum { TREE_ROWS = 15, BLANKS = 8, TESTS = 4, EVENTS = 10, OTHER_NS = 12 };

/* All that one sheet asks. Its trace and its counts are in other trees than its picture. */
typedef struct {
    const Worksheet *set;
    Figure figure;
    Label tested[TESTS];
    Machine start, end; /* of the trace */
    Text events;        /* the moves from `start` to `end`, as the key gives them */
    int counted_n;
    int rival; /* the other algorithm whose pushes are counted */
} Sheet;

static bool is_blank_in_tree(const Sheet *sheet, Label label) {
    for (int i = 0; i < sheet->figure.count; i++) {
        if (sheet->figure.nodes[i].marks & MARK_BLANK &&
            label_equal(sheet->figure.nodes[i].node.label, label)) {
            return true;
        }
    }
    return false;
}

static void draw_tree(Sheet *sheet, Random *random) {
    Figure *figure = &sheet->figure;
    sheet_choose_tree(figure, sheet->set->n, TREE_ROWS, random);
    const uint64_t leaves = count_partitions(figure->n);
    sheet_choose_blanks(figure, leaves > BLANKS ? BLANKS : (int)leaves - 1, random);
}

/*
 * Chooses a trace by the seed. Returns true if it will do: it is at another n than the picture, has
 * pushes and a pop, ends in a sum, and starts on a stack that gives away no blank of the picture.
 */
static bool try_trace(Sheet *sheet, uint64_t seed) {
    const int algorithm = sheet->set->algorithm;
    const Exercise exercise = exercise_draw((Exercise){TASK_WALK, .algorithm = algorithm}, seed);
    Attempt attempt;
    attempt_start(&attempt, &exercise);
    const Machine *start = &sheet->start;
    sheet->start = attempt.question.before;
    sheet->end = sheet->start;
    sheet->events = (Text){0};
    for (int i = 0; i < EVENTS; i++) {
        question_find(&attempt.question, &sheet->end, ASK_MOVE, TREE_BINARY);
        sheet->end = attempt.question.after;
        text_add(&sheet->events, "%s%s", i ? "; " : "",
                 question_answer(&attempt.question, ANY_WIDTH).chars);
    }
    for (int i = 0; i < start->depth; i++) {
        if (is_blank_in_tree(sheet, start->stack[i].label)) {
            return false;
        }
    }
    return exercise.n != sheet->set->n && start->depth > 0 &&
           machine_line(&sheet->end)->purpose == FOR_EMIT &&
           sheet->end.count[COUNT_PUSHES] >= start->count[COUNT_PUSHES] + 2 &&
           sheet->end.count[COUNT_POPS] > start->count[COUNT_POPS];
}

static void draw_trace(Sheet *sheet, Random *random) {
    bool will_do = false;
    while (!will_do) {
        will_do = try_trace(sheet, random_below(random, UINT64_MAX));
    }
}

/* Chooses a label near the border of the push rule. In Algorithm 1 only a leaf is not pushed. */
static Label draw_label(int ratio, bool pushed, Random *random) {
    const int x = 2 + (int)random_below(random, 8);
    const int offset = (int)random_below(random, 3);
    if (pushed) {
        return (Label){x, ratio * x + offset};
    }
    return (Label){x, ratio == 1 ? 0 : larger(x, ratio * x - 1 - offset)};
}

/* The events are searched as text, so 2,1 counts as printed where they hold 2,12. An exact search
 * would accept other labels, and the keys would no longer fit sheets that have been printed. */
static bool is_printed_or_asked(const Sheet *sheet, int earlier_tests, Label label) {
    bool found = is_blank_in_tree(sheet, label) ||
                 strstr(sheet->events.chars, text_of(" %d,%d", label.x, label.y).chars);
    for (int i = 0; i < earlier_tests; i++) {
        found = found || label_equal(sheet->tested[i], label);
    }
    for (int i = 0; i < sheet->start.depth; i++) {
        found = found || label_equal(sheet->start.stack[i].label, label);
    }
    return found;
}

static Label draw_unused_label(const Sheet *sheet, int earlier_tests, bool pushed, Random *random) {
    enum { MOST_TRIES = 50 };
    for (int tries = 1;; tries++) {
        Label label = draw_label(sheet->start.program->ratio, pushed, random);
        /* A large piece of a tree can have used up the small leaves. */
        if (tries > MOST_TRIES && label.y == 0) {
            label.x += tries;
        }
        if (!is_printed_or_asked(sheet, earlier_tests, label)) {
            return label;
        }
    }
}

static void draw_tests(Sheet *sheet, Random *random) {
    /* Each test has a bit, set for yes. The answers are neither all yes nor all no. */
    const uint64_t answers = 1 + random_below(random, (1 << TESTS) - 2);
    for (int i = 0; i < TESTS; i++) {
        const bool pushed = (answers >> i) & 1;
        sheet->tested[i] = draw_unused_label(sheet, i, pushed, random);
    }
}

static void draw_sheet(Sheet *sheet, int number) {
    const Worksheet *set = sheet->set;
    Random random = {random_seed_of(text_of("%" PRIu64 " %d", set->seed, number).chars)};
    draw_tree(sheet, &random);
    draw_trace(sheet, &random);
    draw_tests(sheet, &random);
    const int offset = 1 + (int)random_below(&random, OTHER_NS);
    if (set->n + OTHER_NS <= TREE_MAX_N) {
        sheet->counted_n = larger(set->n, OTHER_NS / 2) + offset;
    } else {
        sheet->counted_n = set->n - offset;
    }
    sheet->rival = sheet_choose_rival(set->algorithm, &random);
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

static void write_trace(const Sheet *sheet) {
    const Paper *paper = sheet->set->paper;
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
            EVENTS, start->program->uses_array ? " A cell in ( ) is not in use." : ""));
    for (int row = 1; row <= EVENTS / 2; row++) {
        text_add(&rows, "%4d %s%6d %s\n", row, blank, row + EVENTS / 2, blank);
    }
    paper_rows(paper, rows.chars);
    paper_say(paper,
              text_of(start->program->uses_array ? "\nThen the cells in use hold %s and k is ____"
                                                 : "\nThen the stack is %s",
                      blank));
}

static void write_sheet(const Sheet *sheet, int number) {
    const Worksheet *set = sheet->set;
    Text tests = {0};
    sheet_begin(set, text_of("Worksheet: ascending compositions of %d (set %" PRIu64 ", sheet %d)",
                             set->n, set->seed, number));
    sheet_write_tree(set, &sheet->figure);
    paper_say(set->paper,
              text_of("\n2. Does Algorithm %d push a node with this label? Write yes or no.",
                      set->algorithm));
    for (int i = 0; i < TESTS; i++) {
        text_add(&tests, "   %s ______%s", LABEL(sheet->tested[i]), i + 1 < TESTS ? "" : "\n");
    }
    paper_rows(set->paper, tests.chars);
    write_trace(sheet);
    paper_say(set->paper, text_of("\n4. Predict the counts for n = %d.", sheet->counted_n));
    sheet_write_formulas(set, sheet->counted_n);
    paper_say(set->paper, text_of("a) How many nodes has the tree? ________\n"
                                  "b) How many does Algorithm %d push? ________\n"
                                  "c) How many does Algorithm %d push? ________",
                                  set->algorithm, sheet->rival));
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

static void write_key(const Sheet *sheet, int number) {
    const Machine *end = &sheet->end;
    const int n = sheet->counted_n;
    Composition last;
    machine_emitted(end, &last);
    Text key = text_of("\nSheet %d\n1.%s\n2.", number, blanks_by_rows(&sheet->figure).chars);
    for (int i = 0; i < TESTS; i++) {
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
    paper_say(sheet->set->paper, key);
}

void class_set_write(const Worksheet *set, int copies) {
    Sheet sheet = {.set = set};
    if (set->answers) {
        paper_begin_sheet(
            set->paper,
            text_of("Answers: ascending compositions of %d, Algorithm %d (set %" PRIu64 ")", set->n,
                    set->algorithm, set->seed),
            true);
        paper_say(set->paper, text_of("The labels of part 1 go row by row, from left to right."));
    }
    for (int number = 1; number <= copies; number++) {
        draw_sheet(&sheet, number);
        if (set->answers) {
            write_key(&sheet, number);
        } else {
            write_sheet(&sheet, number);
        }
    }
    figure_free(&sheet.figure);
}
