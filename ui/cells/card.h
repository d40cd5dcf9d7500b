/* The card that asks a question: a heading, paragraphs, a line to type on, and buttons. */
#ifndef UI_CELLS_CARD_H
#define UI_CELLS_CARD_H

#include "ui/base/text.h"
#include "ui/cells/canvas.h"

enum { CARD_MOST_LINES = 6, CARD_MOST_BUTTONS = 16 };

typedef enum {
    CARD_TEXT,
    CARD_NEWS,  /* what has just happened, where a screen reader starts */
    CARD_INPUT, /* its text is a hint, shown while nothing is typed */
    CARD_EXTRA, /* shown whole or not at all */
} CardKind;

typedef struct {
    CardKind kind;
    Role role;
    int gap; /* the blank rows before it */
    Text text;
} CardLine;

typedef struct {
    const char *face;
    uint32_t code; /* of the key that it stands for */
} Button;

/* What each key types, for a host that has its own field. */
typedef struct {
    const char *const *keys;
    int count;
} Keypad;

typedef struct {
    Text heading, score; /* with neither, there is no row for them */
    Role heading_role;
    const Text *typed;    /* NULL while nothing is asked */
    bool typed_elsewhere; /* the host has its own field, so the card has no line to type on */
    Keypad keypad;
    int count, button_count;
    CardLine lines[CARD_MOST_LINES];
    Button buttons[CARD_MOST_BUTTONS];
} Card;

void card_clear(Card *card, bool typed_elsewhere);
void card_head(Card *card, Role role, Text heading, Text score);
void card_say(Card *card, CardKind kind, Role role, int gap, Text text);
void card_ask(Card *card, int gap, const Text *typed, const char *hint);
void card_add_button(Card *card, const char *face, uint32_t code);

/* Whether the line to type on comes straight after `line`. */
bool card_line_asks(const Card *card, const CardLine *line);

/* The rows that the whole card takes at that width. */
int card_rows(const Card *card, int width, bool ascii);

/* Returns the place of a button, on the last row of a card that is `height` rows high. */
Rect card_button_rect(const Card *card, int index, int height);
void card_draw(Area area, const Card *card);

#endif
