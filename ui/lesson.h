/* Slides: each is a position with a caption. */
#ifndef UI_LESSON_H
#define UI_LESSON_H

#include "ui/position.h"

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

/* How the line under each picture of a handout starts. */
#define HANDOUT_FOOTNOTE "Open it with `"

/* As Markdown, with an ASCII snapshot on each slide. */
void lesson_write_handout(const Lesson *lesson, FILE *out);

#endif
