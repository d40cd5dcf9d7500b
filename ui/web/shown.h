/* A drawn frame as a page needs it: cells to paint, and words to speak. */
#ifndef UI_WEB_SHOWN_H
#define UI_WEB_SHOWN_H

#include <stdio.h>

#include "ui/panes/frame.h"

/* Start from all zeros. Both are as engine_draw describes them. */
typedef struct {
    uint32_t *cells;
    char *text;
    int cell_capacity, text_capacity;
} Shown;

void shown_take(Shown *shown, const Canvas *canvas);
void shown_write_narration(const Frame *frame, const Viewer *viewer, FILE *out);
void shown_write_question(const Frame *frame, const Viewer *viewer, FILE *out);
void shown_write_example(const Frame *frame, const Viewer *viewer, FILE *out);

#endif
