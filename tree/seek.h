/* Moving a machine to any step, in either direction, with no history. */
#ifndef TREE_SEEK_H
#define TREE_SEEK_H

#include "tree/span.h"

/* Moves to the first step at which the counter reaches `value`, or to the last step if the counter
 * never does. */
void seek_count(Machine *machine, Counter counter, uint64_t value);
void seek_step(Machine *machine, uint64_t step);
void seek_end(Machine *machine);

/* These move to the nearest later or earlier step that raises the counter. If there is none, they
 * move to the end or the start of the run. */
void seek_next(Machine *machine, Counter counter);
void seek_previous(Machine *machine, Counter counter);

/* These move to the nearest later or earlier step that runs the line. If there is none, they return
 * false and change nothing. */
bool seek_next_line(Machine *machine, int line);
bool seek_previous_line(Machine *machine, int line);

/* The lines that take a step, but none in the run of n. A smaller n may still run one of them. */
LineSet seek_idle_lines(const Program *program, int n);
int seek_first_n_of_line(const Program *program, int line);

/* Moves to the emission of the last leaf under the current node. If that leaf has been emitted
 * already, the machine moves to the next emission. */
void seek_over_subtree(Machine *machine, TreeKind tree);
void seek_visit(Machine *machine, Node node);

/* Starts `follower` on the algorithm, and runs it until it has emitted as many compositions as
 * `leader` and is as near the leader's node as it can come without passing it. */
void seek_level_with(Machine *follower, int algorithm, const Machine *leader);

#endif
