/* An exercise on the screen: its tree or its listing, and its card. */
#ifndef UI_PANES_TASK_H
#define UI_PANES_TASK_H

#include "ui/panes/frame.h"

/* Puts the scene at the attempt's place, with the node of the next move in view. */
void pane_task_begin(Scene *scene, const Attempt *attempt);
void pane_task_add(Frame *frame, Rect body, const Practice *practice);

#endif
