/* Questions about what a machine does next, for the quiz and for practice alike. */
#ifndef UI_TASKS_QUESTION_H
#define UI_TASKS_QUESTION_H

#include "tree/machine.h"
#include "ui/base/text.h"

/* The quiz asks the kinds before ASK_MOVE. ASK_CHANGE is like ASK_ARRAY, but names no line. */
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
    Machine before; /* where the question is asked */
    Machine after;  /* where the answer shows */
} Question;

/* Whether the line sets a cell of the array, or k, t or u. */
bool question_is_about(const Line *line);

/* Whether a question of this kind can be asked at the machine's present step. */
bool question_applies(const Machine *machine, QuestionKind kind);

/* Finds the first question of this kind at or after `from`. Returns false if the run has none. */
bool question_find(Question *question, const Machine *from, QuestionKind kind, TreeKind tree);

/* Asks for the first child of Lin's top node, a move that no algorithm makes. */
void question_of_top_node(Question *question, int n);

/* These two are only for an ASK_CHILD. */
Node question_parent(const Question *question);
bool question_goes_left(const Question *question);

Text question_text(const Question *question);

/* Spells the right answer as it would be typed. A sum is shortened to fit `room` cells. */
Text question_answer(const Question *question, int room);

#endif
