/* The real binary on a pseudo-terminal, read through libvterm. A test has one at a time. */
#ifndef TESTS_SUPPORT_PTY_H
#define TESTS_SUPPORT_PTY_H

#include <sys/types.h>
#include <vterm.h>

#include "tests/support/keys.h"
#include "tests/support/shell.h"

/* `command` is one simple command, such as "TERM=vt100 partree 6". It runs in the scratch folder.
 */
void pty_start(const char *command, int width, int height);
pid_t pty_pid(void);

/* Types the keys, with a short pause after an ESCAPE. pty_write sends its bytes with none. */
void pty_send(const char *keys);
void pty_write(const char *bytes);
void pty_resize(int width, int height);

/* Closes our end, as when a window is closed or a connection drops. */
void pty_vanish(void);

/* These wait until the screen has `text` or equals `whole`, and fail the test if it never does. */
const char *pty_wait_for(const char *text);
void pty_wait_for_screen(const char *whole);

/* Waits until the program has read all that was sent and, where /proc tells, is asleep. */
void pty_wait_for_rest(void);

/* Reads for a while, where the point of a test is that nothing should happen. */
void pty_idle(int milliseconds);

/* Waits for the program to end, and returns its status as a shell gives it. */
int pty_finish(void);

const char *pty_screen(void);
VTermScreenCell pty_cell(int x, int y);

/* Waits until the text stands on the screen, starting at the cursor. */
void pty_wait_for_cursor_at(const char *text);

/* The first cell of the first place that shows the text. */
VTermScreenCell pty_cell_of(const char *text);

/* All the bytes that the program has sent. */
const char *pty_output(void);

/* Whether the terminal's modes, screen, cursor, mouse and paste are as they were at the start. */
bool pty_is_restored(void);

#endif
