/* The sentences under an exercise: where it starts, and how the last move went. */
#ifndef UI_PANES_TASK_STORY_H
#define UI_PANES_TASK_STORY_H

#include "ui/state/viewer.h"

bool practice_is_unsaved(const Practice *practice);
Text task_story(const Practice *practice);

#endif
