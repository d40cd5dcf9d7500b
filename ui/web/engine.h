/* The viewer as a page's script sees it. The module exports just these. Each takes over the
 * strings that it is given, which come from engine_alloc. */
#ifndef UI_WEB_ENGINE_H
#define UI_WEB_ENGINE_H

#include <stdbool.h>
#include <stdint.h>

char *engine_alloc(int size);

/* `contents` are as src/cmd/page.c writes them. True if the page is a homework. */
bool engine_load(char *contents, uint32_t fresh_seed);

/* A bad address leaves its message on the screen. An empty one is the page's own. */
bool engine_open(char *address);

/* Starts or resumes that student's homework. False leaves the cause in TEXT_COMPLAINT. */
bool engine_student(char *name);

void engine_resize(int width, int height);

/* By a keyboard event's name, after "Shift+" for an arrow. False leaves the key to the browser. */
bool engine_key(char *name, bool by_button);
void engine_click(int x, int y, bool repeated, bool by_finger);

/* Replaces what has been typed at the prompt or on the card. */
void engine_type(char *text);

/* The milliseconds until engine_tick is due, or 0 while nothing plays. */
int engine_beat(void);
void engine_tick(void);

/* A word for each cell: its role, its lines << 8, and its length in TEXT_SCREEN's UTF-16 << 16. */
const uint32_t *engine_draw(void);

typedef enum {
    TEXT_SCREEN,    /* as last drawn, with no line breaks */
    TEXT_NARRATION, /* what a screen reader says */
    TEXT_QUESTION,  /* empty unless something is to be typed */
    TEXT_TYPED,
    TEXT_OFFERED, /* a line for each offer of the footer: its words, then a tab, a face, a tab and a
                     name for each key */
    TEXT_ALL_KEYS, /* the same for every key there is */
    TEXT_ADDRESS,
    TEXT_COMPLAINT,
    TEXT_HOMEWORK, /* what the key of each student's work starts with */
    TEXT_PROGRESS,
    TEXT_HAND_IN,
    TEXT_FILE_NAME,
} EngineText;

/* It lasts until the next call. */
const char *engine_text(EngineText which);

#endif
