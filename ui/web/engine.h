/* The viewer as a page's script sees it. The module exports just these. Each takes over the
 * strings that it is given, which come from engine_alloc. */
#ifndef UI_WEB_ENGINE_H
#define UI_WEB_ENGINE_H

#include <stdbool.h>
#include <stdint.h>

char *engine_alloc(int size);

/* `strings` are as src/cmd/page.c writes them. True if the page is a homework. */
bool engine_load(char *strings, uint32_t fresh_seed);

/* A bad address leaves its message on the screen. An empty one is the page's own. */
bool engine_open(char *address);

/* These two open homework: new, or from a hand-in. False leaves the cause in TEXT_COMPLAINT. */
bool engine_student(char *name);
bool engine_resume(char *hand_in);

/* These two open nothing, and fill TEXT_DESCRIPTION or else TEXT_COMPLAINT. `source` names the
 * bytes in a message, and `name` is given to a hand-in that has none. */
bool engine_describe_new(char *name);
bool engine_describe(char *bytes, int size, char *source, char *name);

/* By touch, the page has buttons and a field to type in, and the screen leaves those out. */
void engine_resize(int width, int height, bool by_touch);

/* By a keyboard event's name, after "Shift+" for an arrow. False leaves the key to the browser. */
bool engine_key(char *name, bool by_button);
void engine_click(int x, int y, bool repeated, bool by_finger);

/* Replaces what has been typed at the prompt or on the card. */
void engine_type(char *text);

/* Whether a prompt is open, which wants the keyboard at once. */
bool engine_prompts(void);

/* The milliseconds until engine_tick is due, or 0 while nothing plays. */
int engine_beat(void);
void engine_tick(void);

/* A word for each cell: its role, its lines << 8, and its length in TEXT_SCREEN's UTF-16 << 16. */
const uint32_t *engine_draw(void);

typedef enum {
    TEXT_SCREEN,    /* as last drawn, with no line breaks */
    TEXT_NARRATION, /* what a screen reader says */
    TEXT_ATTENTION, /* the cells to keep in view, as "x y width height"; or empty */
    TEXT_QUESTION,  /* empty unless something is to be typed */
    TEXT_EXAMPLE,   /* of what to type */
    TEXT_TYPED,
    TEXT_KEYPAD,   /* a line for each key: what it types */
    TEXT_ARROWS,   /* the names of the keys for back and for on, a line each; or empty */
    TEXT_OFFERED,  /* a line for each button: its words, and for each of its keys a tab, a face, a
                      tab and a name */
    TEXT_ALL_KEYS, /* the same for every key there is */
    TEXT_ADDRESS,
    TEXT_COMPLAINT,
    TEXT_KEY_STARTS,  /* how the keys of stored work start: this page's, and on a second line those
                         of the same homework with --ascii turned the other way */
    TEXT_DESCRIPTION, /* a line each: the student, the name's seed, its likenesses, the moves made,
                         all the moves, and why it is not this homework; and then the hand-in */
    TEXT_HAND_IN,
    TEXT_FILE_NAME,
} EngineText;

/* It lasts until the next call. */
const char *engine_text(EngineText which);

/* What the page's script does for the engine. Strings are UTF-8, and end in a NUL. */

void browser_download(const char *name, const char *text);

/* In one of Unicode's forms, such as "NFKC". It answers with a string of engine_alloc's. */
char *browser_normalised(const char *text, const char *form);

#endif
