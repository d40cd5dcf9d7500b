#include "ui/term/loop.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>

#include "ui/app/control.h"
#include "ui/app/screen.h"
#include "ui/system/clock.h"
#include "ui/system/disk.h"
#include "ui/term/keyboard.h"
#include "ui/term/signals.h"
#include "ui/term/terminal.h"

/* Even if input never pauses, a frame is drawn and signals are handled after this many ms. */
enum { LONGEST_DRAIN = 200 };
enum { REFRESH_MILLISECONDS = 250 };

typedef struct {
    Viewer *viewer;
    Frame frame;
    Keyboard *keyboard;
    int signal_pipe;
    int ending_signal;
    int64_t last_beat;
    int64_t next_refresh;
} Loop;

static int64_t now(void) {
    return (int64_t)(clock_seconds() * 1000);
}

static void on_key(void *context, Key key) {
    Loop *loop = context;
    if (key.code == PRESS_REDRAW) {
        terminal_repaint();
    } else if (!loop->viewer->quitting) {
        control_key(loop->viewer, &loop->frame, key);
    }
}

static void measure(Loop *loop) {
    const Point size = terminal_size();
    loop->frame.width = size.x;
    loop->frame.height = size.y;
    terminal_repaint();
}

static void end_by(Loop *loop, int number) {
    loop->ending_signal = number;
    loop->viewer->quitting = true;
}

/*
 * After `bg`, or a start with &, the program stops again and leaves the terminal alone, so that
 * `kill` can still end it. Returns false if the program is to end.
 */
static bool wait_for_foreground(Loop *loop) {
    bool woken = true;
    for (;;) {
        for (int number = signals_next(); number != 0; number = signals_next()) {
            if (number == SIGCONT) {
                woken = true;
            } else if (number != SIGWINCH && number != SIGTSTP) {
                end_by(loop, number);
                return false;
            }
        }
        if (terminal_is_in_foreground()) {
            return true;
        }
        if (!woken) {
            /* A job whose shell has gone cannot be stopped, and nobody will bring it back. */
            end_by(loop, SIGHUP);
            return false;
        }
        woken = false;
        signals_stop_job(SIGTTOU);
    }
}

static void wake(Loop *loop) {
    if (wait_for_foreground(loop)) {
        terminal_resume();
        measure(loop);
    }
}

static void suspend(Loop *loop, void (*stop)(int)) {
    terminal_leave();
    stop(SIGTSTP);
    wake(loop);
}

static void handle_signals(Loop *loop) {
    while (!loop->viewer->quitting) {
        const int number = signals_next();
        if (number == 0) {
            return;
        }
        if (number == SIGTSTP) {
            suspend(loop, signals_obey);
        } else if (number == SIGCONT) {
            wake(loop);
        } else if (number == SIGWINCH) {
            measure(loop);
        } else {
            end_by(loop, number);
        }
    }
}

/*
 * Waits for input or for the other descriptor, without end if the time is negative. Returns true if
 * there is input. It uses `select` because macOS refuses `poll` on /dev/tty.
 */
static bool wait_for_input(int other, int64_t milliseconds) {
    struct timeval time = {.tv_sec = (time_t)(milliseconds / 1000),
                           .tv_usec = (suseconds_t)(milliseconds % 1000 * 1000)};
    fd_set watched = {0};
    FD_SET(STDIN_FILENO, &watched);
    FD_SET(other, &watched);
    return select(other + 1, &watched, NULL, NULL, milliseconds < 0 ? NULL : &time) > 0 &&
           FD_ISSET(STDIN_FILENO, &watched);
}

/* All waiting keys are handled before the next frame, so a held key stops when it is let go. */
static void drain_input(Loop *loop) {
    const int64_t start = now();
    while (!loop->viewer->quitting && now() - start < LONGEST_DRAIN &&
           wait_for_input(loop->signal_pipe, 0)) {
        char bytes[256];
        const ssize_t size = read(STDIN_FILENO, bytes, sizeof bytes);
        if (size > 0) {
            keyboard_feed(loop->keyboard, bytes, (size_t)size, now());
            if (!loop->viewer->quitting && terminal_asks_to_suspend(bytes, (size_t)size)) {
                suspend(loop, signals_stop_job);
            }
        } else if (size == 0 || (errno != EINTR && errno != EAGAIN)) {
            end_by(loop, SIGHUP);
        }
    }
}

static bool is_playing(const Loop *loop) {
    return loop->viewer->playing && !screen_is_too_small(&loop->frame);
}

static int64_t next_beat(const Loop *loop) {
    return loop->last_beat + viewer_step_milliseconds(loop->viewer);
}

/* With nothing due the loop waits without end, and so uses no CPU. */
static void wait_for_something(const Loop *loop) {
    int64_t due = keyboard_deadline(loop->keyboard);
    if (is_playing(loop) && (due < 0 || next_beat(loop) < due)) {
        due = next_beat(loop);
    }
    if (loop->viewer->refresh && (due < 0 || loop->next_refresh < due)) {
        due = loop->next_refresh;
    }
    const int64_t left = due - now();
    if (due < 0) {
        wait_for_input(loop->signal_pipe, -1);
    } else if (left > 0) {
        wait_for_input(loop->signal_pipe, left);
    }
}

static void run(Loop *loop) {
    measure(loop);
    while (!loop->viewer->quitting) {
        screen_draw(&loop->frame, loop->viewer);
        terminal_show(&loop->frame.canvas);
        wait_for_something(loop);
        handle_signals(loop);
        drain_input(loop);
        /* Input that is still waiting may be the rest of a key, however long the last ones took. */
        if (!wait_for_input(loop->signal_pipe, 0)) {
            keyboard_expire(loop->keyboard, now());
        }
        if (!loop->viewer->quitting && is_playing(loop) && now() >= next_beat(loop)) {
            control_tick(loop->viewer);
            loop->last_beat = now();
        }
        if (loop->viewer->refresh && now() >= loop->next_refresh) {
            loop->viewer->refresh(loop->viewer, loop->viewer->refresh_context);
            loop->next_refresh = now() + REFRESH_MILLISECONDS;
        }
    }
}

bool loop_run(Viewer *viewer, int *ending_signal, Text *error) {
    Loop loop = {.viewer = viewer, .signal_pipe = signals_catch()};
    if (loop.signal_pipe < 0 || loop.signal_pipe >= FD_SETSIZE) {
        return text_fail(error, "cannot start the viewer: %s",
                         strerror(loop.signal_pipe < 0 ? errno : EMFILE));
    }
    const bool opened = wait_for_foreground(&loop) && terminal_open(error);
    if (opened) {
        viewer->host = &disk_host;
        viewer->ascii = viewer->ascii || !terminal_speaks_utf8();
        loop.keyboard = keyboard_new(terminal_name(), on_key, &loop);
        terminal_reclaim_curses();
        run(&loop);
        terminal_close();
        keyboard_free(loop.keyboard);
        frame_free(&loop.frame);
    }
    signals_release();
    *ending_signal = loop.ending_signal;
    return opened || loop.ending_signal != 0;
}
