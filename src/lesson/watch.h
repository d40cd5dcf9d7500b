/* A lesson in a file, which is read again whenever it is saved. */
#ifndef SRC_LESSON_WATCH_H
#define SRC_LESSON_WATCH_H

#include "src/lesson/read.h"
#include "ui/state/viewer.h"

typedef struct {
    const char *path;
    Alphabet alphabet;
    Lesson lesson;
    uint64_t loaded_hash, latest_hash; /* of the file when it was last read, and at the last look */
    /* Of the slides that are shown, so that a save brings only news. */
    unsigned warned[WARNING_KINDS];
} Watched;

/* Reads the file at its path. Mistakes go to standard error. Unless `in_ascii` is NULL, it gets a
 * second reading, for a screen without Unicode. Free both lessons either way. */
bool watch_load(Watched *watched, Lesson *in_ascii, Text *error);

/* A Refresh, whose context is the Watched. */
void watch_refresh(Viewer *viewer, void *context);

#endif
