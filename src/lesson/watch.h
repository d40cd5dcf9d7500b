/* A lesson in a file, which is read again whenever it is saved. */
#ifndef SRC_LESSON_WATCH_H
#define SRC_LESSON_WATCH_H

#include "src/lesson/report.h"
#include "ui/state/viewer.h"

typedef struct {
    const char *path;
    Lesson lesson;
    uint64_t shown, seen; /* hashes of the file when it was last read, and at the last look */
    unsigned
        warned[WARNING_KINDS]; /* of the slides that are shown, so that a save brings only news */
} Watched;

/* Free its lesson either way. Mistakes in it go to standard error. */
bool watch_load(Watched *watched, const char *path, Text *error);

/* A Refresh, whose context is the Watched. */
void watch_refresh(Viewer *viewer, void *context);

#endif
