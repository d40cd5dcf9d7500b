/* A run on paper: a small snapshot for each step, move or sum, side by side in text. */
#ifndef UI_EXPORT_STRIP_H
#define UI_EXPORT_STRIP_H

#include "tree/each.h"
#include "ui/export/snapshot.h"

enum { STRIP_MOST_PANELS = 1000 };

typedef struct {
    Each each;
    int panels;              /* how many; the first shows the viewer's own step */
    SnapshotOptions options; /* of a text format, with the page's width */
} Strip;

/* Writes a row of panels at a time. Returns false, with nothing written, if a panel is too wide. */
bool strip_write(const Viewer *viewer, Strip strip, FILE *out, Text *error);

#endif
