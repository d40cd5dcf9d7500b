/* Questions about what a machine does next, for the quiz and for practice alike. */
#ifndef UI_TASKS_QUESTION_H
#define UI_TASKS_QUESTION_H

#include "tree/machine.h"
#include "ui/base/text.h"

/* The quiz asks the kinds before ASK_MOVE. ASK_CHANGE is ASK_ARRAY without naming the line. */
typedef enum {
    ASK_PUSH,
    ASK_CHILD,
    ASK_NEXT,
    ASK_POP,
    ASK_ARRAY,
    ASK_MOVE,
    ASK_CHANGE
} QuestionKind;

typedef struct {
    QuestionKind kind;
    TreeKind tree;
    Machine before; /* where it is asked */
    Machine after;  /* where the answer shows */
} Question;

/* Whether the line sets a cell of the array, or k, t or u. */
bool question_is_about(const Line *line);

/* Whether such a question can be asked at this very step. */
bool question_applies(const Machine *machine, QuestionKind kind);

/* The first such question from this step on. False if the run holds no more. */
bool question_find(Question *question, const Machine *from, QuestionKind kind, TreeKind tree);

/* The first child of Lin's top node, which no algorithm walks to. */
void question_of_top_node(Question *question, int n);

/* Of an ASK_CHILD. */
Node question_parent(const Question *question);
bool question_goes_left(const Question *question);

Text question_text(const Question *question);

/* As it would be typed, in at most `room` cells. */
Text question_answer(const Question *question, int room);

#endif
