/* What the topics share: lists that may be endless, the two sides of a fork, and phrases. */
#ifndef UI_WHY_COMMON_H
#define UI_WHY_COMMON_H

#include "tree/composition.h"
#include "ui/why/topic.h"

typedef void RowDraw(Area row, const Why *why, uint64_t index);

/* Under a heading, as many of the rows as fit, `focus` among them. It says how many are left out.
 */
void why_list(Area area, const Why *why, const char *heading, uint64_t count, uint64_t focus,
              RowDraw *draw);

/* A sum in `role`, with its parts from `first` up to `end` in `lit`. It shortens to fit. */
void why_sum(Area row, const Composition *sum, int first, int end, Role role, Role lit);

/* The columns that a sum of n takes in full, or as many as are worth giving it. */
int why_sum_width(int n);

/* MARK_CURRENT for the subject, and MARK_LEFT or MARK_RIGHT for what lies under it. */
unsigned why_side_of(const Why *why, Node node);

/* The path from the top down to the subject, which is current. `kept` marks the parts on the way.
 */
unsigned why_path_to(const Why *why, TreeKind tree, Node node, unsigned kept);

/* A bar of `cells`, of which the first `for_sums` are hollow. */
void why_bar(Area area, int x, int y, double for_sums, double cells);

/* The middle of an area, for a table that has the screen to itself. */
Area why_centred(Area area, int width, uint64_t rows);

/* Of Algorithm 6's assignments, the percentage that is not the price of the sums themselves. */
double why_still_to_save(int n);

/* An n whose list is long enough for speed to matter: the one on screen, if it is. */
int why_large_n(const Why *why);

uint64_t why_inner_nodes(const Why *why);

/* One frame if the tree has an inner node, and else none. */
uint64_t why_if_it_forks(const Why *why);

/* "at least twice", to go before "the one before". */
Text why_at_least(int ratio);

#endif
