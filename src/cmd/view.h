/* The viewer's start and end, which `lesson` shares. */
#ifndef SRC_CMD_VIEW_H
#define SRC_CMD_VIEW_H

#include "src/cmd/commands.h"
#include "ui/state/viewer.h"

/* Says what must be said once the terminal is given back. False makes the exit code 1. */
typedef bool Farewell(Viewer *viewer, void *context, Text *error);

/* Runs it on the terminal. With no farewell, it then prints the command that reopens its place. */
Status view_until_quit(Viewer *viewer, Farewell *farewell, void *context, Text *error);

/* Starts the viewer as a command line does. It reads the built-in lesson, which is to be freed. */
void view_open(Viewer *viewer, Lesson *builtin, Position position, bool ascii);

#endif
