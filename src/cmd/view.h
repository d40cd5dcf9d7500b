/* The viewer's start and end, which `lesson` and `practice` share. */
#ifndef SRC_CMD_VIEW_H
#define SRC_CMD_VIEW_H

#include "src/cmd/commands.h"
#include "ui/state/viewer.h"

/* A farewell prints the last words, once the terminal has been given back. If it returns false, the
 * exit code is 1. */
typedef bool Farewell(Viewer *viewer, void *context, Text *error);

/* Runs the viewer on the terminal. If `farewell` is NULL, the last words are the command that
 * reopens the viewer's position. */
Status view_until_quit(Viewer *viewer, Farewell *farewell, void *context, Text *error);

/* Starts the viewer as a command line does. The built-in lesson is read into `builtin`, which the
 * caller frees. */
void view_open(Viewer *viewer, Lesson *builtin, Position position, bool ascii);

#endif
