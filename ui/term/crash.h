/* Giving the terminal back when the program crashes, as it does on a failed assert. */
#ifndef UI_TERM_CRASH_H
#define UI_TERM_CRASH_H

#include <stdbool.h>
#include <termios.h>

/* Until crash_release, a crash says so. While `*held`, it first writes `goodbye` and sets `modes`.
 */
void crash_guard(const volatile bool *held, const char *goodbye, const struct termios *modes);
void crash_release(void);

#endif
