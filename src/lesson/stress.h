/* Which * and _ are emphasis. A star that is wrongly hidden changes a formula, and one that is
 * wrongly shown does no harm. So a pair is emphasis only if it has one of a few plain shapes. */
#ifndef SRC_LESSON_STRESS_H
#define SRC_LESSON_STRESS_H

#include "src/lesson/tokens.h"

/* Turns each pair of runs that is emphasis from TOKEN_MARKS into TOKEN_STRESS. */
void stress_find(Tokens *tokens);

#endif
