/* The real terminal, through ncurses. There is one, so this module keeps its own state. */
#ifndef UI_TERM_TERMINAL_H
#define UI_TERM_TERMINAL_H

#include "ui/base/text.h"
#include "ui/cells/canvas.h"

/* Returns false, with the reason and nothing changed, where a viewer cannot run. */
bool terminal_open(Text *error);
void terminal_close(void);

/* A libtermkey built without unibilium loads terminfo over ours. Call this after starting it. */
void terminal_reclaim_curses(void);

/* Gives the terminal back for Ctrl-Z, and takes it again. */
void terminal_leave(void);
void terminal_resume(void);
bool terminal_is_in_foreground(void);

/* Whether the input holds Ctrl-Z, or the key that the user has set in its place. */
bool terminal_asks_to_suspend(const char *bytes, size_t size);

/* The terminfo entry in use, which may be a fallback for TERM. */
const char *terminal_name(void);
bool terminal_speaks_utf8(void);

/* Whether the terminal is the Linux console, whose fonts have few symbols. */
bool terminal_is_console(void);

/* Reads the size afresh. */
Point terminal_size(void);
void terminal_show(const Canvas *canvas);
void terminal_repaint(void);

#endif
