/* The options that name a position, for the viewer, `snapshot` and lessons. */
#ifndef SRC_ARGS_POSITION_H
#define SRC_ARGS_POSITION_H

#include "src/args/arguments.h"
#include "ui/state/position.h"

/* Where the viewer opens when it is told nothing. */
Position position_default(void);

Position position_of_practice(void);
Position position_of_text(void);
bool position_from_arguments(Position *position, const Arguments *arguments, Text *error);

#endif
