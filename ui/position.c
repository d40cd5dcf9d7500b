#include "ui/position.h"

#include <string.h>

#include "tree/census.h"
#include "tree/seek.h"
#include "ui/parse.h"

void position_run(const Position *position, Machine *machine) {
    machine_start(machine, position->n, position->algorithm);
    seek_step(machine, position->step);
}

bool view_hides_stack(const View *view) {
    return view->mode == MODE_WALK && view->focus && view->no_stack;
}

Machine position_without_stack(const Machine *machine, Program *program) {
    Machine plain = *machine;
    *program = *machine->program;
    program->ratio = TREE_MAX_N;
    plain.program = program;
    plain.depth = 0;
    return plain;
}

static Text marked_text(int n, uint64_t id) {
    const Label label = node_with_id(n, id).label;
    int occurrence = 1;
    for (uint64_t before = 0; before < id; before++) {
        occurrence += label_equal(node_with_id(n, before).label, label);
    }
    return occurrence == 1 ? text_of("%d,%d", label.x, label.y)
                           : text_of("%d,%d@%d", label.x, label.y, occurrence);
}

Text position_command(const Position *position) {
    const View *view = &position->view;
    const char *focus = view->no_stack ? " --no-stack" : " --focus";
    Text command = text_of("partree %d -a %d --step %" PRIu64, position->n, position->algorithm,
                           position->step);
    text_add(&command, "%s%s%s%s", view->tree == TREE_ORDERED ? " --tree ordered" : "",
             view->focus ? focus : "", view->unfolded ? " --unfolded" : "",
             view->mode == MODE_QUIZ ? " --quiz" : "");
    if (view->mode == MODE_COMPARISON) {
        text_add(&command, " --versus %d", view->versus);
    }
    if (view->mode == MODE_CONVERSION) {
        text_add(&command, " --conversion %d --node %s", (int)view->stage,
                 marked_text(position->n, view->marked).chars);
    }
    return command;
}

/* The root's second child, if there is one: both of its own links change. */
uint64_t position_default_marked(int n) {
    const Node first = node_root(n, TREE_BINARY);
    return node_id(node_is_leaf(first) ? first : node_right(first));
}

bool position_parse_marked(const char *typed, int n, uint64_t *id, Text *error) {
    const char *at = strchr(typed, '@');
    Label label;
    if (!parse_label(at ? text_of("%.*s", (int)(at - typed), typed).chars : typed, &label, error)) {
        return false;
    }
    const uint64_t nodes = 2 * census_partitions(n);
    int found = 0;
    for (uint64_t each = 0; each < nodes; each++) {
        found += label_equal(node_with_id(n, each).label, label);
    }
    if (found == 0) {
        return text_fail(error, "the tree of %d has no node %d,%d", n, label.x, label.y);
    }
    int wanted = 1;
    if (at && !parse_int(at + 1, "the number after @", 1, found, &wanted, error)) {
        return false;
    }
    for (*id = 0; !label_equal(node_with_id(n, *id).label, label) || --wanted > 0; ++*id) {
    }
    return true;
}
