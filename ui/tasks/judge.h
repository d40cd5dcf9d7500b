/* Whether an answer is right, and the reason, with the numbers in it. */
#ifndef UI_TASKS_JUDGE_H
#define UI_TASKS_JUDGE_H

#include "ui/tasks/answer.h"

typedef enum {
    RULE_PUSH,
    RULE_POP,
    RULE_ORDER,
    RULE_LEFT,
    RULE_RIGHT,
    RULE_TEST,
    RULE_VARIABLE,
    RULE_CELL,
    RULE_POINTER,
    RULE_COUNT
} Rule;

typedef struct {
    bool right;
    Rule rule; /* the rule that a wrong answer broke */
    Text given, expected, reason;
} Judgement;

/* Returns false if the answer cannot be read. A NULL answer is judged as wrong. */
bool judge_answer(Judgement *judgement, const Question *question, const char *typed, Text *error);

/* These give a rule's name, in a few words, and its general statement. */
const char *judge_rule_name(Rule rule);
Text judge_rule_text(Rule rule, const Program *program, TreeKind tree);

#endif
