/* The options that name a position, for the viewer, `snapshot` and lessons. */
#ifndef SRC_POSITION_ARGUMENTS_H
#define SRC_POSITION_ARGUMENTS_H

#include "src/arguments.h"
#include "ui/position.h"

/* Where the viewer opens when it is told nothing. */
Position position_default(void);

bool position_from_arguments(Position *position, const Arguments *arguments, Text *error);

#endif
