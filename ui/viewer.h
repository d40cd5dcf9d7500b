/* All that the viewer knows, with no terminal in it. */
#ifndef UI_VIEWER_H
#define UI_VIEWER_H

#include "ui/figure.h"
#include "ui/lesson.h"
#include "ui/position.h"
#include "ui/quiz.h"

typedef enum {
    PROMPT_NONE,
    PROMPT_GO_TO,
    PROMPT_N,
    PROMPT_LINE_ON,
    PROMPT_LINE_BACK,
    PROMPT_VERSUS,
    PROMPT_EXPORT,
    PROMPT_OVERWRITE,
} PromptKind;

typedef struct {
    PromptKind kind;
    bool offered; /* `typed` is still our suggestion, and typing replaces it */
    Text typed;
    Text complaint;
} Prompt;

typedef struct {
    Machine machine;
    View view;
    bool ascii;

    /* Looking around. Any move forgets the first three, so a step always looks the same. */
    Point pan;
    bool picking;
    uint64_t picked;
    Folds folds;

    bool playing;
    int speed;
    bool helping;
    int help_row;
    Prompt prompt;
    Text notice; /* shown until the next key */
    Role notice_role;
    Quiz quiz;

    const Lesson *lesson; /* or NULL */
    int slide;
    int caption_page;

    bool quitting;
} Viewer;

void viewer_init(Viewer *viewer, const Position *position, bool ascii);

Position viewer_position(const Viewer *viewer);

/* Call after the machine has moved. */
void viewer_moved(Viewer *viewer);

/* False, with a notice, if the mode cannot show this n. */
bool viewer_set_mode(Viewer *viewer, Mode mode);
void viewer_set_algorithm(Viewer *viewer, int algorithm);
void viewer_set_n(Viewer *viewer, int n);
void viewer_notify(Viewer *viewer, Role role, Text notice);

void viewer_open_slide(Viewer *viewer, int slide);
bool viewer_is_at_slide(const Viewer *viewer);

/* One step, or one stage of the conversion. False at an end. */
bool viewer_advance(Viewer *viewer, bool forward);

void viewer_change_speed(Viewer *viewer, bool faster);
int viewer_step_milliseconds(const Viewer *viewer);

#endif
