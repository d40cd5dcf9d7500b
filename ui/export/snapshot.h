/* What a snapshot holds, whatever its format. */
#ifndef UI_EXPORT_SNAPSHOT_H
#define UI_EXPORT_SNAPSHOT_H

#include "ui/cells/canvas.h"
#include "ui/panes/scene.h"
#include "ui/state/mode.h"

enum { MOST_NOTES = 8, TEXT_WIDTH = 80, SNAPSHOT_MOST_WIDTH = 2000 };

typedef struct {
    bool with_marks;   /* otherwise a walk is the bare tree, and its step is ignored */
    bool one_frame;    /* only one frame of an explanation; otherwise all of it */
    bool names_a_node; /* the command has --node */
    uint64_t node;     /* the id of that node, on a tree with no run */
    int width;         /* to fold to; 0 for the whole tree */
    bool outline;
    bool ascii;
    bool bare;        /* no prose: only the tree, the stack and the sum */
    bool is_text;     /* text keeps within 80 columns if it can, even with no `width` */
    bool keeps_still; /* for a run that plays: the stack has room for its deepest */
    bool in_strip;    /* for a run on paper: the snapshot is as small as it can be */
} SnapshotOptions;

/* One scene, and the words around it. */
typedef struct {
    Text heading; /* the algorithm and step, if there are marks */
    Text above;   /* the path to a figure whose top is not the root */
    Scene scene;
    Canvas beside, below; /* the screen's own panes: the stack, and the sum or the array */
    int indent;     /* columns left of the figure, in text; the stack may also use its corner */
    int stack_foot; /* the row under the stack's base; 0 if that is the figure's own foot */
    bool stack_is_below;   /* the stack stands under the tree, for want of width */
    int least_gap;         /* the labels may close up to this gap, to keep the tree whole */
    bool below_is_a_table; /* `below` is a table, and no note repeats it or `beside` */
    int note_count;
    Text notes[MOST_NOTES];
} Panel;

struct Snapshot {
    SnapshotOptions options;
    Text title;
    int panel_count;
    Panel panels[2]; /* the second is for a whole explanation */
    Scene rival;     /* in a comparison; it has no figure of its own */
    Text story;
    int width; /* to wrap text to */
};

/* Returns false if the tree cannot be drawn in the given width. Free the snapshot either way. */
bool snapshot_make(Snapshot *snapshot, const Viewer *viewer, SnapshotOptions options, Text *error);
void snapshot_free(Snapshot *snapshot);

/* A mode adds a panel on the viewer's run, and then uses the functions below to fill it. */
Panel *snapshot_add_panel(Snapshot *snapshot, const Viewer *viewer);
void panel_add_note(Panel *panel, Text note);

/* Adds notes of the stack, the last sum, the line and the variables. */
void panel_note_state(Panel *panel, const Machine *machine);

/*
 * Returns the whole tree, with its labels closed up if the width needs that, or else a page of it.
 * It also places the stack, whose width is `stack_width`, or 0 if there is none. If `beside`
 * is already drawn, it gets all its rows.
 */
Cut snapshot_cut(const Snapshot *snapshot, Panel *panel, int stack_width);

/* Once the figure is built, this notes what lies outside it, and fails if it is too wide. */
bool snapshot_settle_figure(const Snapshot *snapshot, Panel *panel, Text *error);
bool snapshot_show_run(Snapshot *snapshot, Panel *panel, bool with_marks, Text *error);

/* Shows the tree with the options' node marked, and with no count that would answer a question. */
bool snapshot_show_node(Snapshot *snapshot, Panel *panel, Text *error);

/* "Strict binary partition tree of 4" */
Text snapshot_tree_name(int n, TreeKind tree);

#endif
