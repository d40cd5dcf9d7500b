/* What a snapshot holds, whatever its format. */
#ifndef UI_PICTURE_H
#define UI_PICTURE_H

#include "ui/figure.h"
#include "ui/legend.h"
#include "ui/position.h"

enum { MOST_NOTES = 6 };

typedef struct {
    Position position;
    bool with_marks; /* otherwise the bare tree, and the step is ignored */
    int width;       /* to fold to; 0 for the whole tree */
    bool outline;
} Snapshot;

/* One tree, and the state of the run on it. */
typedef struct {
    Text heading; /* the algorithm and step, if there are marks */
    Text above;   /* the path to a figure whose top is not the root */
    Figure figure;
    int note_count;
    Text notes[MOST_NOTES];
} Panel;

typedef struct {
    Text title;
    int panel_count;
    Panel panels[2];
    Legend legend;
    Text story;
    int width; /* to wrap text to */
    bool outline;
} Picture;

/* False if the tree cannot be drawn in that width. Free the picture either way. */
bool picture_make(Picture *picture, const Snapshot *snapshot, Text *error);
void picture_free(Picture *picture);

#endif
