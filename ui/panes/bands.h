/* From a size to the screen's bands: the header, the body and the parts of the footer. */
#ifndef UI_PANES_BANDS_H
#define UI_PANES_BANDS_H

#include "ui/state/viewer.h"

enum { SCREEN_LEAST_WIDTH = 44, SCREEN_LEAST_HEIGHT = 14, NARROW_WIDTH = 56, FULL_WIDTH = 80 };
enum { TALL_BODY = 16, BODY_FOR_SIX = 12, SMALLEST_BODY = 8 };
enum { SHORT_STORY = 2, LONG_STORY = 3 };

/* The rows that a mode asks for. */
typedef struct {
    int story; /* at the full width */
    int card;  /* under the tree, on a narrow screen; a slide's caption gives way to the card */
    bool story_first; /* on a narrow screen the story stands above the panes, as it is a verdict */
} Needs;

/* A band for which there is no room is an empty rectangle. */
typedef struct {
    Rect header, bar, body, legend, footer;
    Rect banner;                      /* says that this is not the homework */
    Rect slide, caption, story, keys; /* the footer's parts; the story may cover the caption */
} ScreenSplit;

ScreenSplit split_screen(Point size, const Viewer *viewer, Needs needs);

/* A prompt or a notice covers the footer, and more if it must. */
Rect split_message(const ScreenSplit *split, int text_rows);

#endif
