/* One tree and the run on it, as they are to be shown. Panes and snapshots draw from it. */
#ifndef UI_PANES_SCENE_H
#define UI_PANES_SCENE_H

#include "ui/cells/card.h"
#include "ui/figure/legend.h"
#include "ui/figure/node_row.h"
#include "ui/figure/pager.h"
#include "ui/panes/listing_layout.h"
#include "ui/state/viewer.h"
#include "ui/state/why.h"

typedef struct Scene Scene;

/* Changes what the run says of a node, as when a quiz hides an answer. */
typedef unsigned Remark(const Scene *scene, Node node, unsigned marks);

/* The figure must show the stop `last` of the tour, and reaches back to `first` if it has room. */
typedef struct {
    uint64_t first, last;
} Aim;

/* Start from all zeros. */
struct Scene {
    const Viewer *viewer;
    Machine machine;
    bool hides_algorithm;
    Program pushless;   /* the machine's program, while the algorithm is hidden */
    Remark *remark;     /* or NULL */
    const Scene *rival; /* in a comparison */
    Why why;            /* in an explanation */
    ListingLayout listing;
    bool stack_is_secret;
    bool sum_is_secret;
    bool on_paper; /* where the sum may have no heading to say whether it is emitted */
    TreeKind tree;
    Spacing spacing;
    bool may_crowd; /* on a narrow screen, labels may stand closer if the whole tree then fits */
    bool is_aimed;  /* the figure shows `aim`; otherwise it follows the machine */
    Aim aim;
    Pager pager;
    Figure figure;
    bool whole; /* the figure is the whole tree, and all of it is in view */
    Legend legend;
    Card card; /* in a mode that asks */

    /* The tree's pane sets the fields from here on. */
    Rect view;
    Point origin; /* of the figure, in the view */
    Point pan;    /* the viewer's pan, or the nearest to it that shows a node */
    Point pan_least, pan_most;
};

/* Resets the scene to the viewer's own run, with no figure yet. */
void scene_begin(Scene *scene, const Viewer *viewer);

/* Shows the walk alone: no stack, no node that was pushed, and no array. */
void scene_hide_algorithm(Scene *scene);
bool scene_shows_array(const Scene *scene);

/* These choose the part of the tree to show, wherever the machine is. */
void scene_aim(Scene *scene, Aim aim);
void scene_aim_at_node(Scene *scene, Node node);

/* The stop of the tour that the figure must show. */
uint64_t scene_stop(const Scene *scene);
Cut scene_whole(const Scene *scene);

/* The size of the whole tree, packed at that spacing; (0, 0) if it does not fit in that room. */
Point scene_whole_size(const Scene *scene, Spacing spacing, int width, int height);

/* The widest spacing, down to `least_gap`, at which the whole tree fits; or else the scene's own.
 */
Spacing scene_closed_up(const Scene *scene, int least_gap, int width, int height);

/* Returns the page of the tree that holds scene_stop. */
Cut scene_page(Scene *scene, int width, int height);

/* Spreads a built figure over the rectangle, and centres it there. */
void scene_place(Scene *scene, Rect rect);

bool scene_can_pan(const Scene *scene);

/* Returns the least change to `pan` that shows a whole label, only up or down if that will do. */
Point scene_way_to_a_node(const Scene *scene, Point pan);

Remark scene_no_marks;
void scene_mark(Scene *scene);

/* Fills in the nodes above the figure's top, from the root down, with their marks. */
void scene_path_above(const Scene *scene, NodeRow *row);

#endif
