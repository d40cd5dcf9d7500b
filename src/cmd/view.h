/* The viewer's start and end, which `lesson` shares. */
#ifndef SRC_CMD_VIEW_H
#define SRC_CMD_VIEW_H

#include "src/args/commands.h"
#include "ui/state/viewer.h"

/* Runs it on the terminal, then prints the command line that reopens its position. */
Status view_until_quit(Viewer *viewer, Text *error);

#endif
