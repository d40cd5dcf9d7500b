/* What engine.c is made of, a section for each file. */
#ifndef UI_WEB_HOST_H
#define UI_WEB_HOST_H

#include <stdio.h>

#include "src/args/arguments.h"
#include "src/args/line.h"
#include "ui/panes/frame.h"
#include "ui/state/lesson.h"
#include "ui/state/viewer.h"

/* tables.c: Unicode's tables, which every text needs, and so even the reading of the page. */

typedef struct {
    const char *widths, *folds; /* as ui/system/characters.h has them */
} CharacterTables;

void tables_keep(CharacterTables from_page);
CharacterTables tables_of_page(void);

/* embedded.c: what the native program has written into the page: a row of strings, each with its
 * NUL. */

typedef struct {
    const char *address; /* where the page opens */
    bool is_homework;
    const char *homework_title; /* or empty */
    Lesson lesson, lesson_in_ascii;
} Embedded;

/* The strings must last. */
void embedded_read(const char *strings);
const Embedded *embedded(void);

/* address.c: a place in a page, as the arguments of a command line. */

/* "8 -a 3", "practice -a 3" or "lesson --slide 4"; or a position and --slide, for one explored. */
typedef struct {
    CommandLine line;
    Arguments arguments;
    Position position;
    const char *slide; /* or NULL */
    bool is_lesson, is_practice;
} Address;

/* After an error, its position is the usual one. */
bool address_read(Address *address, const char *typed, Text *error);
Text address_of(const Viewer *viewer);

/* output.c: a drawn frame as a page needs it: cells to paint, and words to speak. */

/* Start from all zeros. Both are as engine_draw describes them. */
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

/* PRESS_NOTHING for a name that means nothing here. */
uint32_t controls_code(const char *name);

/* Each in the form that ui/web/engine.h gives for its text. */
void controls_write_arrows(const Frame *frame, const Viewer *viewer, FILE *out);
void controls_write_keypad(const Frame *frame, const Viewer *viewer, FILE *out);
void controls_write_offered(const Frame *frame, const Viewer *viewer, FILE *out);
void controls_write_all(FILE *out);

/* Tab is the browser's way out of the viewer, except where the screen offers it. */
bool controls_offer_tab(const Frame *frame, const Viewer *viewer);

/* coursework.c: a student's work on the page's homework. The page's script stores it. */

/* Each of these two fills a hand-in, which is then to be opened or freed. */
bool coursework_begin(HandIn *hand_in, Attempt *attempt, const char *name, Text *error);
bool coursework_read(HandIn *hand_in, Attempt *attempt, const char *bytes, size_t size,
                     const char *source, Text *error);

/* Opens practice on it, and takes it over. */
void coursework_open(Viewer *viewer, const HandIn *hand_in, const Attempt *attempt);

/* In the form of TEXT_DESCRIPTION. */
void coursework_describe(const HandIn *hand_in, FILE *out);

/* In the form of TEXT_KEY_STARTS. */
void coursework_write_key_starts(FILE *out);

/* Of the work that is open. */
const HandIn *coursework_hand_in(void);
Text coursework_file_name(void);

#endif
