/* Runs any of the six algorithms one line at a time. */
#ifndef TREE_MACHINE_H
#define TREE_MACHINE_H

#include "tree/composition.h"
#include "tree/node.h"
#include "tree/program.h"

enum { MAX_VISITS_A_STEP = 2 };

/* The state after a step. A Machine holds no pointer into itself, so it may be copied. */
typedef struct {
    const Program *program;
    int line;      /* the line just run; 0 before the first */
    int next_line; /* past the last line when the run is over */
    bool outcome;  /* the result of the line just run, if that was a test */
    bool popped;   /* whether that line popped; a run's last `k ← k-1` may find nothing to pop */
    int cells;     /* a[1..cells] are in use; a later cell keeps its old value, or 0 if never set */
    int depth;
    uint64_t count[COUNTER_COUNT];
    /* The nodes of (x,y) and (p,q) are tracked beside the variables, because halfway through a move
     * the variables may name no node at all. */
    Node node;
    Node inner;
    Variables variables;
    int before[VAR_COUNT];  /* the variables as the line just run found them */
    Node stack[TREE_MAX_N]; /* in Algorithms 4 to 6, the nodes that a[1..depth] stand for */
} Machine;

void machine_start(Machine *machine, int n, int algorithm);

/* Runs one line. Returns false, and changes nothing, if the run is over. */
bool machine_step(Machine *machine);

int machine_n(const Machine *machine);
uint64_t machine_last_step(const Machine *machine);
bool machine_finished(const Machine *machine);

/* Returns the line just run, or an empty line before the first step. */
const Line *machine_line(const Machine *machine);
Purpose machine_next_purpose(const Machine *machine);
bool machine_variable_is_live(const Machine *machine, Variable variable);
bool machine_variable_changed(const Machine *machine, Variable variable);

/* The node that the last step was about, and its stop on the tour. */
Node machine_current(const Machine *machine);
uint64_t machine_stop(const Machine *machine);

/* Whether the last step pushed, popped or emitted. */
bool machine_has_moved(const Machine *machine);

/* machine_visited gives the labels that the last step visited, and returns their number.
 * machine_emitted gives the composition that it emitted, or returns false if there was none. */
int machine_visited(const Machine *machine, Label visited[MAX_VISITS_A_STEP]);
bool machine_emitted(const Machine *machine, Composition *composition);

bool machine_has_stacked(const Machine *machine, Node node);
bool machine_has_pushed(const Machine *machine, Node node);
bool machine_has_visited(const Machine *machine, Node node);

#endif
