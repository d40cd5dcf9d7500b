/* An answer as it is typed, taken apart. */
#ifndef UI_TASKS_ANSWER_H
#define UI_TASKS_ANSWER_H

#include "ui/tasks/question.h"

typedef enum { SAYS_YES_OR_NO, SAYS_LABEL, SAYS_SUM, SAYS_PUSH, SAYS_POP, SAYS_VALUE } AnswerKind;

typedef struct {
    AnswerKind kind;
    bool has_label; /* a pop need not */
    Label label;
    Composition sum;
    char target;     /* a, k, t or u */
    int cell, value; /* for the array; a yes is the value 1 */
} TypedAnswer;

/* The error gives the cause and an example. */
bool answer_read(TypedAnswer *answer, const Question *question, const char *typed, Text *error);

/* In the form that question_answer has. */
Text answer_spell(const TypedAnswer *answer);

/* How to answer, with an example that is not the right answer. */
Text answer_example(const Question *question);

#endif
