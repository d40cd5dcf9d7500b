#include "tests/support/pty.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "ui/base/memory.h"
#include "ui/base/unicode.h"
#include "ui/system/clock.h"

/* Only a failing test waits this long. */
enum { PATIENCE_SECONDS = 30, BEAT = 10 };
enum { QUICK_FINGERS = 15 }; /* milliseconds from Esc to the next key */

static struct {
    int master, slave;
    pid_t pid;
    struct termios modes;
    VTerm *vterm;
    int width, height;
    char *output;
    int length, capacity;
} pty;

static void set_size(int width, int height) {
    const struct winsize size = {.ws_row = (unsigned short)height, .ws_col = (unsigned short)width};
    pty.width = width;
    pty.height = height;
    cr_assert_eq(ioctl(pty.master, TIOCSWINSZ, &size), 0);
}

/* The viewer must repaint all after a resize, so it gets a blank screen. */
static void new_emulator(void) {
    if (pty.vterm) {
        vterm_free(pty.vterm);
    }
    pty.vterm = vterm_new(larger(pty.height, 2), larger(pty.width, 2));
    vterm_set_utf8(pty.vterm, 1);
    vterm_screen_enable_altscreen(vterm_obtain_screen(pty.vterm), 1);
    vterm_screen_reset(vterm_obtain_screen(pty.vterm), 1);
}

static _Noreturn void run_child(const char *command) {
    setsid();
    ioctl(pty.slave, TIOCSCTTY, 0);
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        dup2(pty.slave, descriptor);
    }
    close(pty.master);
    close(pty.slave);
    shell_exec(spelled("exec env %s", command));
}

void pty_start(const char *command, int width, int height) {
    scratch_path("");
    pty.master = posix_openpt(O_RDWR | O_NOCTTY);
    cr_assert(pty.master >= 0 && grantpt(pty.master) == 0 && unlockpt(pty.master) == 0);
    /* The test keeps the slave open too, to read its modes after the program has gone. */
    pty.slave = open(ptsname(pty.master), O_RDWR | O_NOCTTY);
    cr_assert_eq(tcgetattr(pty.slave, &pty.modes), 0);
    fcntl(pty.master, F_SETFL, O_NONBLOCK);
    set_size(width, height);
    new_emulator();
    pty.length = 0;
    pty.pid = fork();
    if (pty.pid == 0) {
        run_child(command);
    }
}

pid_t pty_pid(void) {
    return pty.pid;
}

/* Returns `length` less any unfinished character at the end, which libvterm must get whole. */
static int whole_characters(int length) {
    int start = length;
    while (start > 0 && (pty.output[start - 1] & 0xC0) == 0x80) {
        start--;
    }
    if (start == 0 || (pty.output[start - 1] & 0xC0) != 0xC0) {
        return length;
    }
    const char *last = &pty.output[start - 1];
    return unicode_next(&last) == UNICODE_INVALID ? start - 1 : length;
}

static bool pump(int milliseconds) {
    enum { BLOCK = 4096 };
    struct pollfd input = {.fd = pty.master, .events = POLLIN};
    pty.output = memory_reserve(pty.output, &pty.capacity, pty.length + BLOCK + 1, 1);
    pty.output[pty.length] = '\0';
    const int fed = whole_characters(pty.length);
    const ssize_t size =
        poll(&input, 1, milliseconds) > 0 ? read(pty.master, pty.output + pty.length, BLOCK) : 0;
    if (size <= 0) {
        return false;
    }
    /* Zero bytes are dropped: a vt100's padding is made of them, and they would end the string. */
    const int end = pty.length + (int)size;
    for (int i = pty.length; i < end; i++) {
        if (pty.output[i]) {
            pty.output[pty.length++] = pty.output[i];
        }
    }
    pty.output[pty.length] = '\0';
    vterm_input_write(pty.vterm, pty.output + fed, (size_t)(whole_characters(pty.length) - fed));
    return true;
}

void pty_write(const char *bytes) {
    while (*bytes) {
        const ssize_t written = write(pty.master, bytes, strlen(bytes));
        cr_assert(written >= 0 || errno == EAGAIN);
        bytes += written > 0 ? written : 0;
        pump(*bytes ? 1 : 0);
    }
}

void pty_send(const char *keys) {
    while (*keys) {
        const size_t size = keys_before_pause(keys);
        pty_write(kept(strndup(keys, size)));
        keys += size;
        if (*keys) {
            pty_wait_for_rest();
            pty_idle(QUICK_FINGERS);
        }
    }
}

void pty_resize(int width, int height) {
    while (pump(0)) {
    }
    set_size(width, height);
    new_emulator();
}

void pty_vanish(void) {
    close(pty.master);
    pty.master = -1;
}

static const char *wait_until(const char *text, bool whole) {
    const double deadline = clock_seconds() + PATIENCE_SECONDS;
    for (;; pump(BEAT)) {
        const char *screen = pty_screen();
        if (whole ? strcmp(screen, text) == 0 : strstr(screen, text) != NULL) {
            return kept(strdup(screen));
        }
        if (clock_seconds() > deadline) {
            kill(pty.pid, SIGKILL);
            cr_assert_fail("never saw:\n%s\nThe screen is:\n%s", text, screen);
        }
    }
}

