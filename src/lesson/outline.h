/* Which of a lesson's headings and rules start slides. */
#ifndef SRC_LESSON_OUTLINE_H
#define SRC_LESSON_OUTLINE_H

#include "src/lesson/source.h"

/* The lines of one slide. Its headings are lines too, or -1. */
typedef struct {
    int section, title;
    int first, end;
    bool words_only; /* unless it sets a position */
} Piece;

typedef struct {
    Source source;
    int title;
    int count, capacity;
    Piece *pieces; /* the first is the preface */
    int waiting_section;
} Outline;

/* Finds the pieces of its source. Free them. */
void outline_split(Outline *outline, Report *report);

#endif
