/* The first sentence of the reason for a wrong answer: whether it was possible here at all. */
#ifndef UI_TASKS_OBJECTION_H
#define UI_TASKS_OBJECTION_H

#include "ui/tasks/answer.h"

/* The answer is wrong. Empty for a question of yes or no, where both are possible. */
Text objection_to(const Question *question, const TypedAnswer *answer);

#endif
