#include "src/args/arguments.h"

#include <string.h>
#include <strings.h>

#include "tree/count.h"
#include "ui/base/unicode.h"
#include "ui/words/parse.h"

/* A slip is one wrong, extra or missing letter. With two slips, a word this short would pass for a
 * command that it is nothing like. */
enum { LONGEST_WORD_WITH_ONE_SLIP = 4 };

/* "-3" is a number, if a wrong one, and deserves a message about numbers. */
static bool is_option(const char *word) {
    return word[0] == '-' && word[1] != '\0' && !strchr("0123456789.", word[1]);
}

/* Returns the value that follows a short option, such as the 2 of -a2 or -a=2, or NULL if the
 * letter stands alone. */
static const char *value_after_letter(const char *word) {
    const char *rest = word + strlen("-a");
    if (!*rest) {
        return NULL;
    }
    return *rest == '=' ? rest + 1 : rest;
}

/* Finds the option that the word names, and its value if the word holds one. Returns OPTION_LIMIT
 * if there is no such option. */
static OptionId identify(const char *word, const char **value) {
    const size_t length = strcspn(word, "=");
    for (OptionId id = 0; id < OPTION_LIMIT; id++) {
        const Option *option = option_get(id);
        if (strlen(option->name) == length && strncmp(word, option->name, length) == 0) {
            *value = word[length] ? word + length + 1 : NULL;
            return id;
        }
    }
    for (OptionId id = 0; id < OPTION_LIMIT; id++) {
        if (option_get(id)->letter == word[1]) {
            *value = value_after_letter(word);
            return id;
        }
    }
    return OPTION_LIMIT;
}

/* `next` is the following word or NULL; `*took_next` says whether it was the value. */
static bool take_option(Arguments *arguments, const char *word, const char *next, bool *took_next,
                        Text *error) {
    const char *value = NULL;
    const OptionId id = identify(word, &value);
    if (id == OPTION_LIMIT) {
        return text_fail(error, "there is no option %s; '%s --help' lists them",
                         text_printable(word).chars, command_title(arguments->command).chars);
    }
    const Option *option = option_get(id);
    if (!option->value && value) {
        return text_fail(error, "%s takes no value, but has '%s'", option->name,
                         text_printable(value).chars);
    }
    *took_next = option->value && !value;
    if (*took_next && (!next || strncmp(next, "--", 2) == 0)) {
        return text_fail(error, "%s needs a value: %s %s", word, word, option->value);
    }
    if (*took_next) {
        value = next;
    }
    arguments->values[id] = value ? value : "";
    return true;
}

static bool take_operand(Arguments *arguments, const char *word, Text *error) {
    const bool may_be_a_command =
        arguments->command == command_at(VIEWER_COMMAND) && arguments->operand_count == 0;
    if (may_be_a_command && command_named(word)) {
        arguments->command = command_named(word);
    } else if (may_be_a_command && strcmp(word, "help") == 0) {
        arguments->values[OPT_HELP] = "";
    } else if (arguments->operand_count == MOST_OPERANDS) {
        return text_fail(error, "there are more than %d arguments", MOST_OPERANDS);
    } else {
        arguments->operands[arguments->operand_count++] = word;
    }
    return true;
}

/* Whether changing, adding or dropping at most `slips` letters turns the word into the name. The
 * word may be in upper or lower case. */
static bool is_within(int slips, const char *word, const char *name) {
    while (*word && lower_case(*word) == *name) {
        word++;
        name++;
    }
    if (!*word && !*name) {
        return true;
    }
    if (slips == 0) {
        return false;
    }
    const bool with_one_added = *word && is_within(slips - 1, word + 1, name);
    const bool with_one_dropped = *name && is_within(slips - 1, word, name + 1);
    const bool with_one_changed = *word && *name && is_within(slips - 1, word + 1, name + 1);
    return with_one_added || with_one_dropped || with_one_changed;
}

/* Returns advice on a first word that is neither a command nor a number. */
static Text likely_meant(const char *word) {
    const char *value = NULL;
    const OptionId id = identify(text_of("--%s", word).chars, &value);
    if (id != OPTION_LIMIT && command_takes(command_at(VIEWER_COMMAND), id)) {
        return text_of("did you mean --%s?", text_printable(word).chars);
    }
    const int slips = strlen(word) > LONGEST_WORD_WITH_ONE_SLIP ? 2 : 1;
    for (int i = FIRST_NAMED_COMMAND; i < COMMAND_COUNT; i++) {
        if (is_within(slips, word, command_at(i)->name)) {
            return text_of("did you mean 'partree %s'?", command_at(i)->name);
        }
    }
    if (strchr(word, '.')) {
        return text_of("a lesson opens with 'partree lesson %s'", text_printable(word).chars);
    }
    return text_of("give N from 1 to %d, or see 'partree --help'", TREE_MAX_N);
}

static Text likely_slip(const Arguments *arguments, const char *extra) {
    if (command_named(extra)) {
        return text_of("the command comes first, as in '%s'", command_named(extra)->example);
    }
    if (unicode_is_dash(unicode_next(&extra))) {
        return text_of("an option starts with plain hyphens, not a dash");
    }
    if (arguments_has(arguments, OPT_AT)) {
        return text_of("write the parts of --at with no spaces, or in quotes");
    }
    return text_of("the call is '%s %s [options]'", command_title(arguments->command).chars,
                   arguments->command->operands);
}

