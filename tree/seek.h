/* Moving a machine to any step, in either direction, with no history. */
#ifndef TREE_SEEK_H
#define TREE_SEEK_H

#include "tree/machine.h"

/* To the first step at which the counter reaches `value`, or the last step if it never does. */
void seek_count(Machine *machine, Counter counter, uint64_t value);
void seek_step(Machine *machine, uint64_t step);
void seek_end(Machine *machine);

/* To the nearest step that raises the counter; failing that, to that end of the run. */
void seek_next(Machine *machine, Counter counter);
void seek_previous(Machine *machine, Counter counter);

/* To the nearest step that runs the line. False, with nothing changed, if there is none. */
bool seek_next_line(Machine *machine, int line);
bool seek_previous_line(Machine *machine, int line);

/* To the emission of the last leaf under the current node, or on from a finished node. */
void seek_over_subtree(Machine *machine, TreeKind tree);
void seek_visit(Machine *machine, Node node);

/* Sets `follower` after the same composition as `leader`, and as near its node as it comes. */
void seek_level_with(Machine *follower, int algorithm, const Machine *leader);

#endif
