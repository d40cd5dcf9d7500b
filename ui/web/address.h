/* A place in a page, as the arguments of a command line. */
#ifndef UI_WEB_ADDRESS_H
#define UI_WEB_ADDRESS_H

#include "src/args/arguments.h"
#include "src/args/line.h"
#include "ui/state/viewer.h"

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

#endif
