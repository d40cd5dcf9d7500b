/* What a cell is for, and how each such role looks. */
#ifndef UI_CELLS_THEME_H
#define UI_CELLS_THEME_H

#include <stdbool.h>

typedef enum {
    ROLE_PLAIN,
    ROLE_STRONG,
    ROLE_FAINT,
    ROLE_STACK,  /* on the stack, and the parts that it gives */
    ROLE_DIRECT, /* parts written without the stack */
    ROLE_PUSHED,
    ROLE_VISITED,
    ROLE_CURRENT,
    ROLE_CURRENT_STACK,
    ROLE_CURRENT_DIRECT,
    ROLE_PICKED,
    ROLE_GOOD,
    ROLE_ERROR,
    ROLE_COUNT,
} Role;

enum { DEFAULT_COLOUR = -1 };

typedef struct {
    short of_256;
    short of_8;
    bool bold;
    bool reverse;
    bool dim_without_colour;
} Style;

Style theme_style(Role role);

#endif
