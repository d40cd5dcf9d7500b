/* Which nodes of a tree a figure shows, and which it folds into stubs. */
#ifndef UI_FIGURE_CUT_H
#define UI_FIGURE_CUT_H

#include "ui/figure/figure.h"

enum { MAX_FOLDS = 64 };

/* The folds that the user has opened or closed. */
typedef struct {
    int count;
    struct {
        uint64_t id;
        bool open;
    } items[MAX_FOLDS];
} Folds;

/* Under `top`, the nodes that hold a stop from `first` to `last` are open; the rest are stubs. */
typedef struct {
    int n;
    TreeKind tree;
    Node top;
    uint64_t first, last;
    Spacing spacing;
} Cut;

Cut cut_whole(int n, TreeKind tree, Spacing spacing);

/* Builds and lays out the cut, changed by the folds but never hiding the stop `kept`. */
void figure_build(Figure *figure, const Cut *cut, const Folds *folds, uint64_t kept);

/* Builds the cut with no folds, but gives up and returns false as soon as it cannot fit. */
bool figure_fits(Figure *figure, const Cut *cut, int width, int height);

void folds_set(Folds *folds, uint64_t id, bool open);

#endif
