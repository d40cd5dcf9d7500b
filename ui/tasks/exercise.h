/* A stretch of a run for a student to make, and an attempt at it. */
#ifndef UI_TASKS_EXERCISE_H
#define UI_TASKS_EXERCISE_H

#include "ui/tasks/judge.h"

enum { EXERCISE_MAX_N = 30 };

typedef enum { TASK_WALK, TASK_BUILD, TASK_ARRAY, TASK_COUNT } Task;

typedef struct {
    Task task;
    int algorithm;
    TreeKind tree;
    int n;
    uint64_t start; /* the step after which the student takes over */
    int moves;
} Exercise;

const char *task_name(Task task);
bool task_read(const char *name, const char *what, Task *task, Text *error);
bool task_takes(Task task, int algorithm);

/* Returns `algorithm` if the task takes it, or else one that does, by the same rule if possible. */
int task_algorithm(Task task, int algorithm);

/* Both take the task, the algorithm and the tree from `kind`. */
Exercise exercise_whole(Exercise kind, int n);
Exercise exercise_draw(Exercise kind, uint64_t seed);

/* Whether two exercises have the same n, start and length, whatever their tasks and algorithms. */
bool exercise_has_same_moves(const Exercise *one, const Exercise *other);

/* How many moves there are from the start on, counting no further than `most`. */
int exercise_moves_left(const Exercise *exercise, int most);

typedef struct {
    Exercise exercise;
    int made, right;
    int first_mistake; /* a move's number, or 0 */
    int missed[RULE_COUNT];
    Machine pictured;    /* just after the last move */
    Question question;   /* the next question, or the last once the attempt is over */
    Text last_move;      /* the right answer to the last question, in full */
    Judgement judgement; /* of the last move */
} Attempt;

void attempt_start(Attempt *attempt, const Exercise *exercise);
bool attempt_is_over(const Attempt *attempt);

/*
 * Judges the typed move, and then makes the right one, whatever was typed. Returns false, with
 * nothing changed, if the text cannot be read.
 */
bool attempt_move(Attempt *attempt, const char *typed, Text *error);

/*
 * Says why `typed` should cost nothing: it repeats the move that has just been made, or
 * answer_excuse has a reason. Returns "" if it is to be judged.
 */
Text attempt_excuse(const Attempt *attempt, const char *typed);

Rule attempt_most_missed(const Attempt *attempt);

#endif
