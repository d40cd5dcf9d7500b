/* The panes that show a run in every mode: the tree, the stack, the sum and the sums so far. */
#ifndef UI_PANES_RUN_H
#define UI_PANES_RUN_H

#include "ui/panes/frame.h"
#include "ui/panes/split_run.h"

/* With `inviting`, step 0 explains the root where the sums will be. */
RunSplit pane_run_add(Frame *frame, Rect room, Scene *scene, bool inviting);

#endif
