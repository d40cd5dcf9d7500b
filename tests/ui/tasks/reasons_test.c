/* The reason for every wrong answer, against a plain recursion over the paper's rules. */
#include "tests/support/rig.h"
#include "ui/tasks/exercise.h"
#include "ui/words/notation.h"

enum { LARGEST_N = 8, SIDE = LARGEST_N + 3, MOST_MOVES = 100 };

typedef bool Labels[SIDE][SIDE];

typedef struct {
    Text typed;
    Text why;       /* what the reason for this move must say */
    Labels reached; /* the nodes that the walk goes down to on its way to this move */
    Label top;      /* the stack's top before this move, or 0,0 */
} Move;

typedef struct {
    int ratio;
    Labels in_tree;
    int count;
    Move moves[MOST_MOVES];
} Model;

static void add_move(Model *model, Label top, Text typed, Text why) {
    Move *move = &model->moves[model->count++];
    move->typed = typed;
    move->why = why;
    move->top = top;
}

static void walk(Model *model, int x, int y, const char *kept, Label top) {
    const Label label = x > y ? (Label){x + y, 0} : (Label){x, y};
    const bool pushed = model->ratio * x <= y;
    model->in_tree[label.x][label.y] = model->moves[model->count].reached[label.x][label.y] = true;
    if (x > y) {
        add_move(model, top, text_of("%s%d", kept, x + y), text_of("next leaf, (%d,0),", x + y));
        return;
    }
    if (pushed) {
        add_move(model, top, text_of("push %d,%d", x, y),
                 text_of("(%d,%d) is the next node", x, y));
    }
    walk(model, x, y - x, spelled("%s%d+", kept, x), pushed ? label : top);
    if (pushed) {
        add_move(model, label, text_of("pop"), text_of("keeps the %d of (%d,%d)", x, x, y));
    }
    walk(model, x + 1, y - 1, kept, top);
}

static const Model *model_of(int n, int ratio) {
    static Model model;
    memset(&model, 0, sizeof model);
    model.ratio = ratio;
    walk(&model, 1, n - 1, "", (Label){0, 0});
    return &model;
}

/* Only `right` may be judged right. A wrong answer that can be read must get a reason that starts
 * with `opening` and goes on to `why`. */
static void expect_reason(const Attempt *attempt, Text typed, Text right, Text opening, Text why) {
    Judgement judgement;
    Text error;
    if (!judge_answer(&judgement, &attempt->question, typed.chars, &error)) {
        return;
    }
    const char *reason = judgement.reason.chars;
    cr_assert_eq(judgement.right, strcmp(typed.chars, right.chars) == 0, "%s for %s", typed.chars,
                 right.chars);
    cr_assert(judgement.right || (strncmp(reason, opening.chars, opening.length) == 0 &&
                                  strstr(reason + opening.length, why.chars)),
              "%s: %s\nnot: %s ... %s", typed.chars, reason, opening.chars, why.chars);
}

static Text no_node(int n, int x, int y) {
    return text_of("The tree of %d has no node (%d,%d).", n, x, y);
}

static void check_label(const Model *model, const Attempt *attempt, int x, int y) {
    const Move *move = &model->moves[attempt->made];
    Text to_push = text_of("The walk does not go down to (%d,%d)", x, y);
    Text to_pop = text_of("(%d,%d) %s", x, y,
                          label_equal(move->top, (Label){x, y}) ? "stays on" : "is not the top");
    if (move->reached[x][y]) {
        to_push = text_of(y == 0 ? "(%d,%d) is a leaf" : "The walk comes to (%d,%d), but", x, y);
    }
    if (move->top.x == 0) {
        to_pop = text_of("The stack is empty");
    }
    if (!model->in_tree[x][y]) {
        to_push = to_pop = no_node(attempt->exercise.n, x, y);
    }
    const bool pops = text_starts_with(move->typed.chars, "pop");
    const Text right = pops ? text_of("pop %d,%d", move->top.x, move->top.y) : move->typed;
    expect_reason(attempt, text_of("push %d,%d", x, y), right, to_push, move->why);
    expect_reason(attempt, text_of("pop %d,%d", x, y), right, to_pop, move->why);
}

static void make(Attempt *attempt, Text typed) {
    Text error;
    cr_assert(attempt_move(attempt, typed.chars, &error) && attempt->judgement.right);
}

static void begin(Attempt *attempt, Task task, int algorithm, int n) {
    const Exercise exercise = exercise_whole((Exercise){task, .algorithm = algorithm}, n);
    attempt_start(attempt, &exercise);
}

Test(reasons, of_the_walk_for_every_label) {
    for (int i = 0; i < 3 * LARGEST_N; i++) {
        const Model *model = model_of(1 + i / 3, 1 + i % 3);
        Attempt attempt;
        for (begin(&attempt, TASK_WALK, 1 + i % 3, 1 + i / 3); !attempt_is_over(&attempt);
             make(&attempt, model->moves[attempt.made].typed)) {
            for (int label = 0; label < SIDE * SIDE; label++) {
                check_label(model, &attempt, label / SIDE, label % SIDE);
            }
        }
    }
}

