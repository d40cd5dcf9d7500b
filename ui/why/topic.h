/* A topic is a row of ideas. An idea is one frame, or one for each thing in a list. */
#ifndef UI_WHY_TOPIC_H
#define UI_WHY_TOPIC_H

#include "ui/panes/frame.h"
#include "ui/panes/split_side.h"
#include "ui/state/why.h"

enum { TOPIC_COUNT = 7 };

/* Above this n, paper gets a folded tree and only a part of each list. */
enum { LAST_N_IN_FULL = 12 };

/* A topic names its ideas by an enum of its own, in the order in which they are shown. */
enum { NO_IDEA = -1 };

/*
 * An idea needs `say` or `sentence`, and `marks` or `picture` or both. The rest may be left out.
 * Its functions find the frame in a Why (ui/state/why.h), which a pane has as `scene->why`.
 */
typedef struct {
    /* The words under the frame. `sentence` is read only if `say` is NULL. */
    Text (*say)(const Why *why);
    const char *sentence;

    /*
     * How many frames the idea has; `why->item` counts them from 0. NULL means one, and a count of
     * 0 passes the idea over. This is called from any frame, so it must not read the Why's `idea`,
     * `item` or `subject`.
     */
    uint64_t (*frames)(const Why *why);

    /* Gives each node of the tree its MARK_ bits, in place of the run's, which it is passed.
     * With NULL no tree is shown; scene_no_marks shows a bare one. */
    Remark *marks;

    /* Draws a strip of 2 to 4 rows under the tree, or with no tree the main room. May be NULL. */
    PaneDraw *picture;

    /* Draws to the right of the main room, or on a narrow screen under it. May be NULL. Where
     * neither fits it is left out, or with `needs_side` it is shown alone. */
    PaneDraw *side;
    bool needs_side;

    /* The tree that `marks` is for: the binary one unless this is set. */
    TreeKind tree;
} Idea;

/* A set of ideas is made of these bits, joined by |. A range includes both its ends. */
#define SAID(idea) (1U << (idea))
#define SAID_RANGE(first, last) ((~0U << (first)) & ~(~1U << (last)))

/* Half of a whole explanation on paper: perhaps a tree, then one pane, then sentences. */
typedef struct {
    /* The tree, the pane and the legend are drawn at this idea's first frame. If it has none at
     * this n, the next idea that has one stands in, and there must be such an idea. */
    int idea;

    /* The pane, which need not be one of the idea's own. NULL leaves the half out. */
    PaneDraw *draw;

    /* Set this only for an idea that has `marks`. */
    bool with_tree;

    /* The ideas whose sentences are printed, at most MOST_NOTES. Each speaks of its own first
     * frame, and one that has no frame is left out. */
    unsigned said;
} PageHalf;

/* A topic needs `name`, `question` or `ask`, the ideas, `list`, `fork`, `legend` and one half. */
typedef struct {
    const char *name; /* as --why takes it */

    /*
     * The question is for the menu and the title. `question` is read only if `ask` is NULL. The
     * menu passes `ask` another topic's Why, so it may read only `n`, `ratio` and `algorithm`.
     */
    Text (*ask)(const Why *why);
    const char *question;

    /* The topic depends on `why->ratio`, the t of the rule t·x ≤ y, so the digit keys set that. */
    bool has_ratio;

    /* The least ratio for a command line that settles none by --ratio, --algorithm, --fork or a
     * numbered --frame. With 0 it is the algorithm's own. */
    int usual_ratio;

    /*
     * The topic's list follows one sum, `why->sum`, which the user picks by --sum, a click or
     * typing. Typing takes the digit keys, so this does not go with `has_ratio`.
     */
    bool leads_a_sum;

    int idea_count;
    const Idea *ideas;

    /* The idea with a frame for each of many things, which "go to" and a click lead into; or
     * NO_IDEA. `item_of` and `leads_a_sum` both need one. */
    int list;

    /* The first of two ideas in a row that show the fork under one node; or NO_IDEA. Outside the
     * list, picking a node leads there, and puts the node's item in `why->fork`. */
    int fork;

    /* Sets the item of the list that shows an inner node, or returns false if none does. With
     * NULL, no node can be picked for its frame. */
    bool (*item_of)(const Why *why, Node inner, uint64_t *item);

    /* Works out `why->subject`, the node that a frame speaks of and that a folded tree keeps in
     * view. NULL means the root of the binary tree. */
    Node (*subject)(const Why *why);

    /* Every topic has this. It adds what the marks mean; those that a frame lacks are dropped. */
    void (*legend)(const Why *why, Legend *legend);

    /* The columns that an idea's side would like. It asks for at least SIDE_WIDTH. May be NULL. */
    int (*side_width)(const Why *why);

    /* The columns that the main room must keep beside a side. NULL means WIDTH_FOR_SIX. */
    int (*main_width)(const Why *why);

    /* What a snapshot without --frame holds. Leave the second out if one is enough. */
    PageHalf halves[2];

    /* The halves' panes hold no list that grows with n, so they keep all their rows on paper even
     * above LAST_N_IN_FULL. */
    bool never_cut;
} Topic;

extern const Topic topic_nodes, topic_order, topic_pushes, topic_formula, topic_cost, topic_leaves,
    topic_average;

const Topic *topic_at(int index);
Text topic_question(const Topic *topic, const Why *why);
Text topic_sentence(const Topic *topic, const Why *why);

/* Frames count from 1. */
uint64_t topic_frames(const Topic *topic, const Why *why, int idea);
uint64_t topic_first_frame(const Topic *topic, const Why *why, int idea);
uint64_t topic_last_frame(const Topic *topic, const Why *why);
Why topic_why(const Position *position);

/* Returns the Why of the first frame of another idea, at the same n and ratio. */
Why topic_why_at(const Topic *topic, Why why, int idea);

#endif
