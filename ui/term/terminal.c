#include "ui/term/terminal.h"

#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <langinfo.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

#include "ui/base/memory.h"
#include "ui/base/unicode.h"
#include "ui/system/output.h"
#include "ui/term/crash.h"

enum { LARGEST_SIDE = 1000, NO_BYTE = -1 };

static const char alternatives[] = "use 'partree snapshot' or 'partree trace' instead";

static struct {
    SCREEN *screen;
    TERMINAL *description; /* ncurses' record, which holds the modes to restore */
    struct termios shell_modes;
    const char *name;
    volatile bool held; /* the terminal is ours, and has not been given back for Ctrl-Z */
    int suspend_byte;
    bool has_mouse;
    bool is_console;
    attr_t attributes[ROLE_COUNT];
    short pairs[ROLE_COUNT];
} terminal;

/* tigetstr gives NULL for a capability that the terminal lacks, and -1 for an unknown name. */
static bool has_capability(const char *name) {
    const char *value = tigetstr(name);
    return value && (intptr_t)value != -1;
}

/*
 * These sequences ask for clicks and drags in SGR form, bracketed paste, and plain keys, in case
 * another program has left kitty's keyboard protocol on. Only terminals with a mouse can be trusted
 * with them.
 */
static const char *mode_sequences(bool on) {
    if (!terminal.has_mouse) {
        return "";
    }
    return on ? "\033[?1000h\033[?1002h\033[?1006h\033[?2004h\033[>0u"
              : "\033[<u\033[?2004l\033[?1006l\033[?1002l\033[?1000l";
}

static void set_modes(bool on) {
    output_write_all(STDOUT_FILENO, mode_sequences(on), strlen(mode_sequences(on)));
}

/* Prepares plain bytes that do, after a crash, what terminal_leave has ncurses do. */
static void guard_against_crashes(void) {
    static const char *const undoing[] = {"sgr0", "clear", "cnorm", "rmcup"};
    Text goodbye = text_of("%s", mode_sequences(false));
    for (int i = 0; i < LENGTH(undoing); i++) {
        const char *sequence = has_capability(undoing[i]) ? tigetstr(undoing[i]) : "";
        text_add(&goodbye, "%.*s", (int)strcspn(sequence, "$"), sequence); /* $ starts a delay */
    }
    crash_guard(&terminal.held, goodbye.chars, &terminal.shell_modes);
}

static void set_up_roles(void) {
    const char *no_color = getenv("NO_COLOR");
    const bool coloured = !(no_color && *no_color) && has_colors() && start_color() == OK &&
                          COLORS >= 8 && use_default_colors() == OK;
    const Palette colours = COLORS == 256 ? PALETTE_256 : PALETTE_8;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        const Style style = theme_style(role, coloured ? colours : PALETTE_NONE);
        terminal.attributes[role] = (style.faces & FACE_BOLD ? A_BOLD : 0) |
                                    (style.faces & FACE_DIM ? A_DIM : 0) |
                                    (style.faces & FACE_REVERSE ? A_REVERSE : 0) |
                                    (style.faces & FACE_UNDERLINE ? A_UNDERLINE : 0);
        terminal.pairs[role] = 0;
        if (style.ink != DEFAULT_COLOUR) {
            terminal.pairs[role] = (short)role;
            init_pair((short)role, style.ink, style.paper);
        }
    }
}

static void set_up_input(void) {
    struct termios modes;
    cbreak();
    noecho();
    nonl();
    typeahead(-1);
    terminal.suspend_byte = NO_BYTE;
    if (tcgetattr(STDIN_FILENO, &modes) == 0) {
        /* These flags would let Ctrl-S freeze the display, and on the BSDs Ctrl-Y suspend it. */
        modes.c_iflag &= ~(tcflag_t)IXON;
        modes.c_lflag &= ~(tcflag_t)IEXTEN;
        /*
         * As a signal, Ctrl-Z would stop make or a script before us, and the shell would print its
         * prompt on our screen. As a byte, it lets us give the terminal back first.
         */
        if (modes.c_cc[VSUSP] != _POSIX_VDISABLE) {
            terminal.suspend_byte = modes.c_cc[VSUSP];
            modes.c_cc[VSUSP] = _POSIX_VDISABLE;
        }
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
        def_prog_mode();
    }
}

