/* All that the viewer knows, with no terminal in it. */
#ifndef UI_STATE_VIEWER_H
#define UI_STATE_VIEWER_H

#include "ui/figure/cut.h"
#include "ui/state/lesson.h"
#include "ui/state/position.h"
#include "ui/state/trail.h"
#include "ui/tasks/hand_in.h"
#include "ui/tasks/quiz.h"

typedef struct Viewer Viewer;

/* A question that the viewer asks on its last row. */
typedef struct {
    const char *label;
    Text (*hint)(const Viewer *viewer);
    bool (*accept)(Viewer *viewer, const char *typed, Text *error); /* false keeps it open */
    Text (*on_tab)(const char *typed);                              /* or NULL */
} PromptKind;

/* What differs between a terminal and a web page. */
typedef struct {
    bool quits;
    const char *selects_text; /* how the mouse selects text, for the help */
    bool by_touch; /* the host has buttons and a field to type in, so the screen shows neither */
    bool (*would_overwrite)(const char *name); /* or NULL */

    /* Keeps a snapshot under the name that was typed. `message` says where it went, or why not. */
    bool (*save)(const Viewer *viewer, const char *name, Text *message);
} Host;

/* Called a few times a second, to bring in what has changed outside. */
typedef void Refresh(Viewer *viewer, void *context);

typedef struct {
    uint64_t done, total;
} Progress;

typedef struct {
    const PromptKind *kind; /* NULL while there is none */
    bool confirming;        /* the prompt waits for y or n */
    bool offered;           /* `typed` is still our suggestion, and typing replaces it */
    int window_width;       /* at the latest key, for a snapshot that is to fit it */
    Text typed;
    Text tabbed; /* what Tab last made of `typed` */
    Text complaint;
} Prompt;

typedef struct {
    bool drawn; /* the exercise was drawn from the seed; otherwise it is a whole run */
    uint64_t seed;
    Attempt attempt;
    Entry entry;
    uint64_t proposed; /* the id of the entry's node, if a click filled in the entry */
    int listing_page;  /* where the listing does not fit */
    bool warming_up;   /* the real exercise waits in the viewer's `set_aside` */
    HandIn *hand_in;   /* the record of this attempt, or NULL */
    Position begun_at; /* the viewer's position when the exercise was started */
} Practice;

struct Viewer {
    Machine machine;
    View view;
    const Host *host; /* NULL where no key can come, as in an export */

    /* Looking around. Any move forgets the pan and the pick, so a step always looks the same. */
    Point pan;
    uint64_t picked;
    bool picking;
    bool ascii, playing, helping, quitting;
    int speed, help_row;
    Folds folds;
    Undo undo;
    Prompt prompt;
    Key last_key;
    int64_t guarded_until; /* before this time, `last_key` again is half of a double press */
    Text notice;           /* shown until the next key */
    Role notice_role;
    Quiz quiz;
    Rounds left_rounds;
    Practice practice, set_aside;
    const HandIn *homework; /* the hand-in being saved, whatever is on screen; or NULL */

    Slideshow slideshow;
    Refresh *refresh; /* or NULL */
    void *refresh_context;
};

void viewer_init(Viewer *viewer, const Position *position, bool ascii);
void viewer_free(Viewer *viewer);

/* Goes to that position, and forgets what was being looked at. */
void viewer_open(Viewer *viewer, const Position *position);
Position viewer_position(const Viewer *viewer);

/* Returns the command line that opens what is on screen. */
Text viewer_command(const Viewer *viewer);

/* Whether a homework is open, and the screen shows something else. */
bool viewer_is_beside_homework(const Viewer *viewer);

bool viewer_can_quit(const Viewer *viewer);
bool viewer_is_by_touch(const Viewer *viewer);

/* Call after the machine has moved. */
void viewer_moved(Viewer *viewer);

void viewer_set_mode(Viewer *viewer, const Mode *mode);
void viewer_set_algorithm(Viewer *viewer, int algorithm);
void viewer_set_n(Viewer *viewer, int n);

/*
 * Call this when a key has brought up something new, such as a question, a verdict or a score. The
 * second half of a double press then does not act on it.
 */
void viewer_guard(Viewer *viewer);

/* Call this with every key. Returns false if the key is such a second half, and is to do nothing.
 */
bool viewer_admits(Viewer *viewer, Key key);

void viewer_notify(Viewer *viewer, Role role, Text notice);
void viewer_prompt(Viewer *viewer, const PromptKind *kind, Text suggestion);

/* The timeline of the modes that follow the run, step by step. */
Progress viewer_run_progress(const Viewer *viewer);
void viewer_run_seek(Viewer *viewer, uint64_t step);

/* Goes to a place on the mode's timeline. A mode that cannot seek, such as practice, stays put. */
void viewer_seek(Viewer *viewer, uint64_t place);

/* Moves one place along the mode's timeline. Returns false if it is at that end already. */
bool viewer_advance(Viewer *viewer, bool forward);

void viewer_change_speed(Viewer *viewer, bool faster);
int viewer_step_milliseconds(const Viewer *viewer);

#endif
