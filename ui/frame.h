/* One drawn screen, with what the controls need to know about it. Start from all zeros. */
#ifndef UI_FRAME_H
#define UI_FRAME_H

#include "ui/canvas.h"
#include "ui/fold.h"

typedef enum { HIT_NODE, HIT_STUB, HIT_FORK, HIT_LINE, HIT_BAR } HitKind;

/* A place that answers to a click. */
typedef struct {
    Rect rect;
    HitKind kind;
    uint64_t value; /* a node's id, or a line's number */
} Hit;

typedef struct {
    Pager pager;
    Figure figure;
    bool whole; /* the whole tree, and all of it in view */
} TreePane;

typedef struct {
    int width, height;
    Canvas canvas;
    TreePane trees[2]; /* the second is for a comparison */
    Point pan_least, pan_most;
    int caption_pages;
    int help_last_row;
    int hit_count, hit_capacity;
    Hit *hits;
} Frame;

/* Blanks it for drawing at its width and height. */
Area frame_begin(Frame *frame, bool ascii);
void frame_free(Frame *frame);
void frame_add_hit(Frame *frame, Area area, Rect rect, HitKind kind, uint64_t value);
const Hit *frame_hit_at(const Frame *frame, Point point);

#endif
