#include "ui/tasks/exercise.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

#include "tree/count.h"
#include "tree/seek.h"
#include "ui/base/geometry.h"
#include "ui/base/random.h"
#include "ui/tasks/answer.h"
#include "ui/words/notation.h"

enum { FEWEST_MOVES = 15, MOST_MOVES = 25, LEAST_DRAWN_N = 8, MOST_DRAWN_N = 19 };

/* This is the deepest stack that an 80x24 screen shows without shortening it. */
enum { DEEPEST_STACK = 5 };

const char *task_name(Task task) {
    static const char *const names[TASK_COUNT] = {"walk", "build", "array"};
    return names[task];
}

bool task_read(const char *name, const char *what, Task *task, Text *error) {
    for (Task each = 0; each < TASK_COUNT; each++) {
        if (strcasecmp(name, task_name(each)) == 0) {
            *task = each;
            return true;
        }
    }
    return text_fail(error, "%s is '%s'; give walk, build or array", what,
                     text_printable(name).chars);
}

bool task_takes(Task task, int algorithm) {
    if (task == TASK_BUILD) {
        return algorithm == 1;
    }
    const bool uses_array = program_get(algorithm)->uses_array;
    return task == TASK_ARRAY ? uses_array : !uses_array;
}

int task_algorithm(Task task, int algorithm) {
    const int ratio = program_get(algorithm)->ratio;
    if (task_takes(task, algorithm)) {
        return algorithm;
    }
    if (task == TASK_ARRAY) {
        return ratio == 3 ? 6 : 5;
    }
    /* Algorithms 1 to 3 have their own numbers as their ratios. */
    return task == TASK_WALK ? ratio : 1;
}

static bool next_question(const Exercise *exercise, const Machine *from, Question *question) {
    static const QuestionKind kinds[TASK_COUNT] = {
        [TASK_WALK] = ASK_MOVE, [TASK_BUILD] = ASK_CHILD, [TASK_ARRAY] = ASK_CHANGE};
    if (exercise->task == TASK_BUILD && exercise->tree == TREE_ORDERED && from->line == 0) {
        question_of_top_node(question, exercise->n);
        return true;
    }
    return question_find(question, from, kinds[exercise->task], exercise->tree);
}

static bool first_question(const Exercise *exercise, Question *question) {
    Machine machine;
    machine_start(&machine, exercise->n, exercise->algorithm);
    seek_step(&machine, exercise->start);
    question->before = machine;
    question->after = machine;
    return next_question(exercise, &machine, question);
}

int exercise_moves_left(const Exercise *exercise, int most) {
    Question question;
    int moves = 0;
    bool more = first_question(exercise, &question);
    while (more && moves < most) {
        moves++;
        more = next_question(exercise, &question.after, &question);
    }
    return moves;
}

Exercise exercise_whole(Exercise kind, int n) {
    kind.n = n;
    kind.start = 0;
    kind.moves = exercise_moves_left(&kind, INT_MAX);
    return kind;
}

/* Whether the exercise has enough of all that its task is about, on a stack that shows in full. */
static bool is_worth_doing(const Exercise *exercise) {
    Question question;
    if (!first_question(exercise, &question)) {
        return false;
    }
    const Machine first = question.before;
    const Machine *last = &question.after; /* it moves on with the question */
    const bool must_skip_a_push = exercise->task == TASK_WALK && first.program->ratio != 1;
    bool skips_a_push = false;
    for (int move = 1; last->depth <= DEEPEST_STACK && move < exercise->moves; move++) {
        Composition sum;
        /* A sum with more parts than the stack and the leaf give has one that was never pushed. */
        if (machine_emitted(last, &sum) && sum.count > last->depth + 1) {
            skips_a_push = true;
        }
        if (!next_question(exercise, last, &question)) {
            return false;
        }
    }
    const uint64_t fewest_of_each = exercise->task == TASK_WALK ? 3 : 1;
    return first.depth <= DEEPEST_STACK && last->depth <= DEEPEST_STACK &&
           (skips_a_push || !must_skip_a_push) &&
           last->count[COUNT_PUSHES] >= first.count[COUNT_PUSHES] + fewest_of_each &&
           last->count[COUNT_POPS] >= first.count[COUNT_POPS] + fewest_of_each;
}

/* Every sum of every n in the range is as likely as any other to be the one just emitted. */
Exercise exercise_draw(Exercise kind, uint64_t seed) {
    Random random = {seed};
    uint64_t sums = 0;
    for (int n = LEAST_DRAWN_N; n <= MOST_DRAWN_N; n++) {
        sums += count_partitions(n);
    }
    do {
        uint64_t rank = random_below(&random, sums);
        for (kind.n = LEAST_DRAWN_N; rank >= count_partitions(kind.n); kind.n++) {
            rank -= count_partitions(kind.n);
        }
        Machine machine;
        machine_start(&machine, kind.n, kind.algorithm);
        seek_count(&machine, COUNT_EMITTED, rank);
        kind.start = machine.count[COUNT_STEPS];
        kind.moves = FEWEST_MOVES + (int)random_below(&random, MOST_MOVES - FEWEST_MOVES + 1);
    } while (!is_worth_doing(&kind));
    return kind;
}

bool exercise_has_same_moves(const Exercise *one, const Exercise *other) {
    return one->n == other->n && one->start == other->start && one->moves == other->moves;
}

void attempt_start(Attempt *attempt, const Exercise *exercise) {
    *attempt = (Attempt){.exercise = *exercise};
    first_question(exercise, &attempt->question);
    attempt->pictured = attempt->question.before;
}

bool attempt_is_over(const Attempt *attempt) {
    return attempt->made == attempt->exercise.moves;
}

bool attempt_move(Attempt *attempt, const char *typed, Text *error) {
    if (!judge_answer(&attempt->judgement, &attempt->question, typed, error)) {
        return false;
    }
    attempt->made++;
    attempt->last_move = question_answer(&attempt->question, ANY_WIDTH);
    attempt->pictured = attempt->question.after;
    if (attempt->judgement.right) {
        attempt->right++;
    } else {
        attempt->missed[attempt->judgement.rule]++;
        if (attempt->first_mistake == 0) {
            attempt->first_mistake = attempt->made;
        }
    }
    if (!attempt_is_over(attempt)) {
        next_question(&attempt->exercise, &attempt->question.after, &attempt->question);
    }
    return true;
}

static bool repeats_last_move(const Attempt *attempt, const char *typed) {
    Judgement again;
    Text error;
    if (attempt->made == 0 || !judge_answer(&again, &attempt->question, typed, &error) ||
        again.right) {
        return false;
    }
    const char *made = attempt->last_move.chars;
    return strcmp(again.given.chars, made) == 0 ||
           (strcmp(again.given.chars, "pop") == 0 && attempt->pictured.popped);
}

Text attempt_excuse(const Attempt *attempt, const char *typed) {
    const Text excuse = answer_excuse(&attempt->question, typed);
    if (excuse.length > 0 || !repeats_last_move(attempt, typed)) {
        return excuse;
    }
    return text_of("%s has just been made; now give the move after it.",
                   attempt->judgement.expected.chars);
}

Rule attempt_most_missed(const Attempt *attempt) {
    Rule most = 0;
    for (Rule rule = 1; rule < RULE_COUNT; rule++) {
        if (attempt->missed[rule] > attempt->missed[most]) {
            most = rule;
        }
    }
    return most;
}
