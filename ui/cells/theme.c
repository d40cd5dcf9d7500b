#include "ui/cells/theme.h"

/*
 * The background is never set, so the 256-colour choices are middle tones that read on black and
 * on white. Blue against orange, the pair that carries the lesson, survives colour blindness.
 * Of the eight basic colours, blue is lost on black and yellow on white.
 */
enum { RED = 1, GREEN = 2, MAGENTA = 5, CYAN = 6 };
enum { MID_GREEN = 28, MID_BLUE = 32, MID_PURPLE = 134, MID_RED = 196, ORANGE = 166, GREY = 244 };

static const Style styles[ROLE_COUNT] = {
    [ROLE_PLAIN] = {.of_256 = DEFAULT_COLOUR, .of_8 = DEFAULT_COLOUR},
    [ROLE_STRONG] = {DEFAULT_COLOUR, DEFAULT_COLOUR, .bold = true},
    [ROLE_FAINT] = {.of_256 = GREY, .of_8 = DEFAULT_COLOUR},
    [ROLE_STACK] = {MID_BLUE, CYAN, .bold = true},
    [ROLE_DIRECT] = {ORANGE, RED, .bold = true},
    [ROLE_PUSHED] = {MID_PURPLE, MAGENTA, .bold = true},
    [ROLE_VISITED] = {MID_GREEN, GREEN, .dim_without_colour = true},
    [ROLE_CURRENT] = {DEFAULT_COLOUR, DEFAULT_COLOUR, .bold = true, .reverse = true},
    [ROLE_CURRENT_STACK] = {MID_BLUE, CYAN, .bold = true, .reverse = true},
    [ROLE_CURRENT_DIRECT] = {ORANGE, RED, .bold = true, .reverse = true},
    [ROLE_PICKED] = {MID_PURPLE, MAGENTA, .bold = true, .reverse = true},
    [ROLE_GOOD] = {MID_GREEN, GREEN, .bold = true},
    [ROLE_ERROR] = {MID_RED, RED, .bold = true},
};

Style theme_style(Role role) {
    return styles[role];
}
