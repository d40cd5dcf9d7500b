/*
 * Folding a tree to a room. The tour is cut into pages, each as long as the pane can show, so the
 * picture changes only when the walk leaves it. A page depends on the stop and the pane alone.
 */
#ifndef UI_FIGURE_PAGER_H
#define UI_FIGURE_PAGER_H

#include "ui/figure/cut.h"

/* Pages start afresh at each multiple of this many stops, so finding one needs no whole tour. */
enum { PAGER_BLOCK = 1024 };

typedef struct {
    int n;
    TreeKind tree;
    int width, height;
    Spacing spacing;
} PageRoom;

/* A pager is only a cache, and never changes a result. Start from all zeros. */
typedef struct {
    PageRoom room;
    bool whole;
    uint64_t block;
    int pages;
    uint64_t ends[PAGER_BLOCK];
    int last_page;
    Cut last_cut;
} Pager;

/* The rows that a pane gives to the path above the figure, when its top is not the root. */
int pager_path_rows(int height);

/* Sets `page` to a cut that shows the stops `first` to `last`, or leaves it if they do not fit. */
void pager_stretch(Cut *page, Figure *scratch, PageRoom room, uint64_t first, uint64_t last);

/* The page that holds the stop. `scratch` is used for trials. */
Cut pager_page(Pager *pager, Figure *scratch, PageRoom room, uint64_t stop);

#endif
