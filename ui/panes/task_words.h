/* The words of an exercise: the sentences under it, and its card. */
#ifndef UI_PANES_TASK_WORDS_H
#define UI_PANES_TASK_WORDS_H

#include "ui/cells/card.h"
#include "ui/state/viewer.h"

/* The fewest that hold the question and the line. */
enum { TASK_CARD_ROWS = 3 };

bool practice_is_unsaved(const Practice *practice);
Text task_story(const Practice *practice);
void task_fill_card(Card *card, const Practice *practice, int rows);

#endif
