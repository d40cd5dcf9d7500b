#include "ui/export/saved_screen.h"

#include <string.h>

#include "ui/export/formats.h"

static bool is_whole_within(const Viewer *viewer, SnapshotOptions options, int width) {
    Snapshot snapshot;
    Text ignored;
    options.is_text = true;
    bool fits = snapshot_make(&snapshot, viewer, options, &ignored);
    for (const Panel *panel = snapshot.panels; panel < snapshot.panels + snapshot.panel_count;
         panel++) {
        fits = fits && panel->indent + panel->scene.figure.width <= width;
    }
    snapshot_free(&snapshot);
    return fits;
}

/* Returns 0 where the tree is to be whole. */
static int width_to_fold_to(const Viewer *viewer, const Format *format, SnapshotOptions options) {
    const int width = clamped(viewer->prompt.window_width, TEXT_WIDTH, SNAPSHOT_MOST_WIDTH);
    if (viewer->view.unfolded || format->write == export_html) {
        return 0;
    }
    return machine_n(&viewer->machine) <= LINKED_MAX_N && is_whole_within(viewer, options, width)
               ? 0
               : width;
}

/* A command line cannot say what has been answered, nor leave the stack out of a snapshot. */
static Text command_for(const Viewer *viewer, const Format *format, int width) {
    Position position = viewer_position(viewer);
    if (position.view.mode->asks || position.view.no_stack) {
        return (Text){0};
    }
    position.view.focus = position.view.unfolded = false;
    Text text = text_of("\nThis writes the same, and its --help has --bare and --each:\n"
                        "partree snapshot%s",
                        position_command(&position).chars + strlen("partree"));
    if (width > 0) {
        text_add(&text, " --width %d", width);
    }
    if (format != format_named("ascii")) {
        text_add(&text, " --format %s", format->name);
    }
    return text;
}

bool saved_screen_make(SavedScreen *saved, const Viewer *viewer, const char *name, Text *error) {
    if (!*name) {
        *saved = (SavedScreen){0};
        return text_fail(error, "The name is empty; give one such as tree.svg");
    }
    const Format *format = format_choose(NULL, name, machine_n(&viewer->machine), error);
    SnapshotOptions options = {.with_marks = true, .one_frame = true};
    FILE *out = buffer_open(&saved->file);
    if (format) {
        options.width = width_to_fold_to(viewer, format, options);
        saved->advice = command_for(viewer, format, options.width);
    }
    const bool made = format && export_snapshot(viewer, options, format, out, error);
    buffer_close(&saved->file);
    return made;
}
