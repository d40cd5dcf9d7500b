/* Which of a lesson's headings and rules start slides. */
#ifndef SRC_LESSON_OUTLINE_H
#define SRC_LESSON_OUTLINE_H

#include "src/lesson/source.h"

/* The lines of one slide. `section` and `title` are the lines of its headings, or -1. */
typedef struct {
    int section, title;
    int first, end;  /* the lines that may set its position */
    int top;         /* its words run from this line to the next piece's top */
    bool words_only; /* the slide has no picture, unless its lines set a position */
} Piece;

typedef struct {
    Source source;
    int title;
    int count, capacity;
    Piece *pieces; /* the first is the preface */
    int waiting_section;
} Outline;

/* Cuts the outline's source into pieces. The caller frees `pieces`. */
void outline_split(Outline *outline, Report *report);

#endif
