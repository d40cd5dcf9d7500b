/* The words of an exercise: the sentences under it, and its card. */
#ifndef UI_PANES_TASK_WORDS_H
#define UI_PANES_TASK_WORDS_H

#include "ui/panes/frame.h"

/* The fewest rows that hold the question and the line to type on. */
enum { TASK_CARD_ROWS = 3 };

/* On a touch screen, the card has the question and a row for each of the walk's three moves. */
enum { WALK_CARD_ROWS = 4 };

/* Whether the moves are being saved, to be handed in. */
bool practice_is_homework(const Practice *practice);
bool practice_is_unsaved(const Practice *practice);
Text task_story(const Practice *practice);

/* The verdict with which task_story opens, if it has one. */
Lead task_lead(const Practice *practice);

/* "2 of 3 right" */
Text task_score(const Attempt *attempt);
void task_fill_card(Card *card, const Practice *practice, int rows);

#endif
