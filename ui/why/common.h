/* What the topics share: lists that may be endless, the two sides of a fork, and phrases. */
#ifndef UI_WHY_COMMON_H
#define UI_WHY_COMMON_H

#include "tree/composition.h"
#include "ui/why/topic.h"

typedef void RowDraw(Area row, const Why *why, uint64_t index);

/* Draws a heading and as many rows as fit, `focus` among them, and says how many are left out. */
void why_list(Area area, const Why *why, const char *heading, uint64_t count, uint64_t focus,
              RowDraw *draw);

/* Draws a sum in `role`, with its parts from `first` up to `end` in `lit`. It shortens to fit. */
void why_sum(Area row, const Composition *sum, int first, int end, Role role, Role lit);

/* The columns that a sum of n takes in full, or as many as are worth giving it. */
int why_sum_width(int n);

/* Returns MARK_CURRENT for the subject, MARK_LEFT or MARK_RIGHT for a node under it, or else 0. */
unsigned why_side_of(const Why *why, Node node);

/* Explains those three marks. */
void why_legend_of_sides(Legend *legend, const char *subject);

/*
 * Returns a node's marks for the path from the top down to the subject, which is marked current. A
 * node whose part is kept on the way also gets `kept`.
 */
unsigned why_path_to(const Why *why, TreeKind tree, Node node, unsigned kept);

/* Draws a bar that is `cells` long, of which the first `for_sums` cells are hollow. */
void why_bar(Area area, int x, int y, double for_sums, double cells);

/* The middle of an area, for a table that has the screen to itself. */
Area why_centred(Area area, int width, uint64_t rows);

/* The percentage of Algorithm 6's assignments that is not the fixed price of each sum. */
double why_still_to_save(int n);

/* Returns an n with enough sums for speed to matter: the n on screen, if that is large enough. */
int why_large_n(const Why *why);

uint64_t why_inner_nodes(const Why *why);

/* Gives an idea one frame if the tree has an inner node, and otherwise none. */
uint64_t why_if_it_forks(const Why *why);

/* "at least twice", to go before "the one before". */
Text why_at_least(int ratio);

#endif
