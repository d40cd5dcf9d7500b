#include "ui/state/viewer.h"

#include <stdlib.h>

#include "tree/seek.h"
#include "ui/state/mode.h"

static const int step_milliseconds[] = {4000, 2000, 1000, 500, 200, 100, 25};
enum { USUAL_SPEED = 2 }; /* a speed is an index of that table */

enum { DOUBLE_PRESS_MILLISECONDS = 500, HELD_MILLISECONDS = 100 };

void viewer_open(Viewer *viewer, const Position *position) {
    position_run(position, &viewer->machine);
    viewer->view = position->view;
    viewer->folds.count = 0;
    viewer->playing = false;
    if (viewer->view.mode->open) {
        viewer->view.mode->open(viewer);
    }
    viewer_moved(viewer);
}

void viewer_init(Viewer *viewer, const Position *position, bool ascii) {
    *viewer = (Viewer){.ascii = ascii, .speed = USUAL_SPEED};
    viewer_open(viewer, position);
}

void viewer_free(Viewer *viewer) {
    free(viewer->left_rounds.at);
    viewer->left_rounds = (Rounds){0};
    trail_free(&viewer->undo.behind);
    trail_free(&viewer->undo.ahead);
}

Position viewer_position(const Viewer *viewer) {
    const Machine *machine = &viewer->machine;
    return (Position){machine_n(machine), machine->program->number, machine->count[COUNT_STEPS],
                      viewer->view};
}

Text viewer_command(const Viewer *viewer) {
    const Position position = viewer_position(viewer);
    return viewer->view.mode->command ? viewer->view.mode->command(viewer)
                                      : position_command(&position);
}

bool viewer_is_beside_homework(const Viewer *viewer) {
    const bool shows_it =
        viewer->view.mode->shows_practice && viewer->practice.hand_in == viewer->homework;
    return viewer->homework && !shows_it;
}

bool viewer_can_quit(const Viewer *viewer) {
    return !viewer->host || viewer->host->quits;
}

bool viewer_is_by_touch(const Viewer *viewer) {
    return viewer->host && viewer->host->by_touch;
}

void viewer_moved(Viewer *viewer) {
    viewer->pan = (Point){0, 0};
    viewer->picking = false;
}

void viewer_set_mode(Viewer *viewer, const Mode *mode) {
    viewer->view.mode = mode;
    viewer->playing = false;
    viewer_moved(viewer);
}

void viewer_set_algorithm(Viewer *viewer, int algorithm) {
    /* Choosing a comparison's second algorithm swaps the two. */
    if (algorithm == viewer->view.comparison.versus) {
        viewer->view.comparison.versus = viewer->machine.program->number;
    }
    if (algorithm != viewer->machine.program->number) {
        const Machine leader = viewer->machine;
        seek_level_with(&viewer->machine, algorithm, &leader);
    }
    viewer->view.no_stack = false;
    viewer_moved(viewer);
}

void viewer_set_n(Viewer *viewer, int n) {
    Position position = viewer_position(viewer);
    position.n = n;
    position.step = 0;
    if (position.view.mode->renumber) {
        position.view.mode->renumber(&position);
    }
    if (n > LINKED_MAX_N) {
        position.view.unfolded = false;
    }
    viewer_open(viewer, &position);
}

void viewer_guard(Viewer *viewer) {
    viewer->guarded_until = viewer->last_key.time + DOUBLE_PRESS_MILLISECONDS;
}

bool viewer_admits(Viewer *viewer, Key key) {
    const Key last = viewer->last_key;
    if (key.time >= viewer->guarded_until || key.code != last.code ||
        !point_is_within_a_slip(key.at, last.at)) {
        viewer->last_key = key;
        viewer->guarded_until = 0;
        return true;
    }
    /* A key that is held repeats faster than any finger taps, and stays shut out. */
    if (viewer->guarded_until < key.time + HELD_MILLISECONDS) {
        viewer->guarded_until = key.time + HELD_MILLISECONDS;
    }
    return false;
}

void viewer_notify(Viewer *viewer, Role role, Text notice) {
    viewer->notice = notice;
    viewer->notice_role = role;
}

void viewer_prompt(Viewer *viewer, const PromptKind *kind, Text suggestion) {
    viewer->playing = false;
    viewer->prompt = (Prompt){.kind = kind, .offered = true, .typed = suggestion};
}

Progress viewer_run_progress(const Viewer *viewer) {
    return (Progress){viewer->machine.count[COUNT_STEPS], machine_last_step(&viewer->machine)};
}

void viewer_run_seek(Viewer *viewer, uint64_t step) {
    if (step == viewer->machine.count[COUNT_STEPS] + 1) {
        machine_step(&viewer->machine);
    } else {
        seek_step(&viewer->machine, step);
    }
}

void viewer_seek(Viewer *viewer, uint64_t place) {
    if (viewer->view.mode->seek) {
        viewer->view.mode->seek(viewer, place);
    }
    viewer_moved(viewer);
}

bool viewer_advance(Viewer *viewer, bool forward) {
    const Progress progress = viewer->view.mode->progress(viewer);
    const uint64_t end = forward ? progress.total : 0;
    viewer_moved(viewer);
    if (progress.done == end) {
        return false;
    }
    viewer_seek(viewer, forward ? progress.done + 1 : progress.done - 1);
    return true;
}

void viewer_change_speed(Viewer *viewer, bool faster) {
    viewer->speed = clamped(viewer->speed + (faster ? 1 : -1), 0, LENGTH(step_milliseconds) - 1);
}

int viewer_step_milliseconds(const Viewer *viewer) {
    return step_milliseconds[viewer->speed];
}
