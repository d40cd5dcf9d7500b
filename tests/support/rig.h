/* The viewer with no terminal: bytes go in, and frames come out as text. */
#ifndef TESTS_SUPPORT_RIG_H
#define TESTS_SUPPORT_RIG_H

#include "tests/support/check.h"
#include "tests/support/keys.h"
#include "ui/app/screen.h"
#include "ui/state/slideshow.h"
#include "ui/term/keyboard.h"

typedef struct {
    Viewer viewer;
    Frame frame;
    Lesson lesson;
    HandIn hand_in;
    Keyboard *keyboard;
    int64_t now, key_time;
    int pace; /* the milliseconds between two keys, or 0 for a long pause */
    char *text;
} Rig;

/* `arguments` are the viewer's own, as in "6 -a 2 --step 38". */
Rig *rig_open(const char *arguments, int width, int height);

/* Like rig_open, but as in the real program the s key has a lesson, and a quiz a fresh seed. */
Rig *rig_start(const char *arguments, int width, int height);
Rig *rig_open_lesson(const char *markdown, int width, int height);

/* Opens the exercise of that kind which the seed draws, as homework that is kept in memory. */
Rig *rig_open_homework(Exercise kind, uint64_t seed, int width, int height);
void rig_close(Rig *rig);

/* rig_press leaves a long pause before each key, and rig_press_quickly only the time given. */
void rig_press(Rig *rig, const char *bytes);
void rig_press_quickly(Rig *rig, const char *bytes, int milliseconds);

/* Gives the viewer a key that needs no decoding. */
void rig_give(Rig *rig, Key key);

/* Clicks on the first place where the screen shows the text. */
void rig_click(Rig *rig, const char *text);

/* rig_use_touch gives the viewer a host with its own buttons and field, as on a phone. rig_tap is
 * rig_click with a finger. */
void rig_use_touch(Rig *rig);
void rig_tap(Rig *rig, const char *text);

/* Draws a frame, and returns its text, which lasts until the next call. */
const char *rig_screen(Rig *rig);

/* Whether the frame that was drawn last has more than blanks in the rectangle. */
bool rig_has_ink(const Rig *rig, Rect rect);
uint64_t rig_step(const Rig *rig);

/* Draws both viewers, and compares their glyphs and their colours. */
bool rig_same_frame(Rig *one, Rig *other);

/* Asserts that, in the frame drawn last, no pane leaves the body or draws over another. */
void rig_assert_panes_apart(const Rig *rig);

/* Gives a new viewer the places that Backspace and F lead to, which the footer offers. */
void rig_copy_trails(Rig *to, const Rig *from);

/* Opens a new viewer with the command line that `rig` would print on quitting. */
Rig *rig_reopen(const Rig *rig);

#endif
