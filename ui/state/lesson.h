/* Slides: each is a position with a caption. */
#ifndef UI_STATE_LESSON_H
#define UI_STATE_LESSON_H

#include "ui/state/caption.h"
#include "ui/state/position.h"

/* For the screen, and as Markdown for the handout. */
typedef struct {
    Caption shown;
    char *markdown; /* or NULL */
} Words;

typedef struct {
    Words section; /* the heading of a part that starts with this slide */
    Words title;
    Words caption;
    Position position;
} Slide;

typedef struct {
    Words title;
    Words preface; /* what stands before the first slide; only the handout shows it */
    int count, capacity;
    Slide *slides;
} Lesson;

/* Never NULL. */
const char *words_text(const Words *words);
void words_free(Words *words);
void lesson_free(Lesson *lesson);

#endif
