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

/* That algorithm, or else one for the task, with the same push rule if there is one. */
int task_algorithm(Task task, int algorithm);

/* Both take the task, the algorithm and the tree from `kind`. */
Exercise exercise_whole(Exercise kind, int n);
Exercise exercise_draw(Exercise kind, uint64_t seed);

/* Whether both are the same moves of the same n, whatever the task and the algorithm. */
bool exercise_has_same_moves(const Exercise *one, const Exercise *other);

/* How many moves there are from the start on, counting no further than `most`. */
int exercise_moves_left(const Exercise *exercise, int most);

typedef struct {
    Exercise exercise;
    int made, right;
    int first_mistake; /* a move's number, or 0 */
    int missed[RULE_COUNT];
    Machine pictured;    /* just after the last move */
    Question question;   /* the next, or at the end the last */
    Text last_move;      /* the right one, in full */
    Judgement judgement; /* of the last move */
} Attempt;

void attempt_start(Attempt *attempt, const Exercise *exercise);
bool attempt_is_over(const Attempt *attempt);

/* Right or wrong, the right move is then made. False, with nothing changed, if it cannot be read.
 */
bool attempt_move(Attempt *attempt, const char *typed, Text *error);

/* Whether it is the move that has just been made, and not also the next. */
bool attempt_repeats(const Attempt *attempt, const char *typed);
Rule attempt_most_missed(const Attempt *attempt);

#endif
