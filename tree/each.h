/* The steps of a run that are worth a row or a panel. */
#ifndef TREE_EACH_H
#define TREE_EACH_H

#include "tree/machine.h"

/* A move is a push, a pop or an emission. */
typedef enum { EACH_STEP, EACH_MOVE, EACH_SUM, EACH_KINDS } Each;

const char *each_name(Each each);

/* Whether the machine's last step was of the kind `each`. */
bool each_is_here(const Machine *machine, Each each);

/* Runs on to the next step of the kind `each`. Returns false if the run ends first. */
bool each_next(Machine *machine, Each each);

/* Counts the steps of the kind `each` that come after the machine's last step. */
uint64_t each_still_to_come(const Machine *machine, Each each);

#endif
