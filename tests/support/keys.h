/* Keys as an xterm sends them. */
#ifndef TESTS_SUPPORT_KEYS_H
#define TESTS_SUPPORT_KEYS_H

#include <string.h>

#define UP "\033[A"
#define DOWN "\033[B"
#define RIGHT "\033[C"
#define LEFT "\033[D"
#define HOME "\033[H"
#define END "\033[F"
#define PAGE_UP "\033[5~"
#define PAGE_DOWN "\033[6~"
#define SHIFT_RIGHT "\033[1;2C"
#define ENTER "\r"
#define BACKSPACE "\177"
#define ESCAPE "\033"
#define PASTED(text) "\033[200~" text "\033[201~"

/* Mouse reports. Columns and rows count from 1, and each button has the number that xterm sends. */
enum { LEFT_BUTTON = 0, MIDDLE_BUTTON, RIGHT_BUTTON, HELD = 32, WHEEL_UP = 64, WHEEL_DOWN };
enum { WHEEL_LEFT = 66, WHEEL_RIGHT };
enum { WITH_SHIFT = 4, WITH_CTRL = 16 };
#define PRESSED(button, x, y) spelled("\033[<%d;%d;%dM", button, x, y)
#define RELEASED(button, x, y) spelled("\033[<%d;%d;%dm", button, x, y)
#define CLICKED(button, x, y) spelled("%s%s", PRESSED(button, x, y), RELEASED(button, x, y))
#define CLICK_AT(x, y) CLICKED(LEFT_BUTTON, x, y)

/*
 * Returns the length of the keys up to and with the first ESCAPE, or of them all. A person pauses
 * there, and without a pause ESCAPE and the next key would be that key with Alt.
 */
static inline size_t keys_before_pause(const char *keys) {
    for (const char *at = strchr(keys, *ESCAPE); at; at = strchr(at + 1, *ESCAPE)) {
        if (strspn(at + 1, "[O") != 1 || strspn(at + 2, "0123456789ABCDFHMZ<") == 0) {
            return (size_t)(at + 1 - keys);
        }
    }
    return strlen(keys);
}

#endif
