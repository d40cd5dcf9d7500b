/* Slides: each is a position with a caption. */
#ifndef UI_STATE_LESSON_H
#define UI_STATE_LESSON_H

#include "ui/state/position.h"

/* Its strings are UTF-8, with no control characters but the caption's line breaks. */
typedef struct {
    char *title;
    char *caption;
    Position position;
} Slide;

typedef struct {
    char *title;
    char *preface; /* what stands before the first slide; only the handout shows it */
    int count, capacity;
    Slide *slides;
} Lesson;

void lesson_free(Lesson *lesson);

/* Markdown's marks for bold and code mean nothing on a screen. Free the result. */
char *lesson_plain(const char *markdown);

#endif
