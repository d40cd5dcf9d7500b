#include "ui/cells/theme.h"

/*
 * Two hues, blue and amber, which no common colour blindness merges. The terminal's background
 * stays, so text takes middle tones that read on black and on white, and the two main states are
 * filled cells, which read the same on both. Of the eight basic colours, blue text is lost on
 * black and yellow text on white. Reverse is never bold: PuTTY shows that as grey on grey.
 */
enum { OWN = DEFAULT_COLOUR, BLACK = 0, RED = 1, YELLOW = 3, BLUE = 4, CYAN = 6, WHITE = 7 };
enum { PURE_BLACK = 16, DEEP_BLUE = 26, MID_BLUE = 32, MID_AMBER = 166, AMBER = 214 };
enum { PURE_WHITE = 231, GREY = 244 };

/* clang-format off */
static const Style styles[ROLE_COUNT][PALETTE_COUNT] = {
    [ROLE_PLAIN] = {{OWN, OWN, 0}, {OWN, OWN, 0}, {OWN, OWN, 0}},
    [ROLE_STRONG] = {{OWN, OWN, FACE_BOLD}, {OWN, OWN, FACE_BOLD}, {OWN, OWN, FACE_BOLD}},
    [ROLE_EMPHASIS] = {{OWN, OWN, FACE_UNDERLINE}, {OWN, OWN, FACE_UNDERLINE},
                       {OWN, OWN, FACE_UNDERLINE}},
    [ROLE_FAINT] = {{OWN, OWN, FACE_DIM}, {OWN, OWN, FACE_DIM}, {GREY, OWN, 0}},
    [ROLE_STACK] = {{OWN, OWN, FACE_BOLD}, {CYAN, OWN, 0}, {MID_BLUE, OWN, FACE_BOLD}},
    [ROLE_DIRECT] = {{OWN, OWN, FACE_BOLD}, {OWN, OWN, FACE_BOLD}, {MID_AMBER, OWN, FACE_BOLD}},
    [ROLE_STACK_CELL] = {{OWN, OWN, FACE_BOLD | FACE_UNDERLINE}, {WHITE, BLUE, FACE_BOLD},
                         {PURE_WHITE, DEEP_BLUE, FACE_BOLD}},
    [ROLE_CURRENT_CELL] = {{OWN, OWN, FACE_REVERSE}, {BLACK, YELLOW, 0},
                           {PURE_BLACK, AMBER, FACE_BOLD}},
    [ROLE_SELECTED] = {{OWN, OWN, FACE_REVERSE}, {OWN, OWN, FACE_REVERSE},
                       {OWN, OWN, FACE_REVERSE}},
    [ROLE_ERROR] = {{OWN, OWN, FACE_BOLD}, {RED, OWN, FACE_BOLD}, {MID_AMBER, OWN, FACE_BOLD}},
};
/* clang-format on */

Style theme_style(Role role, Palette palette) {
    return styles[role][palette];
}