/* Without quotes, the second word of an option's value is left over as an operand. */
static bool is_in_quotes(const Arguments *arguments, OptionId id, const char *what, Text *error) {
    if (!arguments_has(arguments, id)) {
        return true;
    }
    for (int i = 0; i < arguments->operand_count; i++) {
        const Text stray = text_printable(arguments->operands[i]);
        if (!is_digit(*stray.chars) && *stray.chars != '-') {
            return text_fail(error,
                             "'%s' stands alone; put the whole %s in quotes, as in %s \"%s %s\"",
                             stray.chars, what, option_get(id)->name,
                             text_printable(arguments->values[id]).chars, stray.chars);
        }
    }
    return true;
}

static bool fits_command(const Arguments *arguments, Text *error) {
    const Command *command = arguments->command;
    const Text title = command_title(command);
    const char *first = arguments->operand_count > 0 ? arguments->operands[0] : "";
    if (command == command_at(VIEWER_COMMAND) && is_letter(*first)) {
        return text_fail(error, "'%s' is neither a command nor a number; %s",
                         text_printable(first).chars, likely_meant(first).chars);
    }
    for (OptionId id = 0; id < OPTION_LIMIT; id++) {
        if (arguments->values[id] && !command_takes(command, id)) {
            return text_fail(error, "'%s' does not take %s; '%s --help' lists what it takes",
                             title.chars, option_get(id)->name, title.chars);
        }
    }
    if (!is_in_quotes(arguments, OPT_STUDENT, "name", error) ||
        !is_in_quotes(arguments, OPT_TITLE, "title", error)) {
        return false;
    }
    if (arguments->operand_count < command->least_operands) {
        return text_fail(error, "%.*s is missing; try '%s'", (int)strcspn(command->operands, "."),
                         command->operands, command->example);
    }
    if (arguments->operand_count > command->most_operands) {
        const char *extra = arguments->operands[command->most_operands];
        return text_fail(error, "'%s' is one argument too many; %s", text_printable(extra).chars,
                         likely_slip(arguments, extra).chars);
    }
    return true;
}

bool arguments_parse(Arguments *arguments, int count, char *const *words, Text *error) {
    *arguments = (Arguments){.command = command_at(VIEWER_COMMAND)};
    bool options_ended = false;
    for (int i = 0; i < count; i++) {
        bool took_next = false;
        if (options_ended || !is_option(words[i])) {
            if (!take_operand(arguments, words[i], error)) {
                return false;
            }
        } else if (strcmp(words[i], "--") == 0) {
            options_ended = true;
        } else if (!take_option(arguments, words[i], i + 1 < count ? words[i + 1] : NULL,
                                &took_next, error)) {
            return false;
        }
        if (took_next) {
            i++;
        }
    }
    return arguments_has(arguments, OPT_HELP) || arguments_has(arguments, OPT_VERSION) ||
           fits_command(arguments, error);
}

bool arguments_has(const Arguments *arguments, OptionId option) {
    return arguments->values[option] != NULL;
}

bool arguments_number(const Arguments *arguments, OptionId option, uint64_t low, uint64_t high,
                      uint64_t *number, Text *error) {
    return !arguments_has(arguments, option) ||
           parse_number(arguments->values[option], option_get(option)->name, low, high, number,
                        error);
}

bool arguments_int(const Arguments *arguments, OptionId option, int low, int high, int *number,
                   Text *error) {
    return !arguments_has(arguments, option) ||
           parse_int(arguments->values[option], option_get(option)->name, low, high, number, error);
}

bool arguments_tree(const Arguments *arguments, TreeKind *tree, Text *error) {
    return !arguments_has(arguments, OPT_TREE) ||
           parse_tree(arguments->values[OPT_TREE], "--tree", tree, error);
}

bool arguments_each(const Arguments *arguments, Each *each, Text *error) {
    const char *name = arguments->values[OPT_EACH];
    for (Each kind = 0; name && kind < EACH_KINDS; kind++) {
        if (strcasecmp(name, each_name(kind)) == 0) {
            *each = kind;
            return true;
        }
    }
    return !name ||
           text_fail(error, "--each is '%s'; give step, move or sum", text_printable(name).chars);
}

bool arguments_output_is_named(const Arguments *arguments, Text *error) {
    return !arguments_has(arguments, OPT_OUTPUT) || *arguments->values[OPT_OUTPUT] ||
           text_fail(error, "--output is empty; give the name of a file");
}

bool arguments_n(const Arguments *arguments, int low, int high, int *n, Text *error) {
    return arguments->operand_count == 0 ||
           parse_int(arguments->operands[0], "N", low, high, n, error);
}

int arguments_ns(const Arguments *arguments, int high, const int *defaults, int default_count,
                 int ns[MOST_OPERANDS], Text *error) {
    if (arguments->operand_count == 0) {
        memcpy(ns, defaults, (size_t)default_count * sizeof *ns);
        return default_count;
    }
    for (int i = 0; i < arguments->operand_count; i++) {
        if (!parse_int(arguments->operands[i], "N", 1, high, &ns[i], error)) {
            return 0;
        }
    }
    return arguments->operand_count;
}

bool arguments_restrictions(const Arguments *arguments, int *min_part, int *ratio, Text *error) {
    return arguments_int(arguments, OPT_MIN_PART, 1, COUNT_MAX_N, min_part, error) &&
           arguments_int(arguments, OPT_RATIO, 1, COUNT_MAX_N, ratio, error);
}

bool arguments_exclusive(const Arguments *arguments, OptionSet options, Text *error) {
    const char *found = NULL;
    for (OptionId id = 0; id < OPTION_LIMIT; id++) {
        if (!option_is_in(options, id) || !arguments_has(arguments, id)) {
            continue;
        }
        if (found) {
            return text_fail(error, "%s and %s cannot go together; give one of them", found,
                             option_get(id)->name);
        }
        found = option_get(id)->name;
    }
    return true;
}
