/* A place in a run and the way it is shown: all that a frame depends on. */
#ifndef UI_STATE_POSITION_H
#define UI_STATE_POSITION_H

#include "tree/linked.h"
#include "tree/machine.h"
#include "ui/base/text.h"

typedef struct Mode Mode;

typedef struct {
    const Mode *mode;
    TreeKind tree;
    int versus;      /* the second algorithm, in a comparison */
    Stage stage;     /* in the conversion */
    uint64_t marked; /* the id of the node to follow, in the conversion */
    int topic;       /* of an explanation; the next four are its too */
    int ratio;
    uint64_t frame; /* from 1; at 0 the topics are offered */
    uint64_t fork;  /* the index of the pushed node whose fork is shown */
    uint64_t sum;   /* the rank of the one that is led to its leaf; 0 for the example */
    uint64_t seed;  /* of a quiz, or of an exercise that is drawn */
    bool seeded;    /* otherwise a command line leaves the seed out */
    bool focus;
    bool no_stack; /* in focus only: the path and its sum, for those who have met no stack yet */
    bool unfolded;
} View;

typedef struct {
    int n;
    int algorithm;
    uint64_t step;
    View view;
} Position;

void position_run(const Position *position, Machine *machine);

/* The command line that opens it. */
Text position_command(const Position *position);

/* "partree-n6-a2-step38" */
Text position_file_stem(const Position *position);
Text position_run_stem(const Position *position, const char *tag);

/* The node that is followed unless another is chosen. */
uint64_t position_default_marked(int n);

#endif