static bool start_curses(const char *term, Text *error) {
    const char *const names[] = {term, "xterm-256color", "xterm", "vt100"};
    /* Exported COLUMNS and LINES would otherwise freeze the size. */
    use_env(FALSE);
    use_tioctl(TRUE);
    /*
     * Started outside UTF-8, ncurses shortens runs of a character with REP, which some terminals
     * that call themselves xterm get wrong. We send only ASCII there, so the pretence is safe.
     */
    if (!terminal_speaks_utf8() && !setlocale(LC_CTYPE, "C.UTF-8")) {
        setlocale(LC_CTYPE, "en_US.UTF-8");
    }
    for (int i = 0; i < LENGTH(names) && !terminal.screen; i++) {
        terminal.name = names[i];
        terminal.screen = newterm(terminal.name, stdout, stdin);
    }
    if (!setlocale(LC_CTYPE, "")) {
        setlocale(LC_CTYPE, "C");
    }
    if (!terminal.screen) {
        return text_fail(error, "no terminfo entry for TERM=%s or xterm is installed; %s",
                         text_printable(term).chars, alternatives);
    }
    terminal.description = cur_term;
    terminal.held = true;
    if (!has_capability("cup")) {
        terminal_close();
        return text_fail(error, "TERM=%s cannot move its cursor, which the viewer needs; %s",
                         text_printable(term).chars, alternatives);
    }
    return true;
}

bool terminal_open(Text *error) {
    const char *term = getenv("TERM");
    if (!isatty(STDOUT_FILENO) || !isatty(STDIN_FILENO)) {
        return text_fail(error, "the viewer needs a terminal, and standard %s is not one; %s",
                         isatty(STDOUT_FILENO) ? "input" : "output", alternatives);
    }
    if (!term || !*term) {
        return text_fail(error, "TERM is not set, so the viewer cannot draw; %s", alternatives);
    }
    tcgetattr(STDIN_FILENO, &terminal.shell_modes);
    if (!start_curses(term, error)) {
        return false;
    }
    memory_before_exit(terminal_close);
    terminal.has_mouse = has_capability("kmous");
    terminal.is_console = terminal_is_console();
    guard_against_crashes();
    set_up_input();
    set_up_roles();
    curs_set(0);
    /* Each of a terminal's two screens has its own keyboard protocol, so switch screens first. */
    refresh();
    set_modes(true);
    return true;
}

void terminal_reclaim_curses(void) {
    set_curterm(terminal.description);
}

void terminal_leave(void) {
    if (!terminal.held) {
        return;
    }
    /* The shell may have taken the terminal already, and restoring it must not stop us. */
    sigset_t stopping;
    sigset_t before;
    sigemptyset(&stopping);
    sigaddset(&stopping, SIGTTOU);
    sigprocmask(SIG_BLOCK, &stopping, &before);
    set_modes(false);
    /* Where there is no second screen, what is printed next would land on our last frame. */
    clear();
    refresh();
    /* What was typed or clicked last is not meant for the shell. */
    flushinp();
    endwin();
    sigprocmask(SIG_SETMASK, &before, NULL);
    terminal.held = false;
}

void terminal_resume(void) {
    terminal.held = true;
    terminal_repaint();
    reset_prog_mode();
    refresh();
    set_modes(true);
}

bool terminal_is_in_foreground(void) {
    const pid_t owner = tcgetpgrp(STDIN_FILENO);
    return owner <= 0 || owner == getpgrp();
}

bool terminal_asks_to_suspend(const char *bytes, size_t size) {
    return terminal.suspend_byte != NO_BYTE && memchr(bytes, terminal.suspend_byte, size);
}

void terminal_close(void) {
    crash_release();
    if (terminal.screen) {
        terminal_leave();
        delscreen(terminal.screen);
        terminal.screen = NULL;
    }
}

const char *terminal_name(void) {
    return terminal.name;
}

bool terminal_speaks_utf8(void) {
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

bool terminal_is_console(void) {
    const char *term = getenv("TERM");
    return term && strncmp(term, "linux", strlen("linux")) == 0;
}

Point terminal_size(void) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0) {
        resize_term(smaller(size.ws_row, LARGEST_SIDE), smaller(size.ws_col, LARGEST_SIDE));
    }
    return (Point){COLS, LINES};
}

void terminal_repaint(void) {
    clearok(curscr, TRUE);
}

void terminal_show(const Canvas *canvas) {
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            const Cell *cell = canvas_cell(canvas, x, y);
            const uint32_t glyph =
                terminal.is_console ? unicode_for_console(cell->glyph) : cell->glyph;
            const wchar_t characters[] = {(wchar_t)glyph, cell->marks[0], cell->marks[1],
                                          cell->marks[2], L'\0'};
            cchar_t complete;
            const bool is_right_half = glyph == 0; /* of a wide character */
            if (!is_right_half && setcchar(&complete, characters, terminal.attributes[cell->role],
                                           terminal.pairs[cell->role], NULL) == OK) {
                mvadd_wch(y, x, &complete);
            }
        }
    }
    move(canvas->cursor.y, canvas->cursor.x);
    refresh();
}
