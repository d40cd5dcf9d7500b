/* The first sentence of the reason for a wrong answer: whether it was possible here at all. */
#ifndef UI_TASKS_OBJECTION_H
#define UI_TASKS_OBJECTION_H

#include "ui/tasks/answer.h"

/* The answer must be a wrong one. A question of yes or no gets "", since both are possible. */
Text objection_to(const Question *question, const TypedAnswer *answer);

#endif
