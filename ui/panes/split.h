/* From a size to rectangles. Every threshold of the screen is here, and nothing is drawn. */
#ifndef UI_PANES_SPLIT_H
#define UI_PANES_SPLIT_H

#include "ui/panes/scene.h"

enum { SCREEN_LEAST_WIDTH = 44, SCREEN_LEAST_HEIGHT = 14, SIDE_WIDTH = 30 };
enum { WIDTH_FOR_SIX = 49, WIDTH_FOR_LINS_SIX = 52 };

/* In each split, what there is no room for is empty. */
typedef struct {
    Rect header, bar, body, legend, footer;
    Rect slide, caption, story, keys; /* the footer's parts; the story may cover the caption */
    bool wide;
} ScreenSplit;

/* The main room, and a side with a rule before it; or on a narrow screen, rows under it. */
typedef struct {
    Rect main, rule, side, under;
} SideSplit;

typedef struct {
    Rect listing, variables, counters;
} ListingSplit;

/* Where the tree leaves its lower right corner free, the others may lie in its rectangle. */
typedef struct {
    Rect tree, stack, sum, ferrers, emitted;
    Rect sums; /* all the room of the last three */
} RunSplit;

typedef struct {
    Rect heading, tree, stack, sum, listing;
} Half;

/* With no room for two trees, only the first half has one, between the two stacks. */
typedef struct {
    Half halves[2];
    Rect rule, table;
} PairSplit;

/* The listing in columns, over the array; beside that or under it, the variables and the card. */
typedef struct {
    Rect listing, array, variables, card;
} ArraySplit;

ScreenSplit split_screen(Point size, const Viewer *viewer, bool with_story);

/* A prompt or a notice covers the footer, and more if it must. */
Rect split_message(const ScreenSplit *split, int text_rows);

SideSplit split_side(Rect body, TreeKind tree, int rows_under);
/* The same for a side that would like to be `wanted` wide, beside a main room of at least `least`.
 */
SideSplit split_beside(Rect body, int wanted, int least, int rows_under);
ListingSplit split_listing(Rect side, const Machine *machine);

ArraySplit split_array_task(Rect body, const Program *program);

/* These try the tree in the scene's figure, to see what room it needs. */
RunSplit split_run(Rect room, Scene *scene);
PairSplit split_pair(Rect body, Scene *scene);

#endif
