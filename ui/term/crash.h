/* Giving the terminal back when the program crashes, as it does on a failed assert. */
#ifndef UI_TERM_CRASH_H
#define UI_TERM_CRASH_H

#include <termios.h>

/* Until crash_release, a crash first writes `goodbye` to the terminal and sets these modes. */
void crash_guard(const struct termios *modes, const char *goodbye);
void crash_release(void);

#endif
