/* What a snapshot holds, whatever its format. */
#ifndef UI_EXPORT_SNAPSHOT_H
#define UI_EXPORT_SNAPSHOT_H

#include "ui/cells/canvas.h"
#include "ui/panes/scene.h"
#include "ui/state/mode.h"

enum { MOST_NOTES = 8, TEXT_WIDTH = 80, SNAPSHOT_MOST_WIDTH = 2000 };

typedef struct {
    bool with_marks; /* otherwise a walk is the bare tree, and its step is ignored */
    bool one_frame;  /* of an explanation; otherwise all of it */
    int width;       /* to fold to; 0 for the whole tree */
    bool outline;
    bool ascii;
    bool bare;        /* no prose: only the tree, the stack and the sum */
    bool is_text;     /* so it keeps within 80 columns if it can, even with no `width` */
    bool keeps_still; /* it is one of a run that plays, so its stack has room for the deepest */
    bool in_strip;    /* it is one of a run on paper, so it is as small as it can be */
} SnapshotOptions;

/* One scene, and the words around it. */
typedef struct {
    Text heading; /* the algorithm and step, if there are marks */
    Text above;   /* the path to a figure whose top is not the root */
    Scene scene;
    Canvas beside, below;  /* the screen's own panes: the stack, and the sum or the array */
    int indent;            /* of the figure, in text: the stack has these columns and its corner */
    int stack_foot;        /* the row under the stack's base; 0 if that is the figure's own foot */
    bool stack_is_below;   /* for want of width */
    int least_gap;         /* that the labels may close up to, to keep the tree whole */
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

/* For the modes: a panel on the viewer's run, and its figure, notes and heading. */
Panel *snapshot_add_panel(Snapshot *snapshot, const Viewer *viewer);
void panel_add_note(Panel *panel, Text note);

/*
 * The whole tree, with its labels closed up if the width needs that, or else a page of it. It also
 * finds the place of a stack that is `stack_width` wide, or 0 for none.
 */
Cut snapshot_cut(const Snapshot *snapshot, Panel *panel, int stack_width);

/* Once the figure is built: says what lies outside it, and fails if it is too wide. */
bool snapshot_settle_figure(const Snapshot *snapshot, Panel *panel, Text *error);
bool snapshot_show_run(Snapshot *snapshot, Panel *panel, bool with_marks, Text *error);

/* "Strict binary partition tree of 4" */
Text snapshot_tree_name(int n, TreeKind tree);

#endif
