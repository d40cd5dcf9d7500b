/* A hand-in on disk. */
#ifndef SRC_MARK_HAND_IN_FILE_H
#define SRC_MARK_HAND_IN_FILE_H

#include "ui/tasks/hand_in.h"

/* Saves the hand-in at its path, but never over a file that something else has changed. */
bool hand_in_save(HandIn *hand_in);
HandInResult hand_in_load(HandIn *hand_in, Attempt *attempt, const char *path, Text *error);

#endif
