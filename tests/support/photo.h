/* The pseudo-terminal's screen as an SVG picture. */
#ifndef TESTS_SUPPORT_PHOTO_H
#define TESTS_SUPPORT_PHOTO_H

#include <stdbool.h>

const char *photo_of_pty(int width, int height, bool light);

#endif
