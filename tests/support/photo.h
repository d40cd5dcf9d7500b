/* The pseudo-terminal's screen as an SVG picture, or several screens as one that moves. */
#ifndef TESTS_SUPPORT_PHOTO_H
#define TESTS_SUPPORT_PHOTO_H

#include <stdbool.h>

const char *photo_of_pty(int width, int height, bool light);

enum { FILM_ROWS = 24, FILM_FRAMES = 8 };

/* A film is a series of dark 80 by 24 screens. An empty one is all zeros. */
typedef struct {
    int count;
    const char *rows[FILM_FRAMES][FILM_ROWS];
} Film;

void film_add_screen(Film *film);

/* Where motion is reduced or not supported, the SVG shows only the frame `still`. */
const char *film_svg(const Film *film, int still, int seconds_a_frame);

#endif
