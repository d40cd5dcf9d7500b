/* A topic is a row of ideas. An idea is one frame, or one for each thing in a list. */
#ifndef UI_WHY_TOPIC_H
#define UI_WHY_TOPIC_H

#include "ui/panes/frame.h"
#include "ui/panes/split.h"
#include "ui/state/why.h"

enum { TOPIC_COUNT = 7, LAST_N_IN_FULL = 12 };

typedef struct {
    Text (*say)(const Why *why);        /* its sentence, or NULL if that is always the same */
    uint64_t (*frames)(const Why *why); /* NULL for one; 0 passes the idea over */
    Remark *marks;                      /* of the tree, or NULL if it shows none */
    PaneDraw *picture;                  /* under the tree, or in its place */
    PaneDraw *side;
    bool needs_side; /* where both do not fit, the side is what is shown */
    TreeKind tree;
    const char *sentence; /* in place of `say` */
} Idea;

/* Half of a whole explanation on paper: the tree and a pane as one idea has them, and sentences. */
typedef struct {
    int idea;
    PaneDraw *draw;
    bool with_tree;
    unsigned said; /* a bit for each idea */
} PageHalf;

typedef struct {
    const char *name;
    bool has_ratio;
    int usual_ratio;  /* where a command line names none, not even by its algorithm; or 0 */
    bool leads_a_sum; /* its list follows one sum, which the user may choose */
    const char *question;
    Text (*ask)(const Why *why); /* in its place, where it depends on n or the ratio */

    int idea_count;
    const Idea *ideas;
    int list; /* the idea with a frame for each pair, or -1 */
    int fork; /* the idea that shows the fork under a picked node, or -1 */

    /* The frame of the list that shows an inner node, or its sum. False if there is none. */
    bool (*item_of)(const Why *why, Node inner, uint64_t *item);
    Node (*subject)(const Why *why);
    void (*legend)(const Why *why, Legend *legend);

    /* In cells: what the side would like, and the least that the rest needs. NULL for the usual. */
    int (*side_width)(const Why *why);
    int (*main_width)(const Why *why);

    PageHalf halves[2];
    bool never_cut; /* on paper: it has no list that grows with n */
} Topic;

extern const Topic topic_nodes, topic_order, topic_pushes, topic_formula, topic_cost, topic_leaves,
    topic_average;

#define SAID(idea) (1U << (idea))

const Topic *topic_at(int index);
Text topic_question(const Topic *topic, const Why *why);
Text topic_sentence(const Topic *topic, const Why *why);

/* Frames count from 1. */
uint64_t topic_frames(const Topic *topic, const Why *why, int idea);
uint64_t topic_first_frame(const Topic *topic, const Why *why, int idea);
uint64_t topic_last_frame(const Topic *topic, const Why *why);
Why topic_why(const Position *position);

/* The same n and ratio, at the first frame of another idea. */
Why topic_why_at(const Topic *topic, Why why, int idea);

#endif
