/* A command line taken apart, whether its words come from the shell or from a lesson. */
#ifndef SRC_ARGS_ARGUMENTS_H
#define SRC_ARGS_ARGUMENTS_H

#include "src/args/commands.h"
#include "tree/each.h"

/* The strings of an Arguments point into the words that it was parsed from. */
typedef struct {
    const Command *command;
    const char *values[OPTION_LIMIT]; /* NULL if absent; "" for a switch that is on */
    int operand_count;
    const char *operands[MOST_OPERANDS];
} Arguments;

/* `words` leaves out the program's name. */
bool arguments_parse(Arguments *arguments, int count, char *const *words, Text *error);

bool arguments_has(const Arguments *arguments, OptionId option);

/* Each of these readers leaves its result unchanged if the option or operand is absent. */
bool arguments_number(const Arguments *arguments, OptionId option, uint64_t low, uint64_t high,
                      uint64_t *number, Text *error);
bool arguments_int(const Arguments *arguments, OptionId option, int low, int high, int *number,
                   Text *error);
bool arguments_tree(const Arguments *arguments, TreeKind *tree, Text *error);
bool arguments_each(const Arguments *arguments, Each *each, Text *error);
bool arguments_output_is_named(const Arguments *arguments, Text *error);
bool arguments_n(const Arguments *arguments, int low, int high, int *n, Text *error);

/* Reads every operand as an N, or copies the defaults if there is no operand. Returns how many
 * numbers there are, or 0 on an error. */
int arguments_ns(const Arguments *arguments, int high, const int *defaults, int default_count,
                 int ns[MOST_OPERANDS], Text *error);

/* Reads --min-part and --ratio, which mean the same to `list` and `count`. */
bool arguments_restrictions(const Arguments *arguments, int *min_part, int *ratio, Text *error);

/* Fails if more than one of the options is given. */
bool arguments_exclusive(const Arguments *arguments, OptionSet options, Text *error);

#endif
