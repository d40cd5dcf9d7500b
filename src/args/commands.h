/* The table of commands. */
#ifndef SRC_ARGS_COMMANDS_H
#define SRC_ARGS_COMMANDS_H

#include "src/args/options.h"
#include "ui/base/text.h"

/* Also the exit codes. */
typedef enum { STATUS_OK, STATUS_FAILED, STATUS_WRONG_CALL } Status;

typedef struct Arguments Arguments;

/* On failure it leaves a message in `error`, unless it has printed its own. */
typedef Status CommandFunction(const Arguments *arguments, Text *error);

typedef struct {
    const char *name; /* empty for the viewer */
    const char *operands;
    int least_operands, most_operands;
    OptionSet options;
    CommandFunction *run;
    const char *summary;
    const char *details;
    const char *example;
} Command;

enum { COMMAND_COUNT = 12, MOST_OPERANDS = 2048 };

/* The first is the viewer. */
const Command *command_at(int index);
const Command *command_named(const char *name);
bool command_takes(const Command *command, OptionId option);

/* "partree" or "partree list" */
Text command_title(const Command *command);
void command_write_help(const Command *command, FILE *out);

CommandFunction cmd_view, cmd_snapshot, cmd_trace, cmd_list, cmd_count, cmd_stats, cmd_ratios,
    cmd_bench, cmd_lesson, cmd_worksheet, cmd_practice, cmd_mark;

#endif
