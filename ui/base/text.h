/* Short UTF-8 strings that are passed by value, and their measure on a screen. */
#ifndef UI_BASE_TEXT_H
#define UI_BASE_TEXT_H

#include <inttypes.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#define PRINTF_LIKE(at) __attribute__((format(printf, (at), (at) + 1)))

enum { TEXT_CAPACITY = 1024, NUMBER_CHARS = 27 };

/* What does not fit is cut off, between two characters. */
typedef struct {
    size_t length;
    size_t advice_start; /* see text_with_advice; 0 if there is none */
    char chars[TEXT_CAPACITY];
} Text;

PRINTF_LIKE(1) Text text_of(const char *format, ...);
PRINTF_LIKE(2) void text_add(Text *text, const char *format, ...);
void text_drop_last(Text *text);

/* Ends the text with what the reader can do next, such as " Press n." Where that cannot be done, as
 * on paper, text_without_advice leaves it out. */
Text text_with_advice(Text statement, const char *advice);
Text text_without_advice(Text text);

/* Sets the message and returns false, for `return text_fail(error, ...)`. */
#define text_fail(error, ...) (*(error) = text_of(__VA_ARGS__), false)

/* Makes a user's text fit for a message: control characters become ?, and a long text is cut. */
Text text_printable(const char *raw);

/* Returns the text without blanks of any kind at its ends. */
Text text_trimmed(const char *raw);

/* Trims the text, and removes the quotes or backslashes that a shell or a dragged file puts in. */
Text text_unquoted(const char *typed);

/* Groups the digits of a number that has five or more: "9999", "12,345". */
Text text_grouped(uint64_t number);

/* Writes the digits and a NUL, and returns their length. */
int text_spell_number(char *to, uint64_t number, bool grouped);

/* Counts the decimal digits of a number, which must not be negative. */
int text_digits(int number);

/* Adds one of `count` choices, so that they come to "a, b or c". */
void text_add_choice(Text *text, const char *choice, int index, int count);

/* "1 leaf", "12,345 leaves" */
Text text_count(uint64_t count, const char *one, const char *many);

bool text_starts_with(const char *text, const char *start);
bool text_starts_in_any_case(const char *text, const char *start);

int text_width(const char *text, bool ascii);
int text_width_up_to(const char *text, const char *end, bool ascii);

/* Takes the next line of at most `width` cells off the front of `*rest`. */
Text text_wrap(const char **rest, int width, bool ascii);
int text_wrapped_rows(const char *text, int width, bool ascii);

void text_write(FILE *out, const char *text, bool ascii);
void text_write_wrapped(FILE *out, const char *text, int width, bool ascii);

/* Writes a path quoted for the shell. The path is never cut short, and its control characters are
 * escaped so that none reaches the terminal. */
void text_write_shell_word(FILE *out, const char *word);

#endif
