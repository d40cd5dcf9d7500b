/* The options that name an exercise, and whose work it is. */
#ifndef SRC_ARGS_HOMEWORK_H
#define SRC_ARGS_HOMEWORK_H

#include "src/args/arguments.h"
#include "ui/state/viewer.h"

/* Without N, the exercise's n stays 0, to be chosen later. `fresh_seed` chooses it
 * unless --seed or --student gives one. */
bool homework_from_arguments(HandIn *hand_in, const Arguments *arguments, uint64_t fresh_seed,
                             Text *error);

/* Returns the address of a homework's page, such as "practice -a 3 --task walk --tree binary".
 * Browsers keep each student's work under these words, so they must not change. */
Text homework_address(const HandIn *asked, const Arguments *arguments);

/* Chooses the hand-in's exercise, or takes the whole run if N was given, and starts the attempt. */
void homework_begin(HandIn *hand_in, Attempt *attempt);

/*
 * Says why `found` is not the homework that `asked` was read from, or returns an empty text if it
 * is. It must have the title and the exercise that these arguments give its student. Arguments with
 * no N and no option of an exercise fit any homework.
 */
Text homework_misfit(const HandIn *found, const HandIn *asked, const Arguments *arguments);

/* Opens practice on the attempt. With `recorded`, the moves go into the hand-in. */
void homework_open(Viewer *viewer, HandIn *hand_in, const Attempt *attempt, bool recorded,
                   bool ascii);

#endif
