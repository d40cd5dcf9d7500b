#include "ui/state/position.h"

#include <string.h>

#include "tree/seek.h"
#include "ui/state/mode.h"

void position_run(const Position *position, Machine *machine) {
    machine_start(machine, position->n, position->algorithm);
    seek_step(machine, position->step);
}

static void spell(const Position *position, Text *command, Text *file_stem) {
    const View *view = &position->view;
    const char *focus = view->no_stack ? " --no-stack" : " --focus";
    *command =
        text_of("partree %d -a %d --step %" PRIu64 "%s%s%s", position->n, position->algorithm,
                position->step, view->tree == TREE_ORDERED ? " --tree ordered" : "",
                view->focus ? focus : "", view->unfolded ? " --unfolded" : "");
    *file_stem = position_run_stem(position, "");
    if (view->mode->spell) {
        view->mode->spell(position, command, file_stem);
    }
}

Text position_command(const Position *position) {
    Text command;
    Text file_stem;
    spell(position, &command, &file_stem);
    return command;
}

bool position_equal(const Position *one, const Position *other) {
    return strcmp(position_command(one).chars, position_command(other).chars) == 0;
}

Text position_file_stem(const Position *position) {
    Text command;
    Text file_stem;
    spell(position, &command, &file_stem);
    return file_stem;
}

Text position_run_stem(const Position *position, const char *tag) {
    return text_of("partree-n%d-a%d%s%s-step%" PRIu64, position->n, position->algorithm, tag,
                   position->view.tree == TREE_ORDERED ? "-ordered" : "", position->step);
}
