/* A round of questions, drawn by a seed, and its score. */
#ifndef UI_TASKS_QUIZ_H
#define UI_TASKS_QUIZ_H

#include "ui/tasks/entry.h"
#include "ui/tasks/judge.h"

enum { QUIZ_LENGTH = 10 };

typedef enum { QUIZ_UNSTARTED, QUIZ_ASKING, QUIZ_ANSWERED, QUIZ_OVER } QuizPhase;

typedef struct {
    QuestionKind kind;
    uint64_t step, end; /* where it is asked, and where its answer shows */
    uint64_t secret;    /* the arrival at the node whose label it asks for, or 0 */
    uint64_t print;     /* a fingerprint of the question, so that none is asked twice */
} Planned;

typedef struct {
    QuizPhase phase;
    uint64_t seed, origin;
    uint64_t first_seed, first_origin; /* of the first round in this series of rounds */
    int length;                        /* QUIZ_LENGTH, or less in a small tree */
    int asked;
    int right;
    Planned plan[QUIZ_LENGTH];
    Question question;
    Entry entry;
    Judgement judgement;
} Quiz;

/* Rounds that have been left, each as it stood. Start from all zeros. */
typedef struct {
    int count, capacity;
    Quiz *at;
} Rounds;

/* Past step 0, the first question is about the machine's own place, whatever the seed. */
void quiz_start(Quiz *quiz, const Machine *machine, TreeKind tree, uint64_t seed);
void quiz_submit(Quiz *quiz);
void quiz_continue(Quiz *quiz);

/* Whether a round has been started on the machine's own algorithm and n. */
bool quiz_is_about(const Quiz *quiz, const Machine *machine);
const Machine *quiz_machine(const Quiz *quiz);

/* Whether the stack, or the sum, must be kept off the screen so as not to give the answer away. */
bool quiz_hides_stack(const Quiz *quiz);
bool quiz_hides_sum(const Quiz *quiz);

/* Changes a node's marks so that they give no answer away, now or later in the round. */
unsigned quiz_conceal(const Quiz *quiz, Node node, unsigned marks);

#endif
