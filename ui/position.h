/* A place in a run and the way it is shown: all that a frame depends on. */
#ifndef UI_POSITION_H
#define UI_POSITION_H

#include "tree/linked.h"
#include "tree/machine.h"
#include "ui/text.h"

typedef enum { MODE_WALK, MODE_CONVERSION, MODE_COMPARISON, MODE_QUIZ } Mode;

typedef struct {
    Mode mode;
    TreeKind tree;
    int versus;      /* the second algorithm, in MODE_COMPARISON */
    Stage stage;     /* in MODE_CONVERSION */
    uint64_t marked; /* the id of the node to follow, in MODE_CONVERSION */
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

bool view_hides_stack(const View *view);

/* The same run as if it had never pushed anything. `program` must outlive the result. */
Machine position_without_stack(const Machine *machine, Program *program);

/* The command line that opens it. */
Text position_command(const Position *position);

/* The node that the conversion follows unless another is chosen. */
uint64_t position_default_marked(int n);

/* Reads "2,2", or "2,2@2" for the second node from the left with that label. */
bool position_parse_marked(const char *typed, int n, uint64_t *id, Text *error);

#endif
