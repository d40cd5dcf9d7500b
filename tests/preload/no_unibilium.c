/* Preloaded, this makes libtermkey load terminfo through ncurses, as it does without unibilium. */
#include <curses.h>
#include <stdlib.h>
#include <term.h>
#include <termkey.h>
#include <unistd.h>

/* This replaces a function of libtermkey that the viewer calls once, just after starting that
 * library. The test does not need the real function's effect. */
void termkey_set_canonflags(TermKey *tk, int flags) {
    int outcome = 0;
    (void)tk, (void)flags;
    setupterm(getenv("TERM"), STDOUT_FILENO, &outcome);
    putp("\033]2;terminfo was loaded again\a");
}
