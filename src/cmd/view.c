#include "src/cmd/view.h"

#include "src/args/position.h"
#include "src/cmd/page.h"
#include "src/lesson/read.h"
#include "ui/state/slideshow.h"
#include "ui/system/clock.h"
#include "ui/system/output.h"
#include "ui/term/loop.h"
#include "ui/term/signals.h"

static void print_place(const Viewer *viewer, bool ascii) {
    if (viewer->slideshow.is_on) {
        fprintf(standard_error(),
                "You left at slide %d; the lesson goes on from there with --slide %d. The position "
                "was:\n",
                viewer->slideshow.slide + 1, viewer->slideshow.slide + 1);
    }
    output_print("%s%s\n", viewer_command(viewer).chars, ascii ? " --ascii" : "");
}

Status view_until_quit(Viewer *viewer, Farewell *farewell, void *context, Text *error) {
    const bool ascii_by_choice = viewer->ascii;
    int ending_signal = 0;
    const bool has_run = loop_run(viewer, &ending_signal, error);
    viewer_free(viewer);
    if (!has_run) {
        return STATUS_FAILED;
    }
    bool ended_well = true;
    if (farewell) {
        ended_well = farewell(viewer, context, error);
    } else {
        print_place(viewer, ascii_by_choice);
    }
    if (ending_signal != 0) {
        if (!ended_well) {
            output_flush();
            fprintf(standard_error(), "partree: %s\n", error->chars);
        }
        /* Ending by the signal lets a shell or a script tell that partree was interrupted. */
        output_flush();
        signals_obey(ending_signal);
    }
    return ended_well ? STATUS_OK : STATUS_FAILED;
}

void view_open(Viewer *viewer, Lesson *builtin, Position position, bool ascii) {
    if (!position.view.draw.seeded) {
        position.view.draw.seed = clock_fresh_seed();
    }
    viewer_init(viewer, &position, ascii);
    slideshow_offer(viewer, builtin_read(builtin) ? builtin : NULL);
}

Status cmd_view(const Arguments *arguments, Text *error) {
    Position position;
    if (!position_from_arguments(&position, arguments, error)) {
        return STATUS_WRONG_CALL;
    }
    if (arguments_has(arguments, OPT_WEB)) {
        return page_write(arguments, position_command(&position), "partree", (PageLesson){0},
                          error);
    }
    Viewer viewer;
    Lesson lesson;
    view_open(&viewer, &lesson, position, arguments_has(arguments, OPT_ASCII));
    const Status status = view_until_quit(&viewer, NULL, NULL, error);
    lesson_free(&lesson);
    return status;
}
