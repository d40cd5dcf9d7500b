/* Slides: each is a position with a caption. */
#ifndef UI_STATE_LESSON_H
#define UI_STATE_LESSON_H

#include "ui/cells/caption.h"
#include "ui/state/position.h"

/* A piece of a lesson's text, in one form for the screen and as Markdown for the handout. */
typedef struct {
    Caption on_screen;
    char *markdown; /* or NULL */
} Passage;

typedef struct {
    Passage section; /* the heading of a part that starts with this slide */
    Passage title;
    Passage caption;
    Position position;
} Slide;

typedef struct {
    Passage title;
    Passage preface; /* what stands before the first slide; only the handout shows it */
    int count, capacity;
    Slide *slides;
} Lesson;

/* A lesson as it is being played. Only ui/state/slideshow.c changes it. */
typedef struct {
    const Lesson *lesson; /* the lesson that is on, or that a key would open; or NULL */
    bool is_on;
    Position before; /* where the viewer goes back to on leaving the lesson */
    int slide;
    int caption_page;
    bool exploring; /* since the slide opened, a key has moved away from its place */
} Slideshow;

/* Returns "" for an empty passage, and never NULL. */
const char *passage_text(const Passage *words);
void lesson_free(Lesson *lesson);

#endif
