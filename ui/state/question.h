/* Questions about what a machine does next. The machine itself gives the answers. */
#ifndef UI_STATE_QUESTION_H
#define UI_STATE_QUESTION_H

#include "tree/machine.h"

#include "ui/base/text.h"

typedef enum { ASK_PUSH, ASK_CHILD, ASK_NEXT, ASK_POP, ASK_KINDS } QuestionKind;

typedef enum { ANSWER_UNREADABLE, ANSWER_WRONG, ANSWER_RIGHT } Verdict;

typedef struct {
    QuestionKind kind;
    Machine before; /* where it is asked */
    Machine after;  /* where the answer shows */
} Question;

/* Whether such a question can be asked at this very step. */
bool question_applies(const Machine *machine, QuestionKind kind);

/* The first such question from this step on. False if the run holds no more. */
bool question_find(Question *question, const Machine *from, QuestionKind kind);

Text question_text(const Question *question, TreeKind tree);
Text question_answer(const Question *question);
Text question_reason(const Question *question);
Verdict question_judge(const Question *question, const char *typed, Text *error);

#endif
