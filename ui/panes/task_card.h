/* The card beside an exercise: its rules, the line to type on, and at the end the score. */
#ifndef UI_PANES_TASK_CARD_H
#define UI_PANES_TASK_CARD_H

#include "ui/panes/frame.h"

/* The fewest that hold the question and the line. */
enum { TASK_CARD_ROWS = 3 };

/* Its buttons are hits of the kind HIT_CHOICE, each with the code of the key that it stands for. */
void pane_task_card_add(Frame *frame, Rect rect, const Scene *scene);

#endif
