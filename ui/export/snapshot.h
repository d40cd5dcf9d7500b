/* What a snapshot holds, whatever its format. */
#ifndef UI_EXPORT_SNAPSHOT_H
#define UI_EXPORT_SNAPSHOT_H

#include "ui/cells/canvas.h"
#include "ui/panes/scene.h"
#include "ui/state/mode.h"

enum { MOST_NOTES = 8 };

typedef struct {
    bool with_marks; /* otherwise a walk is the bare tree, and its step is ignored */
    bool one_frame;  /* of an explanation; otherwise all of it */
    int width;       /* to fold to; 0 for the whole tree */
    bool outline;
    bool ascii;
    bool bare; /* no prose: only the tree, the stack and the sum */
} SnapshotOptions;

/* One scene, and the words around it. */
typedef struct {
    Text heading; /* the algorithm and step, if there are marks */
    Text above;   /* the path to a figure whose top is not the root */
    Scene scene;
    Canvas beside, below;  /* the screen's own panes: the stack, and the sum or the array */
    bool stack_is_below;   /* for want of width */
    bool below_is_a_table; /* which no note repeats */
    int note_count;
    Text notes[MOST_NOTES];
} Panel;

struct Snapshot {
    SnapshotOptions options;
    Text title;
    int panel_count;
    Panel panels[2];
    Text story;
    int width; /* to wrap text to */
};

/* False if the tree cannot be drawn in that width. Free the snapshot either way. */
bool snapshot_make(Snapshot *snapshot, const Viewer *viewer, SnapshotOptions options, Text *error);
void snapshot_free(Snapshot *snapshot);

/* Of the figure with the stack beside it, in cells. */
int panel_indent(const Panel *panel);

/* For the modes: a panel on the viewer's run, and its figure, notes and heading. */
Panel *snapshot_add_panel(Snapshot *snapshot, const Viewer *viewer);
/* The whole tree, or a page that leaves `taken` columns of the width. It may tighten the spacing.
 */
Cut snapshot_cut(const Snapshot *snapshot, Panel *panel, int taken);

/* Once the figure is built: says what lies outside it, and fails if it is too wide. */
bool snapshot_settle_figure(const Snapshot *snapshot, Panel *panel, Text *error);
bool snapshot_show_run(Snapshot *snapshot, Panel *panel, bool with_marks, Text *error);

#endif
