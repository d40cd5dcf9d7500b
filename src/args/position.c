#include "src/args/position.h"

#include <assert.h>
#include <string.h>
#include <strings.h>

#include "tree/seek.h"
#include "ui/app/keys.h"
#include "ui/words/parse.h"

Position position_default(void) {
    return (Position){.n = 6, .algorithm = 1, .view = {.mode = &mode_walk, .draw.seed = 1}};
}

static bool read_step(Position *position, const Arguments *arguments, Text *error) {
    if (!arguments_has(arguments, OPT_AT)) {
        const uint64_t last =
            program_predict(program_get(position->algorithm), COUNT_STEPS, position->n);
        if (arguments_has(arguments, OPT_STEP) &&
            strcasecmp(arguments->values[OPT_STEP], "last") == 0) {
            position->step = last;
            return true;
        }
        return arguments_number(arguments, OPT_STEP, 0, last, &position->step, error);
    }
    Composition composition;
    if (!parse_composition(arguments->values[OPT_AT], position->n, &composition, error)) {
        return false;
    }
    Machine machine;
    machine_start(&machine, position->n, position->algorithm);
    seek_count(&machine, COUNT_EMITTED, composition_rank(&composition));
    position->step = machine.count[COUNT_STEPS];
    return true;
}

static bool holds_whole_tree(const Position *position, const char *option, int largest,
                             Text *error) {
    return position->n <= largest ||
           text_fail(error, "%s draws the whole tree, so N must be at most %d, not %d", option,
                     largest, position->n);
}

static const char *value_named(const void *arguments, const char *name) {
    OptionId id = 0;
    while (strcmp(option_get(id)->name, name) != 0) {
        id++;
        assert(id < OPTION_LIMIT);
    }
    return ((const Arguments *)arguments)->values[id];
}

static bool read_mode(Position *position, const Arguments *arguments, Text *error) {
    OptionSet given = 0;
    OptionSet modes = 0;
    const Option *chosen = NULL;
    const Option *rival = NULL; /* it would refuse any option that another one needs */
    for (OptionId id = 0; id < OPTION_LIMIT; id++) {
        if (!arguments_has(arguments, id)) {
            continue;
        }
        given |= option_set_of(id);
        if (option_get(id)->mode) {
            modes |= option_set_of(id);
            chosen = option_get(id);
        }
        if (option_get(id)->mode || id == OPT_EACH || id == OPT_OUTLINE) {
            rival = option_get(id);
        }
    }
    for (OptionId id = 0; id < OPTION_LIMIT; id++) {
        const Option *option = option_get(id);
        if (option_is_in(given, id) && option->needs && !(option->needs & given)) {
            return text_fail(error, "%s%s%s", option->alone, rival ? ", and not with " : "",
                             rival ? rival->name : "");
        }
    }
    if (!chosen) {
        return true;
    }
    const Mode *mode = chosen->mode;
    position->view.mode = mode;
    return arguments_exclusive(arguments, modes, error) &&
           holds_whole_tree(position, chosen->name, mode->largest_n, error) &&
           (!mode->read || mode->read(position, (Given){value_named, arguments}, error));
}

Position position_of_practice(void) {
    Position position = position_default();
    position.view.mode = &mode_practice;
    return position;
}

Position position_of_text(void) {
    Position position = position_default();
    position.view.mode = &mode_text;
    return position;
}

bool position_from_arguments(Position *position, const Arguments *arguments, Text *error) {
    *position = position_default();
    position->view.no_stack = arguments_has(arguments, OPT_NO_STACK);
    position->view.focus = position->view.no_stack || arguments_has(arguments, OPT_FOCUS);
    position->view.unfolded = arguments_has(arguments, OPT_UNFOLDED);
    return arguments_n(arguments, 1, TREE_MAX_N, &position->n, error) &&
           arguments_int(arguments, OPT_ALGORITHM, 1, ALGORITHM_COUNT, &position->algorithm,
                         error) &&
           arguments_exclusive(arguments, WITH(STEP) | WITH(AT), error) &&
           arguments_tree(arguments, &position->view.tree, error) &&
           (!position->view.unfolded ||
            holds_whole_tree(position, "--unfolded", LINKED_MAX_N, error)) &&
           read_step(position, arguments, error) && read_mode(position, arguments, error);
}
