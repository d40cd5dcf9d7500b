/* The array task: the way from one change of the array to the next, and where an answer left it. */
#ifndef UI_TASKS_CHANGE_H
#define UI_TASKS_CHANGE_H

#include "ui/tasks/judge.h"

/* Sets the rule and the reason of a judged ASK_CHANGE. */
void change_explain(Judgement *judgement, const Question *question, const TypedAnswer *answer);

#endif
