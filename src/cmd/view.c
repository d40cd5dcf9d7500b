#include "src/cmd/view.h"

#include "src/args/position.h"
#include "src/lesson/builtin.h"
#include "ui/app/loop.h"
#include "ui/term/signals.h"

Status view_until_quit(Viewer *viewer, Text *error) {
    const bool ascii_by_choice = viewer->ascii;
    int ending_signal = 0;
    if (!loop_run(viewer, &ending_signal, error)) {
        return STATUS_FAILED;
    }
    if (viewer->lesson) {
        fprintf(stderr,
                "You left at slide %d; the lesson goes on from there with --slide %d. The position "
                "was:\n",
                viewer->slide + 1, viewer->slide + 1);
    }
    const Position position = viewer_position(viewer);
    printf("%s%s\n", position_command(&position).chars, ascii_by_choice ? " --ascii" : "");
    if (ending_signal != 0) {
        /* A shell or a script can then tell that it was interrupted. */
        fflush(stdout);
        signals_obey(ending_signal);
    }
    return STATUS_OK;
}

Status cmd_view(const Arguments *arguments, Text *error) {
    Position position;
    if (!position_from_arguments(&position, arguments, error)) {
        return STATUS_WRONG_CALL;
    }
    Viewer viewer;
    viewer_init(&viewer, &position, arguments_has(arguments, OPT_ASCII));
    Lesson lesson;
    viewer.at_hand = builtin_read(&lesson) ? &lesson : NULL;
    const Status status = view_until_quit(&viewer, error);
    lesson_free(&lesson);
    return status;
}
