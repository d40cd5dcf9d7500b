/* The table of commands. */
#ifndef SRC_ARGS_COMMANDS_H
#define SRC_ARGS_COMMANDS_H

#include "src/args/options.h"
#include "ui/base/text.h"

typedef struct {
    const char *name; /* empty for the viewer */
    const char *operands;
    int least_operands, most_operands;
    OptionSet options;
    const char *summary;
    const char *details;
    const char *example;
} Command;

enum { COMMAND_COUNT = 12, MOST_OPERANDS = 2048 };

/* Places in the table. The viewer alone has no name. */
enum { VIEWER_COMMAND = 0, FIRST_NAMED_COMMAND = 1 };

const Command *command_at(int index);
const Command *command_named(const char *name);
bool command_takes(const Command *command, OptionId option);

/* Returns the words that call the command, such as "partree" or "partree list". */
Text command_title(const Command *command);
void command_write_help(const Command *command, FILE *out);

#endif
