/* A round of questions, and its score. */
#ifndef UI_STATE_QUIZ_H
#define UI_STATE_QUIZ_H

#include "ui/figure/figure.h"
#include "ui/state/question.h"

enum { QUIZ_LENGTH = 10 };

typedef enum { QUIZ_UNSTARTED, QUIZ_ASKING, QUIZ_ANSWERED, QUIZ_OVER } QuizPhase;

typedef struct {
    QuizPhase phase;
    int length; /* QUIZ_LENGTH, or less if the run ends first */
    int asked;
    int right;
    bool was_right;
    Text typed;     /* empty if the answer was shown without a try */
    Text complaint; /* about an answer that could not be read */
    Question question;
} Quiz;

/* Each moves the machine to the step that the quiz now shows. */
void quiz_start(Quiz *quiz, Machine *machine);
void quiz_submit(Quiz *quiz, Machine *machine);
void quiz_continue(Quiz *quiz, Machine *machine);

/* Whether the stack, and all that betrays it, must be kept off the screen. */
bool quiz_hides_stack(const Quiz *quiz);

/* Changes a node's marks so that they do not give the answer away. */
unsigned quiz_conceal(const Quiz *quiz, Node node, unsigned marks);

/* Whether a round was left at this very step, and can go on. */
bool quiz_waits_at(const Quiz *quiz, const Machine *machine);

#endif
