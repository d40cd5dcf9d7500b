/* What a cell is for, and how each such role looks. */
#ifndef UI_CELLS_THEME_H
#define UI_CELLS_THEME_H

#include <stdbool.h>

typedef enum {
    ROLE_PLAIN,
    ROLE_STRONG,
    ROLE_EMPHASIS,
    ROLE_FAINT,        /* frames, and what is finished */
    ROLE_STACK,        /* blue: the stack's edges, its dots and its words */
    ROLE_DIRECT,       /* amber: the edges, dots and words of parts that need no push */
    ROLE_STACK_CELL,   /* filled blue: on the stack */
    ROLE_CURRENT_CELL, /* filled amber: the current node, and parts that need no push */
    ROLE_SELECTED,     /* the line that has run, or what the user has picked */
    ROLE_ERROR,
    ROLE_COUNT,
} Role;

enum { DEFAULT_COLOUR = -1 };

typedef enum { PALETTE_NONE, PALETTE_8, PALETTE_256, PALETTE_COUNT } Palette;

typedef enum { FACE_BOLD = 1, FACE_DIM = 2, FACE_REVERSE = 4, FACE_UNDERLINE = 8 } Face;

typedef struct {
    short ink, paper;
    unsigned faces;
} Style;

Style theme_style(Role role, Palette palette);

#endif
