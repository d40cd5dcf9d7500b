#include "src/position_arguments.h"

#include <strings.h>

#include "tree/seek.h"
#include "ui/parse.h"

Position position_default(void) {
    return (Position){.n = 6, .algorithm = 1};
}

static bool read_tree(View *view, const char *name, Text *error) {
    if (!name || strcasecmp(name, "binary") == 0) {
        return true;
    }
    view->tree = TREE_ORDERED;
    return strcasecmp(name, "ordered") == 0 ||
           text_fail(error, "--tree is '%s'; give binary or ordered", text_printable(name).chars);
}

static bool read_step(Position *position, const Arguments *arguments, Text *error) {
    if (!arguments_has(arguments, OPT_AT)) {
        const uint64_t last =
            program_predict(program_get(position->algorithm), COUNT_STEPS, position->n);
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

static bool holds_whole_tree(const Position *position, const char *option, Text *error) {
    return position->n <= LINKED_MAX_N ||
           text_fail(error, "%s draws the whole tree, so N must be at most %d, not %d", option,
                     LINKED_MAX_N, position->n);
}

static bool read_conversion(Position *position, const Arguments *arguments, Text *error) {
    View *view = &position->view;
    int stage = STAGE_NONE;
    if (!arguments_int(arguments, OPT_CONVERSION, STAGE_ORDERED, STAGE_ROOT_DELETED, &stage,
                       error) ||
        !holds_whole_tree(position, "--conversion", error)) {
        return false;
    }
    view->mode = MODE_CONVERSION;
    view->stage = (Stage)stage;
    view->marked = position_default_marked(position->n);
    return !arguments_has(arguments, OPT_NODE) ||
           position_parse_marked(arguments->values[OPT_NODE], position->n, &view->marked, error);
}

static bool read_mode(Position *position, const Arguments *arguments, Text *error) {
    View *view = &position->view;
    if (arguments_has(arguments, OPT_CONVERSION)) {
        return read_conversion(position, arguments, error);
    }
    if (arguments_has(arguments, OPT_NODE)) {
        return text_fail(error, "--node marks a node in the conversion; add --conversion 1");
    }
    if (arguments_has(arguments, OPT_VERSUS)) {
        view->mode = MODE_COMPARISON;
        return arguments_int(arguments, OPT_VERSUS, 1, ALGORITHM_COUNT, &view->versus, error) &&
               (view->versus != position->algorithm ||
                text_fail(error,
                          "--versus %d would set Algorithm %d beside itself; give another, or -a",
                          view->versus, view->versus));
    }
    view->mode = arguments_has(arguments, OPT_QUIZ) ? MODE_QUIZ : MODE_WALK;
    return true;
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
           arguments_exclusive(arguments, WITH(VERSUS) | WITH(CONVERSION) | WITH(QUIZ), error) &&
           read_tree(&position->view, arguments->values[OPT_TREE], error) &&
           (!position->view.unfolded || holds_whole_tree(position, "--unfolded", error)) &&
           read_step(position, arguments, error) && read_mode(position, arguments, error);
}
