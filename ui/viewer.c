#include "ui/viewer.h"

#include <string.h>

#include "tree/seek.h"

static const int step_milliseconds[] = {4000, 2000, 1000, 500, 200, 100, 25};
enum { USUAL_SPEED = 2 };

static void viewer_open(Viewer *viewer, const Position *position) {
    position_run(position, &viewer->machine);
    viewer->view = position->view;
    viewer->folds.count = 0;
    viewer->playing = false;
    viewer->quiz.phase = QUIZ_UNSTARTED;
    if (viewer->view.mode == MODE_QUIZ) {
        quiz_start(&viewer->quiz, &viewer->machine);
    }
    viewer_moved(viewer);
}

void viewer_init(Viewer *viewer, const Position *position, bool ascii) {
    *viewer = (Viewer){.ascii = ascii, .speed = USUAL_SPEED};
    viewer_open(viewer, position);
}

Position viewer_position(const Viewer *viewer) {
    const Machine *machine = &viewer->machine;
    return (Position){machine_n(machine), machine->program->number, machine->count[COUNT_STEPS],
                      viewer->view};
}

void viewer_moved(Viewer *viewer) {
    viewer->pan = (Point){0, 0};
    viewer->picking = false;
}

bool viewer_set_mode(Viewer *viewer, Mode mode) {
    const int n = machine_n(&viewer->machine);
    if (mode == MODE_CONVERSION && n > LINKED_MAX_N) {
        viewer_notify(viewer, ROLE_ERROR,
                      text_of("The conversion draws the whole tree, so n must be %d or less. "
                              "Press n to choose another.",
                              LINKED_MAX_N));
        return false;
    }
    if (mode == MODE_CONVERSION) {
        viewer->view.stage = STAGE_ORDERED;
        viewer->view.marked = viewer->picking ? viewer->picked : position_default_marked(n);
    }
    if (mode == MODE_QUIZ && !quiz_waits_at(&viewer->quiz, &viewer->machine)) {
        quiz_start(&viewer->quiz, &viewer->machine);
    }
    viewer->view.mode = mode;
    viewer->playing = false;
    viewer_moved(viewer);
    return true;
}

void viewer_set_algorithm(Viewer *viewer, int algorithm) {
    if (viewer->view.versus == algorithm) {
        viewer->view.versus = viewer->machine.program->number;
    }
    seek_algorithm(&viewer->machine, algorithm);
    viewer->view.no_stack = false;
    viewer_moved(viewer);
}

void viewer_set_n(Viewer *viewer, int n) {
    Position position = viewer_position(viewer);
    position.n = n;
    position.step = 0;
    position.view.marked = position_default_marked(n);
    position.view.unfolded = position.view.unfolded && n <= LINKED_MAX_N;
    viewer_open(viewer, &position);
}

void viewer_notify(Viewer *viewer, Role role, Text notice) {
    viewer->notice = notice;
    viewer->notice_role = role;
}

void viewer_open_slide(Viewer *viewer, int slide) {
    viewer->slide = slide;
    viewer->caption_page = 0;
    viewer_open(viewer, &viewer->lesson->slides[slide].position);
}

bool viewer_is_at_slide(const Viewer *viewer) {
    const Position here = viewer_position(viewer);
    const Position *slide = &viewer->lesson->slides[viewer->slide].position;
    return here.view.mode == MODE_QUIZ ||
           strcmp(position_command(&here).chars, position_command(slide).chars) == 0;
}

bool viewer_advance(Viewer *viewer, bool forward) {
    const uint64_t step = viewer->machine.count[COUNT_STEPS];
    viewer_moved(viewer);
    if (viewer->view.mode == MODE_CONVERSION) {
        if (viewer->view.stage == (forward ? STAGE_ROOT_DELETED : STAGE_ORDERED)) {
            return false;
        }
        viewer->view.stage = forward ? viewer->view.stage + 1 : viewer->view.stage - 1;
        return true;
    }
    if (forward) {
        return machine_step(&viewer->machine);
    }
    if (step > 0) {
        seek_step(&viewer->machine, step - 1);
    }
    return step > 0;
}

void viewer_change_speed(Viewer *viewer, bool faster) {
    viewer->speed = clamped(viewer->speed + (faster ? 1 : -1), 0, LENGTH(step_milliseconds) - 1);
}

int viewer_step_milliseconds(const Viewer *viewer) {
    return step_milliseconds[viewer->speed];
}
