#include "ui/tasks/quiz.h"

#include <stdlib.h>

#include "tree/count.h"
#include "tree/seek.h"
#include "ui/base/random.h"
#include "ui/figure/figure.h"
#include "ui/words/notation.h"

enum { MOST_TRIES = 12 * QUIZ_LENGTH };

static bool plan(Quiz *quiz, const Machine *from, QuestionKind kind, TreeKind tree) {
    Question question;
    if (!question_find(&question, from, kind, tree)) {
        return false;
    }
    const Planned planned = {
        kind, question.before.count[COUNT_STEPS], question.after.count[COUNT_STEPS],
        kind == ASK_CHILD ? node_arrival(question.after.node) : 0,
        random_seed_of(
            text_of("%d %s %s %s", (int)kind,
                    kind == ASK_ARRAY ? machine_line(&question.after)->text : "",
                    kind == ASK_CHILD || kind == ASK_PUSH ? LABEL(question.before.node.label) : "",
                    question_answer(&question, ANY_WIDTH).chars)
                .chars)};
    for (int i = 0; i < quiz->length; i++) {
        /* The answer to one must not show that of another. */
        const Planned *other = &quiz->plan[i];
        if (other->print == planned.print ||
            (other->step < planned.end && planned.step < other->end)) {
            return false;
        }
    }
    quiz->plan[quiz->length++] = planned;
    return true;
}

static QuestionKind opening_kind(const Machine *machine) {
    static const QuestionKind kinds[] = {ASK_NEXT, ASK_POP, ASK_CHILD};
    for (int i = 0; i < LENGTH(kinds); i++) {
        if (question_applies(machine, kinds[i])) {
            return kinds[i];
        }
    }
    return ASK_PUSH;
}

static int by_step(const void *one, const void *other) {
    return ((const Planned *)one)->step < ((const Planned *)other)->step ? -1 : 1;
}

/* The kinds take turns, each at a place of its own; then they are put in the order of the run. */
static void draw_questions(Quiz *quiz, Machine scout, TreeKind tree) {
    const int pinned = quiz->length;
    const unsigned kinds = scout.program->uses_array ? ASK_MOVE : ASK_ARRAY;
    Random random = {quiz->seed};
    unsigned turn = (unsigned)random_below(&random, kinds);
    for (int tries = 1; tries <= MOST_TRIES && quiz->length < QUIZ_LENGTH; tries++) {
        seek_step(&scout, random_below(&random, machine_last_step(&scout)));
        turn += plan(quiz, &scout, turn % kinds, tree) || tries % 4 == 0;
    }
    qsort(quiz->plan + pinned, (size_t)(quiz->length - pinned), sizeof(Planned), by_step);
}

void quiz_start(Quiz *quiz, const Machine *machine, TreeKind tree, uint64_t seed) {
    *quiz = (Quiz){.seed = seed,
                   .origin = machine->count[COUNT_STEPS],
                   .question = {.tree = tree, *machine, *machine}};
    if (quiz->origin > 0) {
        plan(quiz, machine, opening_kind(machine), tree);
    }
    if (machine_n(machine) > 1) {
        draw_questions(quiz, *machine, tree);
    }
    quiz_continue(quiz);
}

void quiz_submit(Quiz *quiz) {
    Entry *entry = &quiz->entry;
    if (judge_answer(&quiz->judgement, &quiz->question,
                     entry->typed.length > 0 ? entry->typed.chars : NULL, &entry->complaint)) {
        quiz->right += quiz->judgement.right;
        quiz->phase = QUIZ_ANSWERED;
    }
}

void quiz_continue(Quiz *quiz) {
    quiz->entry = (Entry){0};
    quiz->phase = quiz->asked < quiz->length ? QUIZ_ASKING : QUIZ_OVER;
    if (quiz->phase == QUIZ_ASKING) {
        const Planned *next = &quiz->plan[quiz->asked++];
        Machine scout = quiz->question.before;
        seek_step(&scout, next->step);
        question_find(&quiz->question, &scout, next->kind, quiz->question.tree);
    }
}

bool quiz_is_about(const Quiz *quiz, const Machine *machine, uint64_t seed) {
    const Machine *own = &quiz->question.before;
    return quiz->phase != QUIZ_UNSTARTED && quiz->seed == seed &&
           own->program == machine->program && machine_n(own) == machine_n(machine);
}

const Machine *quiz_machine(const Quiz *quiz) {
    return quiz->phase == QUIZ_ASKING ? &quiz->question.before : &quiz->question.after;
}

bool quiz_hides_stack(const Quiz *quiz) {
    return quiz->phase == QUIZ_ASKING && quiz->question.kind == ASK_POP;
}

/* Under a leaf's part it says "no push". */
bool quiz_hides_sum(const Quiz *quiz) {
    return quiz_hides_stack(quiz) ||
           (quiz->phase == QUIZ_ASKING && quiz->question.kind == ASK_PUSH &&
            node_is_leaf(quiz->question.before.node));
}

unsigned quiz_conceal(const Quiz *quiz, Node node, unsigned marks) {
    const uint64_t arrival = node_arrival(node);
    const bool ahead = arrival > machine_stop(quiz_machine(quiz));
    for (int i = quiz->asked - (quiz->phase == QUIZ_ASKING); i < quiz->length && ahead; i++) {
        if (quiz->plan[i].secret == arrival) {
            marks |= MARK_SECRET | (i < quiz->asked ? MARK_PICKED : 0);
        }
    }
    return quiz_hides_stack(quiz) ? marks & ~(unsigned)(MARK_STACKED | MARK_PART | MARK_PUSHED)
                                  : marks;
}
