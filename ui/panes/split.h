/* From a size to rectangles. Every threshold of the screen is here, and nothing is drawn. */
#ifndef UI_PANES_SPLIT_H
#define UI_PANES_SPLIT_H

#include "ui/panes/scene.h"

enum { SCREEN_LEAST_WIDTH = 44, SCREEN_LEAST_HEIGHT = 14 };

/* In each split, what there is no room for is empty. */
typedef struct {
    Rect title, counter, bar, body, legend, footer;
    Rect slide, caption, story, keys; /* the footer's parts; the story may cover the caption */
    bool wide;
} ScreenSplit;

typedef struct {
    Rect tree, stack, rule, listing, numbers_rule, variables, counters, emitted;
    Rect line, legend; /* only in a narrow side */
} RunSplit;

typedef struct {
    Rect heading, tree, stack, pushes, counters;
} Half;

typedef struct {
    Half halves[2];
    Rect rule;
} PairSplit;

typedef struct {
    Rect tree, stack, rule, card;
} CardSplit;

ScreenSplit split_screen(Point size, const Viewer *viewer, bool with_story);

/* A prompt or a notice covers the footer, and more if it must. */
Rect split_message(const ScreenSplit *split, int text_rows);

/* These try the tree in the scene's figure, to see what room it needs. */
RunSplit split_run(Rect body, Scene *scene, bool with_side);
PairSplit split_pair(Rect body, Scene *scene);
CardSplit split_card(Rect body, Scene *scene);

/* Divides the side, once the tree is placed and its free corner is known. */
void split_run_side(RunSplit *split, const Scene *scene, bool with_legend);

#endif
