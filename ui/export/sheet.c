#include "ui/export/sheet.h"

#include <inttypes.h>
#include <string.h>

#include "tree/count.h"
#include "ui/base/random.h"
#include "ui/figure/pager.h"
#include "ui/tasks/exercise.h"
#include "ui/words/notation.h"

/* C leaves the order of a call's arguments open, so no expression here takes two random numbers. */

enum { TREE_WIDTH = 80, TREE_ROWS = 15, BLANKS = 8, OTHER_NS = 12 };

static bool is_blank_in_tree(const Sheet *sheet, Label label) {
    for (int i = 0; i < sheet->figure.count; i++) {
        if (sheet->figure.nodes[i].marks & MARK_BLANK &&
            label_equal(sheet->figure.nodes[i].node.label, label)) {
            return true;
        }
    }
    return false;
}

/* Builds a random page of the tree, and blanks some nodes below its top. Another room or spacing
 * would cut the tree into other pages, and the keys would no longer fit printed sheets. */
static void draw_tree(Figure *figure, int n, Random *random) {
    Pager pager = {0};
    const PageRoom room = {n, TREE_BINARY, TREE_WIDTH, TREE_ROWS, {.gap = 1, .grouped = false}};
    const uint64_t leaves = count_partitions(n);
    /* The tour stops once at each of the p(n) leaves, and twice at each of the p(n)-1 forks. */
    const uint64_t stops = 3 * leaves - 2;
    const Cut cut = pager_page(&pager, figure, room, 1 + random_below(random, stops));
    figure_build(figure, &cut, NULL, 0);
    uint64_t blanks = leaves > BLANKS ? BLANKS : leaves - 1;
    for (int i = 1; i < figure->count; i++) {
        if (random_below(random, (uint64_t)(figure->count - i)) < blanks) {
            figure->nodes[i].marks = MARK_BLANK;
            blanks--;
        }
    }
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
    for (int i = 0; i < SHEET_EVENTS; i++) {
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
    const uint64_t answers = 1 + random_below(random, (1 << SHEET_TESTS) - 2);
    for (int i = 0; i < SHEET_TESTS; i++) {
        const bool pushed = (answers >> i) & 1;
        sheet->tested[i] = draw_unused_label(sheet, i, pushed, random);
    }
}

/* Chooses one of Algorithms 1 to 3 that pushes by another rule. */
static int draw_rival(int algorithm, Random *random) {
    /* The index is the rule's ratio, which for Algorithms 1 to 3 is also the algorithm's number. */
    static const int others[][2] = {[1] = {2, 3}, [2] = {3, 1}, [3] = {1, 2}};
    return others[program_get(algorithm)->ratio][random_below(random, 2)];
}

void sheet_choose(Sheet *sheet, const Worksheet *set, int number) {
    *sheet = (Sheet){.set = set, .number = number};
    Random random = {random_seed_of(text_of("%" PRIu64 " %d", set->seed, number).chars)};
    draw_tree(&sheet->figure, set->n, &random);
    draw_trace(sheet, &random);
    draw_tests(sheet, &random);
    const int offset = 1 + (int)random_below(&random, OTHER_NS);
    if (set->n + OTHER_NS <= TREE_MAX_N) {
        sheet->counted_n = larger(set->n, OTHER_NS / 2) + offset;
    } else {
        sheet->counted_n = set->n - offset;
    }
    sheet->rival = draw_rival(set->algorithm, &random);
}
