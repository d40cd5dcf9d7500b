#include <stdlib.h>

#include "src/args/position.h"
#include "src/cmd/commands.h"
#include "ui/export/formats.h"
#include "ui/system/disk.h"

enum { LEAST_WIDTH = 20, MOST_WIDTH = 2000 };

static bool choose_format(const Arguments *arguments, int n, const Format **format, Text *error) {
    const char *name = arguments->values[OPT_FORMAT];
    const char *path = arguments->values[OPT_OUTPUT];
    if (!arguments_output_is_named(arguments, error)) {
        return false;
    }
    if (name && !format_named(name)) {
        return text_fail(error, "--format is '%s'; give %s", text_printable(name).chars,
                         format_names().chars);
    }
    *format = format_choose(name ? format_named(name) : NULL, path ? path : "", n, error);
    if (!*format) {
        return false;
    }
    return (*format)->is_text || !arguments_has(arguments, OPT_OUTLINE) ||
           text_fail(error, "--outline is text, so the format must be ascii or unicode, not %s",
                     (*format)->name);
}

static bool read_snapshot(Position *position, SnapshotOptions *options, const Format **format,
                          const Arguments *arguments, Text *error) {
    *options = (SnapshotOptions){.outline = arguments_has(arguments, OPT_OUTLINE),
                                 .bare = arguments_has(arguments, OPT_BARE),
                                 .one_frame = arguments_has(arguments, OPT_FRAME),
                                 .with_marks = arguments_has(arguments, OPT_STEP) ||
                                               arguments_has(arguments, OPT_AT)};
    return position_from_arguments(position, arguments, error) &&
           choose_format(arguments, position->n, format, error) &&
           arguments_exclusive(arguments, WITH(OUTLINE) | WITH(WIDTH), error) &&
           arguments_exclusive(arguments, WITH(OUTLINE) | WITH(CONVERSION) | WITH(WHY), error) &&
           arguments_int(arguments, OPT_WIDTH, LEAST_WIDTH, MOST_WIDTH, &options->width, error) &&
           (options->width > 0 || position->n <= LINKED_MAX_N ||
            position->view.mode->folds_itself ||
            text_fail(error,
                      "N is %d, and an unfolded snapshot stops at %d; fold it with --width 80",
                      position->n, LINKED_MAX_N));
}

Status cmd_snapshot(const Arguments *arguments, Text *error) {
    Position position;
    SnapshotOptions options;
    const Format *format = NULL;
    if (!read_snapshot(&position, &options, &format, arguments, error)) {
        return STATUS_WRONG_CALL;
    }
    const char *path = arguments->values[OPT_OUTPUT];
    Viewer viewer;
    viewer_init(&viewer, &position, false);
    Buffer file;
    if (!export_snapshot(&viewer, options, format, buffer_open(&file), error)) {
        buffer_close(&file);
        free(file.bytes);
        return STATUS_WRONG_CALL;
    }
    return disk_put(path ? path : "-", &file, error) ? STATUS_OK : STATUS_FAILED;
}
