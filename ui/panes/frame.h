/* One screenful: arranged first, which is all that a key needs, and then drawn. */
#ifndef UI_PANES_FRAME_H
#define UI_PANES_FRAME_H

#include "ui/cells/canvas.h"
#include "ui/cells/hints.h"
#include "ui/panes/bands.h"
#include "ui/panes/scene.h"
#include "ui/state/mode.h"

enum { MOST_PANES = 24 };

/* The kinds after HIT_BAR mean something only to the mode that adds them. */
typedef enum {
    HIT_NODE,
    HIT_STUB,
    HIT_FORK,
    HIT_LINE,
    HIT_BAR,
    HIT_CHOICE,
    HIT_KEY,
    HIT_STACK,
    HIT_CELL
} HitKind;

/* A place that answers to a click. */
typedef struct {
    Rect rect;
    HitKind kind;
    uint64_t value; /* a node's id, a key's code, or the number of a line, a choice or a cell */
} Hit;

typedef void PaneDraw(Area area, const Scene *scene);

typedef struct {
    Rect rect;
    PaneDraw *draw;
    const Scene *scene;
} Pane;

/* The opening words of a story, where they stand out. */
typedef struct {
    Role role;
    Text words;
} Lead;

/* Start from all zeros but the size. */
struct Frame {
    int width, height;
    ScreenSplit split;
    Scene scenes[2]; /* the second is for a comparison */
    Text title, counter, story;
    Lead lead;
    int title_room;
    bool hides_progress;
    Hints hints;
    int caption_pages;
    int pane_count;
    Pane panes[MOST_PANES];
    int hit_count, hit_capacity;
    Hit *hits;
    Canvas canvas;
};

/* Empties the frame, and returns the room for the mode's panes. */
Rect frame_begin(Frame *frame, const Viewer *viewer, Needs needs);
void frame_free(Frame *frame);

/* Sets the counter, such as "step 38 of 80". Call it before offering titles, which get the rest. */
void frame_count(Frame *frame, const char *unit, uint64_t place, uint64_t total);

/*
 * Works like frame_count, but a slide that is not being explored shows neither the counter nor the
 * progress bar, since the slides have a count of their own.
 */
void frame_count_pictures(Frame *frame, const char *unit, uint64_t place, uint64_t total);

/* Offer the longest title first: the first that fits is kept. */
void frame_offer_title(Frame *frame, Text title);
void frame_offer_run_titles(Frame *frame, const Program *program);

void frame_add_pane(Frame *frame, Rect rect, PaneDraw *draw, const Scene *scene);

/* `rect` is in the cells of `within`, which clips it. */
void frame_add_hit(Frame *frame, Rect within, Rect rect, HitKind kind, uint64_t value);
const Hit *frame_hit_at(const Frame *frame, Point point);

/* Finds what a click is on. A finger is wider than a label, so a tap near a node is on it. */
const Hit *frame_hit_by(const Frame *frame, Key click);

/* Adds the first scene's card, which must be filled. Its buttons become hits of kind HIT_KEY. */
void frame_add_card(Frame *frame, Rect rect);

PaneDraw pane_upright_rule, pane_legend;

#endif
