/*
 * A mode is one table of these operations. Every mode has `progress` and `arrange`. It needs
 * `enter` if a key opens it, and `snapshot` unless it has only words. Any other may be NULL, and
 * then has nothing to do.
 */
#ifndef UI_STATE_MODE_H
#define UI_STATE_MODE_H

#include "ui/state/request.h"
#include "ui/state/viewer.h"

typedef struct Frame Frame;
typedef struct Snapshot Snapshot;

/* The options of a command line, by their long names. */
typedef struct {
    const char *(*value)(const void *context, const char *name); /* NULL if the option is absent */
    const void *context;
} Given;

static inline const char *given_value(Given given, const char *name) {
    return given.value(given.context, name);
}

typedef enum {
    REQUEST_PASSED, /* on to the common code; the mode may have changed it */
    REQUEST_TAKEN,
    REQUEST_REFUSED, /* the request does nothing in this mode */
    REQUEST_LEAVES,  /* the request is about the walk, which takes over */
} Answer;

struct Mode {
    const char *name; /* for messages: "the conversion" */
    int largest_n;
    bool folds_itself; /* its snapshots need no --width, however large n is */
    bool words_only;   /* a slide's caption takes the place of its panes */
    bool plays_alone;  /* its snapshots keep their shapes in place, so a whole run can be a page */
    bool shows_practice;   /* it shows the viewer's `practice`, which may be a homework */
    bool keeps_its_footer; /* it offers its own keys on an explored slide, as they are unusual */
    bool asks;             /* it shows a run of its own, with questions on a card */

    /* `read` parses the mode's options. `spell` writes them into a command and a file name. */
    bool (*read)(Position *position, Given given, Text *error);
    void (*spell)(const Position *position, Text *command, Text *file_stem);

    /* Returns the command that takes the work up again, where no position says enough. */
    Text (*command)(const Viewer *viewer);

    void (*renumber)(Position *position); /* resets what the mode kept for the old n */
    void (*enter)(Viewer *viewer); /* runs on the mode's key; sets the mode, or says why not */
    void (*open)(Viewer *viewer);  /* runs when the viewer opens a position in this mode */
    Answer (*take)(Viewer *viewer, const Frame *frame, Request *request);

    /*
     * These two are the mode's timeline. The arrows, playing and the progress bar use
     * `viewer_seek`.
     */
    Progress (*progress)(const Viewer *viewer);
    void (*seek)(Viewer *viewer, uint64_t place);

    /* Chooses the panes and all that they show. It draws nothing. */
    void (*arrange)(Frame *frame, const Viewer *viewer);
    bool (*snapshot)(Snapshot *snapshot, const Viewer *viewer, Text *error);
};

#endif
