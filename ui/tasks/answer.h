/* An answer as it is typed, taken apart. */
#ifndef UI_TASKS_ANSWER_H
#define UI_TASKS_ANSWER_H

#include "ui/tasks/question.h"

typedef enum { SAYS_YES_OR_NO, SAYS_LABEL, SAYS_SUM, SAYS_PUSH, SAYS_POP, SAYS_VALUE } AnswerKind;

typedef struct {
    AnswerKind kind;
    bool yes;
    bool has_label; /* of a pop, which need not name its node */
    Label label;
    Composition sum;
    char target; /* what a SAYS_VALUE sets: a, k, t or u */
    int cell;    /* if the target is a */
    int value;
} TypedAnswer;

/* The error gives the cause and an example. */
bool answer_read(TypedAnswer *answer, const Question *question, const char *typed, Text *error);

/* Spells the answer in the form that question_answer uses, so that the two can be compared. */
Text answer_spell(const TypedAnswer *answer);

/* How to answer, with an example that is not the right answer. */
Text answer_example(const Question *question);

#endif
