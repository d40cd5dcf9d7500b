/* The options that name an exercise, and whose work it is. */
#ifndef SRC_ARGS_HOMEWORK_H
#define SRC_ARGS_HOMEWORK_H

#include "src/args/arguments.h"
#include "ui/state/viewer.h"

/* The exercise's n is 0 if it is to be drawn. `fresh_seed` draws it where nothing else does. */
bool homework_from_arguments(HandIn *hand_in, const Arguments *arguments, uint64_t fresh_seed,
                             Text *error);

/* "practice -a 3 --task walk --tree binary". Browsers keep each student's work under these words,
 * so they must not change. */
Text homework_address(const HandIn *asked, const Arguments *arguments);

/* Settles the exercise, and starts on it. */
void homework_begin(HandIn *hand_in, Attempt *attempt);

/* Opens practice on the attempt. With `recorded`, the moves go into the hand-in. */
void homework_open(Viewer *viewer, HandIn *hand_in, const Attempt *attempt, bool recorded,
                   bool ascii);

#endif
