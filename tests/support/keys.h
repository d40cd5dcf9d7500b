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
#define ESCAPE "\033"
#define PASTED(text) "\033[200~" text "\033[201~"

/* Formats that take a column and a row, from 1. */
#define CLICK_AT "\033[<0;%d;%dM"
#define WHEEL_DOWN_AT "\033[<65;%d;%dM"

#endif
