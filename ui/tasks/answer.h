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
    char index;  /* the pointer that named the cell, or 0 if a number did */
    int value;
} TypedAnswer;

/* The error gives the cause and an example. */
bool answer_read(TypedAnswer *answer, const Question *question, const char *typed, Text *error);

/*
 * Says why an answer that can be read is not to be judged: it names a pointer or a cell that is not
 * there. Returns "" for any other. A hand-in is replayed without this, so its moves keep their
 * marks.
 */
Text answer_excuse(const Question *question, const char *typed);

/* Spells the answer in the form that question_answer uses, so that the two can be compared. */
Text answer_spell(const TypedAnswer *answer);

/* How to answer, with an example that is not the right answer. */
Text answer_example(const Question *question);

#endif
