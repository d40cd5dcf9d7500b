/* A lesson in a file, which is read again whenever it is saved. */
#ifndef SRC_LESSON_WATCH_H
#define SRC_LESSON_WATCH_H

#include "src/lesson/read.h"
#include "ui/state/viewer.h"

typedef struct {
    const char *path;
    Alphabet alphabet;
    Lesson lesson;
    /* The file's hash when it was last read as a lesson, and at the last look. */
    uint64_t loaded_hash, latest_hash;
    /* The warnings of the lesson that is shown, so that a save reports only new ones. */
    unsigned warned[WARNING_KINDS];
} Watched;

/*
 * Reads the lesson at the watched path, and prints its mistakes on standard error. Unless
 * `in_ascii` is NULL, it gets a second reading, for a screen without Unicode. The caller frees both
 * lessons, even after a failure.
 */
bool watch_load(Watched *watched, Lesson *in_ascii, Text *error);

/* The viewer calls this as its Refresh, with the Watched as `context`. */
void watch_refresh(Viewer *viewer, void *context);

#endif
