/* What each command of src/args/commands.h does. */
#ifndef SRC_CMD_COMMANDS_H
#define SRC_CMD_COMMANDS_H

#include "src/args/arguments.h"

/* A command's status is also the program's exit code. */
typedef enum { STATUS_OK, STATUS_FAILED, STATUS_WRONG_CALL } Status;

/* A command that fails leaves a message in `error`, unless it has printed its own. */
typedef Status CommandFunction(const Arguments *arguments, Text *error);

CommandFunction cmd_view, cmd_snapshot, cmd_trace, cmd_list, cmd_count, cmd_stats, cmd_ratios,
    cmd_bench, cmd_lesson, cmd_worksheet, cmd_practice, cmd_mark;

#endif
