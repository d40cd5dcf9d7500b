/* The parts that engine.c is made of, with a section for each file. */
#ifndef UI_WEB_HOST_H
#define UI_WEB_HOST_H

#include <stdio.h>

#include "src/args/arguments.h"
#include "src/args/line.h"
#include "ui/panes/frame.h"
#include "ui/state/lesson.h"
#include "ui/state/viewer.h"

/* tables.c: Unicode's tables. They are kept apart because all handling of text needs them, even the
 * reading of the rest of the page. */

typedef struct {
    const char *widths, *folds; /* in the forms that ui/system/characters.h describes */
} CharacterTables;

void tables_keep(CharacterTables from_page);
CharacterTables tables_of_page(void);

/* embedded.c: what the native program has written into the page: a row of strings, each with its
 * NUL. */

typedef struct {
    const char *address; /* where the page opens */
    bool is_homework;
    const char *homework_title; /* empty if there is none */
    Lesson lesson, lesson_in_ascii;
} Embedded;

/* The strings are not copied, so they must stay in memory. */
void embedded_read(const char *strings);
const Embedded *embedded(void);

/* address.c: a place in a page, as the arguments of a command line. */

/* An address is such as "8 -a 3", "practice -a 3" or "lesson --slide 4". A position followed by
 * --slide means that the slide is being explored, and has been left for that position. */
typedef struct {
    CommandLine line;
    Arguments arguments;
    Position position;
    const char *slide; /* the value of --slide, or NULL */
    bool is_lesson, is_practice;
} Address;

/* After an error, the address holds the default position. */
bool address_read(Address *address, const char *typed, Text *error);
Text address_of(const Viewer *viewer);

/* output.c: a drawn frame as a page needs it: cells to paint, and words to speak. */

/* A new Output is all zeros. `cells` is as engine_draw describes it, and `text` is TEXT_SCREEN. */
typedef struct {
    uint32_t *cells;
    char *text;
    int cell_capacity, text_capacity;
} Output;

void output_take(Output *output, const Canvas *canvas);
void output_write_narration(const Frame *frame, const Viewer *viewer, FILE *out);
void output_write_attention(const Frame *frame, const Viewer *viewer, FILE *out);
void output_write_question(const Frame *frame, const Viewer *viewer, FILE *out);
void output_write_example(const Frame *frame, const Viewer *viewer, FILE *out);

/* controls.c: keys by a browser's names for them, and the buttons that stand for keys. */

/* Returns PRESS_NOTHING for a name that means nothing here. */
uint32_t controls_code(const char *name);

/* These write TEXT_ARROWS, TEXT_KEYPAD, TEXT_OFFERED and TEXT_ALL_KEYS of ui/web/engine.h. */
void controls_write_arrows(const Frame *frame, const Viewer *viewer, FILE *out);
void controls_write_keypad(const Frame *frame, const Viewer *viewer, FILE *out);
void controls_write_offered(const Frame *frame, const Viewer *viewer, FILE *out);
void controls_write_all(FILE *out);

/* Whether the screen has a use of its own for Tab. */
bool controls_offer_tab(const Frame *frame, const Viewer *viewer);

/* coursework.c: a student's work on the page's homework. The page's script stores it. */

/* Each of these two fills a hand-in, which is then to be opened or freed. */
bool coursework_begin(HandIn *hand_in, Attempt *attempt, const char *name, Text *error);
bool coursework_read(HandIn *hand_in, Attempt *attempt, const char *bytes, size_t size,
                     const char *source, Text *error);

/* Opens practice on the hand-in, and takes over its memory. */
void coursework_open(Viewer *viewer, const HandIn *hand_in, const Attempt *attempt);

/* Writes TEXT_DESCRIPTION of ui/web/engine.h. */
void coursework_describe(const HandIn *hand_in, FILE *out);

/* Writes TEXT_KEY_STARTS of ui/web/engine.h. */
void coursework_write_key_starts(FILE *out);

/* These return the hand-in and the file's name for the work that is open. */
const HandIn *coursework_hand_in(void);
Text coursework_file_name(void);

#endif
