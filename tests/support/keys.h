/* Keys as an xterm sends them. */
#ifndef TESTS_SUPPORT_KEYS_H
#define TESTS_SUPPORT_KEYS_H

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

#endif