Test(reasons, of_the_walk_for_every_sum) {
    const Model *model = model_of(LARGEST_N, 2);
    Attempt attempt;
    for (begin(&attempt, TASK_WALK, 2, LARGEST_N); !attempt_is_over(&attempt);
         make(&attempt, model->moves[attempt.made].typed)) {
        const Move *right = &model->moves[attempt.made];
        const Text first_or_next =
            text_of(attempt.pictured.count[COUNT_EMITTED] ? "change" : "first");
        const char *when = "is out already";
        for (int i = 0; i < model->count; i++) {
            when = i == attempt.made ? "is next" : when;
            if (model->moves[i].typed.chars[0] != 'p') {
                expect_reason(&attempt, model->moves[i].typed, right->typed,
                              text_of("That sum %s", when),
                              right->typed.chars[0] == 'p' ? right->why : first_or_next);
                when = i >= attempt.made ? "comes later" : when;
            }
        }
    }
}

/* Builds the subtree at x,y, trying every wrong label at each node. If x > y, the node is the leaf
 * (x+y,0). */
static void grow(const Model *model, Attempt *attempt, int x, int y, bool is_root) {
    const Text right = x > y ? text_of("%d,0", x + y) : text_of("%d,%d", x, y);
    for (int i = 0; i < SIDE * SIDE && !is_root; i++) {
        const Label label = {i / SIDE, i % SIDE};
        const bool is_later_sibling = label.x + label.y == x + y && label.x > x;
        const Text opening = text_of("(%d,%d) %s", label.x, label.y,
                                     is_later_sibling ? "comes later" : "cannot stand here");
        expect_reason(attempt, text_of("%d,%d", label.x, label.y), right,
                      model->in_tree[label.x][label.y]
                          ? opening
                          : no_node(attempt->exercise.n, label.x, label.y),
                      text_of(" From ("));
    }
    if (!is_root) {
        make(attempt, right);
    }
    if (x <= y) {
        grow(model, attempt, x, y - x, false);
        grow(model, attempt, x + 1, y - 1, false);
    }
}

Test(reasons, of_building_for_every_label) {
    for (int n = 2; n <= LARGEST_N; n++) {
        Attempt attempt;
        begin(&attempt, TASK_BUILD, 1, n);
        grow(model_of(n, 1), &attempt, 1, n - 1, true);
    }
}

static void check_changes(const Attempt *attempt, Text right) {
    const int n = attempt->exercise.n;
    const int algorithm = attempt->exercise.algorithm;
    const Text why = text_of("gives %.*s", (int)strcspn(right.chars, "="), right.chars);
    for (int i = 0; i < (SIDE + 3) * SIDE; i++) {
        const int cell = i / SIDE;
        const int value = i % SIDE;
        const bool is_pointer = cell >= SIDE;
        const Text place = is_pointer ? text_of("%c", "ktu"[cell - SIDE]) : text_of("a[%d]", cell);
        Text opening = text_of("%s is %s", place.chars,
                               strstr(right.chars, place.chars) ? "next, but" : "not set next");
        if (is_pointer && cell - SIDE > algorithm - 4) {
            opening = text_of("Algorithm %d has no %s.", algorithm, place.chars);
        } else if (!is_pointer && (cell == 0 || cell > n)) {
            opening = text_of("No sum of %d uses %s.", n, place.chars);
        } else if (!is_pointer && (value == 0 || value > n)) {
            opening = text_of("%d is no part of %d.", value, n);
        }
        expect_reason(attempt, text_of("%s = %d", place.chars, value), right, opening, why);
    }
}

Test(reasons, of_the_array_for_every_cell_pointer_and_value) {
    for (int algorithm = 4; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Attempt attempt;
        for (begin(&attempt, TASK_ARRAY, algorithm, 6); !attempt_is_over(&attempt);) {
            const Text right = question_answer(&attempt.question, ANY_WIDTH);
            check_changes(&attempt, right);
            make(&attempt, right);
        }
    }
}

/* Returns an answer of the kind that gets the longest reasons. */
static Text likely_slip(const Attempt *attempt, int turn) {
    const Machine *after = &attempt->question.after;
    Composition sum;
    if (attempt->exercise.task == TASK_BUILD) {
        return text_of("1,%d", after->node.label.x + after->node.label.y - 1 - turn % 2);
    }
    if (attempt->exercise.task == TASK_ARRAY) {
        return turn % 2 ? text_of("k = %d", turn % 7)
                        : text_of("a[%d] = %d", after->cells, turn % 7);
    }
    composition_at_rank(&sum, attempt->exercise.n, after->count[COUNT_EMITTED] + 1);
    return turn % 2 ? notation_parts(&sum, 0, ANY_WIDTH)
                    : text_of("push %d,%d", after->node.label.x, after->node.label.y + turn % 4);
}

Test(reasons, each_is_whole_on_the_screen_at_80_by_24) {
    for (int i = 0; i < 7 * 12; i++) {
        const int algorithm = larger(1, i % 7);
        const Task task = algorithm > 3 ? TASK_ARRAY : TASK_WALK;
        Rig *rig = rig_open_homework((Exercise){i % 7 ? task : TASK_BUILD, .algorithm = algorithm},
                                     (uint64_t)i, 80, 24);
        const Attempt *attempt = &rig->viewer.practice.attempt;
        for (int turn = i; !attempt_is_over(attempt); turn++) {
            rig_press(rig, spelled("%s" ENTER, likely_slip(attempt, turn).chars));
            ASSERT_HAS(unwrapped(rig_screen(rig)), rig->frame.story.chars);
        }
        rig_close(rig);
    }
}
