/* The viewer as a page's script sees it. The module exports just the engine_ functions. Each of
 * them takes over the strings that it is given, which must come from engine_alloc. */
#ifndef UI_WEB_ENGINE_H
#define UI_WEB_ENGINE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

char *engine_alloc(int size);

/* `strings` are as src/cmd/page.c writes them. Returns true if the page is a homework. */
bool engine_load(char *strings, uint32_t fresh_seed);

/* An empty address opens the page's own. So does a bad address, which also leaves its error on the
 * screen and returns false. */
bool engine_open(char *address);

/* These two open homework, either new or from a hand-in. On failure they return false, and leave
 * the cause in TEXT_COMPLAINT. */
bool engine_student(char *name);
bool engine_resume(char *hand_in);

/* These two open nothing, and fill TEXT_DESCRIPTION or else TEXT_COMPLAINT. `source` names the
 * bytes in a message, and `name` is given to a hand-in that has none. */
bool engine_describe_new(char *name);
bool engine_describe(char *bytes, int size, char *source, char *name);

/* With `by_touch`, the page has buttons and a field to type in, so the screen leaves those out. */
void engine_resize(int width, int height, bool by_touch);

/* Presses a key. `name` is as a keyboard event gives it, with "Shift+" before a shifted arrow.
 * `time` is in milliseconds. Returns false if the key is left to the browser. */
bool engine_key(char *name, bool by_button, double time);
void engine_click(int x, int y, bool by_finger, double time);

/* Replaces what has been typed at the prompt or on the card. */
void engine_type(char *text);

/* Whether a prompt is open, which wants the keyboard at once. */
bool engine_prompts(void);

/* The milliseconds until engine_tick is due, or 0 while nothing plays. */
int engine_beat(void);
void engine_tick(void);

/* Draws the screen, and returns 32 bits for each cell. The low byte is the cell's role, and the
 * next byte its box-drawing lines. The rest is the length of its text in TEXT_SCREEN, in UTF-16. */
const uint32_t *engine_draw(void);

typedef enum {
    TEXT_SCREEN,    /* the screen as last drawn, with no line breaks */
    TEXT_NARRATION, /* what a screen reader says */
    TEXT_ATTENTION, /* the cells to keep in view, as "x y width height"; or empty */
    TEXT_QUESTION,  /* empty unless something is to be typed */
    TEXT_EXAMPLE,   /* an example of what to type */
    TEXT_TYPED,
    TEXT_KEYPAD,   /* a line for each key: what it types */
    TEXT_ARROWS,   /* the names of the keys for back and for on, a line each; or empty */
    TEXT_OFFERED,  /* a line for each button: its words, and for each of its keys a tab, a face, a
                      tab and a name */
    TEXT_ALL_KEYS, /* the key table without quit and click, in the form of TEXT_OFFERED */
    TEXT_ADDRESS,
    TEXT_COMPLAINT,
    /* The prefixes of the storage keys for this homework. The first line is for this page, and the
     * second for the same homework with --ascii turned the other way. */
    TEXT_KEY_STARTS,
    TEXT_DESCRIPTION, /* a line each: the student, the name's seed, its likenesses, the moves made,
                         all the moves, and why it is not this homework; and then the hand-in */
    TEXT_HAND_IN,
    TEXT_FILE_NAME,
} EngineText;

/* The returned string lasts until the next call. */
const char *engine_text(EngineText which);

/* What the page's script does for the engine. Strings are UTF-8, and end in a NUL. */

void browser_download(const char *name, const char *text);

/* These three return strings from engine_alloc. `form` is a normal form, such as "NFKC". */
char *browser_normalised(const char *text, const char *form);
char *browser_decoded(const unsigned char *bytes, size_t size, const char *encoding);
char *browser_entity(const char *entity);

#endif
