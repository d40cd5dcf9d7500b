/* A frame of an explanation as panes, and one or all of them as a snapshot. */
#ifndef UI_WHY_SHOW_H
#define UI_WHY_SHOW_H

#include "ui/export/snapshot.h"
#include "ui/why/topic.h"

void show_arrange(Frame *frame, Rect body, const Topic *topic, const Why *why);
bool show_frame(Snapshot *snapshot, const Viewer *viewer, const Topic *topic, const Why *why,
                Text *error);
void show_alone(Snapshot *snapshot, const Viewer *viewer, const Why *why, PaneDraw *pane, int rows);
bool show_whole(Snapshot *snapshot, const Viewer *viewer, const Topic *topic, const Why *why,
                Text *error);

#endif
