#include "ui/tasks/quiz.h"

#include <assert.h>
#include <stdlib.h>

#include "tree/count.h"
#include "tree/seek.h"
#include "ui/base/random.h"
#include "ui/figure/figure.h"
#include "ui/tasks/answer.h"
#include "ui/words/notation.h"

enum { MOST_TRIES = 12 * QUIZ_LENGTH, TRIES_PER_TURN = 4 };

/* Returns a hash that is equal for two questions that a student would take for the same. */
static uint64_t fingerprint(const Question *question) {
    const QuestionKind kind = question->kind;
    const char *line = kind == ASK_ARRAY ? machine_line(&question->after)->text : "";
    const bool names_a_node = kind == ASK_CHILD || kind == ASK_PUSH;
    const Text words = text_of("%d %s %s %s", (int)kind, line,
                               names_a_node ? LABEL(question->before.node.label) : "",
                               question_answer(question, ANY_WIDTH).chars);
    return random_seed_of(words.chars);
}

static bool plan(Quiz *quiz, const Machine *from, QuestionKind kind, TreeKind tree) {
    Question question;
    if (!question_find(&question, from, kind, tree)) {
        return false;
    }
    const Planned planned = {.kind = kind,
                             .step = question.before.count[COUNT_STEPS],
                             .end = question.after.count[COUNT_STEPS],
                             .secret = kind == ASK_CHILD ? node_arrival(question.after.node) : 0,
                             .print = fingerprint(&question)};
    for (int i = 0; i < quiz->length; i++) {
        /* No question may repeat or overlap another, or one answer would show the other. */
        const Planned *other = &quiz->plan[i];
        if (other->print == planned.print ||
            (other->step < planned.end && planned.step < other->end)) {
            return false;
        }
    }
    assert(quiz->length < QUIZ_LENGTH);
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

/* The kinds take turns to draw a question at a random step. The questions are then sorted. */
static void draw_questions(Quiz *quiz, Machine scout, TreeKind tree) {
    /* ASK_ARRAY is last, so that an algorithm with no array can leave it off. */
    static const QuestionKind kinds[] = {ASK_PUSH, ASK_CHILD, ASK_NEXT, ASK_POP, ASK_ARRAY};
    const int kind_count = scout.program->uses_array ? LENGTH(kinds) : LENGTH(kinds) - 1;
    const int pinned = quiz->length;
    Random random = {quiz->seed};
    int turn = (int)random_below(&random, (uint64_t)kind_count);
    for (int tries = 1; tries <= MOST_TRIES && quiz->length < QUIZ_LENGTH; tries++) {
        seek_step(&scout, random_below(&random, machine_last_step(&scout)));
        const bool planned = plan(quiz, &scout, kinds[turn], tree);
        /* A kind that has no question left must not keep the turn for ever. */
        if (planned || tries % TRIES_PER_TURN == 0) {
            turn = (turn + 1) % kind_count;
        }
    }
    qsort(quiz->plan + pinned, (size_t)(quiz->length - pinned), sizeof(Planned), by_step);
}

void quiz_start(Quiz *quiz, const Machine *machine, TreeKind tree, uint64_t seed) {
    *quiz = (Quiz){.seed = seed,
                   .origin = machine->count[COUNT_STEPS],
                   .first_seed = seed,
                   .first_origin = machine->count[COUNT_STEPS],
                   .question = {.tree = tree, .before = *machine, .after = *machine}};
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
    entry->complaint = answer_excuse(&quiz->question, entry->typed.chars);
    if (entry->complaint.length == 0 &&
        judge_answer(&quiz->judgement, &quiz->question,
                     entry->typed.length > 0 ? entry->typed.chars : NULL, &entry->complaint)) {
        if (quiz->judgement.right) {
            quiz->right++;
        }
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

bool quiz_is_about(const Quiz *quiz, const Machine *machine) {
    const Machine *own = &quiz->question.before;
    return quiz->phase != QUIZ_UNSTARTED && own->program == machine->program &&
           machine_n(own) == machine_n(machine);
}

const Machine *quiz_machine(const Quiz *quiz) {
    return quiz->phase == QUIZ_ASKING ? &quiz->question.before : &quiz->question.after;
}

bool quiz_hides_stack(const Quiz *quiz) {
    return quiz->phase == QUIZ_ASKING && quiz->question.kind == ASK_POP;
}

/* The sum's pane says "no push" under a leaf's part, which would answer an ASK_PUSH there. */
bool quiz_hides_sum(const Quiz *quiz) {
    return quiz_hides_stack(quiz) ||
           (quiz->phase == QUIZ_ASKING && quiz->question.kind == ASK_PUSH &&
            node_is_leaf(quiz->question.before.node));
}

unsigned quiz_conceal(const Quiz *quiz, Node node, unsigned marks) {
    const uint64_t arrival = node_arrival(node);
    const bool ahead = arrival > machine_stop(quiz_machine(quiz));
    const int first_unanswered = quiz->phase == QUIZ_ASKING ? quiz->asked - 1 : quiz->asked;
    for (int i = first_unanswered; i < quiz->length; i++) {
        if (ahead && quiz->plan[i].secret == arrival) {
            const bool being_asked = i < quiz->asked;
            marks |= being_asked ? MARK_SECRET | MARK_PICKED : MARK_SECRET;
        }
    }
    if (quiz_hides_stack(quiz)) {
        marks &= ~(unsigned)(MARK_STACKED | MARK_PART | MARK_PUSHED);
    }
    return marks;
}