const char *pty_wait_for(const char *text) {
    return wait_until(text, false);
}

void pty_wait_for_screen(const char *whole) {
    wait_until(whole, true);
}

static bool is_awake(void) {
    char status[256] = "";
    FILE *file = fopen(spelled("/proc/%d/stat", (int)pty.pid), "r");
    if (!file) {
        return false;
    }
    const bool asleep = fgets(status, sizeof status, file) && strstr(status, ") S ");
    fclose(file);
    return !asleep;
}

void pty_wait_for_rest(void) {
    const double deadline = clock_seconds() + PATIENCE_SECONDS;
    struct pollfd unread = {.fd = pty.slave, .events = POLLIN};
    while (poll(&unread, 1, 0) > 0 || is_awake() || pump(0)) {
        cr_assert(clock_seconds() < deadline, "it never came to rest");
        pump(1);
    }
}

void pty_idle(int milliseconds) {
    for (const double end = clock_seconds() + milliseconds / 1000.0; clock_seconds() < end;) {
        pump(BEAT);
    }
}

int pty_finish(void) {
    const double deadline = clock_seconds() + PATIENCE_SECONDS;
    int status = 0;
    while (waitpid(pty.pid, &status, WNOHANG) == 0) {
        if (clock_seconds() > deadline) {
            kill(pty.pid, SIGKILL);
            cr_assert_fail("it does not end. The screen is:\n%s", pty_screen());
        }
        pump(BEAT);
    }
    while (pump(BEAT)) {
    }
    return shell_status(status);
}

VTermScreenCell pty_cell(int x, int y) {
    VTermScreenCell cell = {0};
    vterm_screen_get_cell(vterm_obtain_screen(pty.vterm), (VTermPos){y, x}, &cell);
    return cell;
}

/* Writes row `y` from column `x` on into `to`, less trailing blanks. Returns the text's end. */
static char *read_row(char *to, int x, int y) {
    char *end = to;
    for (; x < pty.width; x += larger(1, pty_cell(x, y).width)) {
        const VTermScreenCell cell = pty_cell(x, y);
        to += unicode_encode(cell.chars[0] ? cell.chars[0] : ' ', to);
        if (cell.chars[0] && cell.chars[1]) {
            to += unicode_encode(cell.chars[1], to);
        }
        end = cell.chars[0] > ' ' ? to : end;
    }
    *end = '\0';
    return end;
}

static char *room_for_screen(void) {
    static char *room;
    static int capacity;
    room = memory_reserve(room, &capacity, 2 * UTF8_BYTES * (pty.width + 1) * pty.height, 1);
    return room;
}

const char *pty_screen(void) {
    char *text = room_for_screen();
    char *end = text;
    for (int y = 0; y < pty.height; y++) {
        end = read_row(end, 0, y);
        *end++ = '\n';
    }
    *end = '\0';
    return text;
}

VTermScreenCell pty_cell_of(const char *text) {
    pty_wait_for(text);
    for (int i = 0;; i++) {
        char *row = room_for_screen();
        read_row(row, i % pty.width, i / pty.width);
        if (strncmp(row, text, strlen(text)) == 0) {
            return pty_cell(i % pty.width, i / pty.width);
        }
    }
}

void pty_wait_for_cursor_at(const char *text) {
    for (const double deadline = clock_seconds() + PATIENCE_SECONDS;; pump(BEAT)) {
        VTermPos cursor;
        char *row = room_for_screen();
        vterm_state_get_cursorpos(vterm_obtain_state(pty.vterm), &cursor);
        read_row(row, cursor.col, cursor.row);
        if (strncmp(row, text, strlen(text)) == 0) {
            return;
        }
        cr_assert_lt(clock_seconds(), deadline, "the cursor is at '%s', not '%s'", row, text);
    }
}

const char *pty_output(void) {
    pump(0);
    return pty.output;
}

static bool ends_undone(const char *doing, const char *undoing) {
    const char *last = NULL;
    for (const char *at = strstr(pty.output, doing); at; at = strstr(at + 1, doing)) {
        last = at;
    }
    return !last || strstr(last, undoing);
}

bool pty_is_restored(void) {
    struct termios now;
    return tcgetattr(pty.slave, &now) == 0 && now.c_lflag == pty.modes.c_lflag &&
           now.c_iflag == pty.modes.c_iflag && now.c_oflag == pty.modes.c_oflag &&
           ends_undone("[?1049h", "[?1049l") && ends_undone("[?25l", "[?25h") &&
           ends_undone("[?1000h", "[?1000l") && ends_undone("[?1006h", "[?1006l") &&
           ends_undone("[?1002h", "[?1002l") && ends_undone("[?2004h", "[?2004l") &&
           ends_undone("[>0u", "[<u");
}
