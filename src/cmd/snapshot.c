#include <stdlib.h>
#include <string.h>

#include "src/args/position.h"
#include "src/cmd/commands.h"
#include "ui/export/formats.h"
#include "ui/export/strip.h"
#include "ui/system/disk.h"
#include "ui/system/output.h"
#include "ui/words/node_name.h"

enum { LEAST_WIDTH = 20 };

static bool suits_each(const Arguments *arguments, Text *error) {
    static const struct {
        OptionId option;
        const char *instead;
    } others[] = {{OPT_VERSUS, "print each algorithm's run by itself, with -a"},
                  {OPT_CONVERSION, "print each stage by itself, with --conversion 1 to 5"},
                  {OPT_WHY, "--why with no --frame prints a whole explanation"},
                  {OPT_CODE, "for a row a step, use 'partree trace'"},
                  {OPT_OUTLINE, "for a line a step, use 'partree trace --each'"}};
    for (int i = 0; i < LENGTH(others); i++) {
        if (arguments_has(arguments, OPT_EACH) && arguments_has(arguments, others[i].option)) {
            return text_fail(error, "--each does not go with %s; %s",
                             option_get(others[i].option)->name, others[i].instead);
        }
    }
    return true;
}

static bool choose_format(const Arguments *arguments, int n, const Format **format, Text *error) {
    const char *name = arguments->values[OPT_FORMAT];
    const char *path = arguments_has(arguments, OPT_OUTPUT) ? arguments->values[OPT_OUTPUT] : "-";
    const Format *named = name ? format_named(name) : NULL;
    if (name && !named) {
        return text_fail(error, "--format is '%s'; give %s", text_printable(name).chars,
                         format_names().chars);
    }
    const OptionId as_text = arguments_has(arguments, OPT_EACH) ? OPT_EACH : OPT_OUTLINE;
    if (arguments_has(arguments, as_text) && !(named ? named->is_text : format_suits_text(path))) {
        return text_fail(error, "%s writes ascii or unicode, not %s", option_get(as_text)->name,
                         named ? named->name : text_printable(strrchr(path, '.')).chars);
    }
    *format = format_choose(named, path, n, error);
    return *format != NULL;
}

/* Outside the conversion, --node is no part of the position: it marks a tree with no run on it. */
static bool read_position_and_node(Position *position, uint64_t *node, const Arguments *arguments,
                                   Text *error) {
    static const OptionId runs[] = {OPT_STEP, OPT_AT, OPT_VERSUS, OPT_WHY, OPT_CODE, OPT_EACH};
    const char *name = arguments->values[OPT_NODE];
    if (!name || arguments_has(arguments, OPT_CONVERSION)) {
        return position_from_arguments(position, arguments, error);
    }
    for (int i = 0; i < LENGTH(runs); i++) {
        if (arguments_has(arguments, runs[i])) {
            return text_fail(error, "--node marks a tree that shows nothing else; leave out %s",
                             option_get(runs[i])->name);
        }
    }
    Arguments others = *arguments;
    others.values[OPT_NODE] = NULL;
    return position_from_arguments(position, &others, error) &&
           (position->n <= LINKED_MAX_N ||
            text_fail(error, "with --node, N must be at most %d, not %d", LINKED_MAX_N,
                      position->n)) &&
           node_name_parse(name, position->n, position->view.tree, node, error);
}

static bool is_small_or_folded(const Position *position, SnapshotOptions options, Text *error) {
    if (position->n <= LINKED_MAX_N || options.width > 0 || position->view.mode->folds_itself) {
        return true;
    }
    if (options.outline) {
        return text_fail(error, "N is %d, and --outline stops at %d", position->n, LINKED_MAX_N);
    }
    return text_fail(error,
                     "N is %d, and an unfolded snapshot stops at %d; fold it with --width 80",
                     position->n, LINKED_MAX_N);
}

static bool read_snapshot(Position *position, SnapshotOptions *options, const Format **format,
                          const Arguments *arguments, Text *error) {
    *options = (SnapshotOptions){.outline = arguments_has(arguments, OPT_OUTLINE),
                                 .bare = arguments_has(arguments, OPT_BARE),
                                 .one_frame = arguments_has(arguments, OPT_FRAME),
                                 .names_a_node = arguments_has(arguments, OPT_NODE),
                                 .with_marks = arguments_has(arguments, OPT_STEP) ||
                                               arguments_has(arguments, OPT_AT)};
    if (arguments_has(arguments, OPT_EACH)) {
        options->width = TEXT_WIDTH;
    }
    return read_position_and_node(position, &options->node, arguments, error) &&
           arguments_output_is_named(arguments, error) && suits_each(arguments, error) &&
           choose_format(arguments, position->n, format, error) &&
           arguments_exclusive(arguments, WITH(OUTLINE) | WITH(WIDTH), error) &&
           arguments_exclusive(arguments, WITH(OUTLINE) | WITH(CONVERSION) | WITH(WHY) | WITH(CODE),
                               error) &&
           arguments_int(arguments, OPT_WIDTH, LEAST_WIDTH, SNAPSHOT_MOST_WIDTH, &options->width,
                         error) &&
           is_small_or_folded(position, *options, error);
}

/* Moves the machine to the first panel's step. */
static bool read_strip(Strip *strip, Machine *machine, const Arguments *arguments, Text *error) {
    const uint64_t start = machine->count[COUNT_STEPS];
    uint64_t count = UINT64_MAX;
    if (!arguments_each(arguments, &strip->each, error) ||
        !arguments_number(arguments, OPT_COUNT, 1, UINT64_MAX, &count, error)) {
        return false;
    }
    /* Nothing happens at step 0, so it has a panel only if it is asked for. */
    const bool starts_here = strip->options.with_marks && each_is_here(machine, strip->each);
    if (!starts_here && !each_next(machine, strip->each)) {
        return text_fail(error,
                         "the run has no %s from step %" PRIu64 " on; give an earlier --step",
                         each_name(strip->each), start);
    }
    const uint64_t left = 1 + each_still_to_come(machine, strip->each);
    const uint64_t panels = count < left ? count : left;
    if (panels > STRIP_MOST_PANELS) {
        return text_fail(error, "that is %" PRIu64 " panels; give --count %d or less", panels,
                         STRIP_MOST_PANELS);
    }
    strip->panels = (int)panels;
    return true;
}

static bool write_snapshot(Viewer *viewer, SnapshotOptions options, const Format *format,
                           const Arguments *arguments, FILE *out, Text *error) {
    if (!arguments_has(arguments, OPT_EACH)) {
        return export_snapshot(viewer, options, format, out, error);
    }
    Strip strip = {.options = format_options(format, options)};
    return read_strip(&strip, &viewer->machine, arguments, error) &&
           strip_write(viewer, strip, out, error);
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
    if (!path || strcmp(path, "-") == 0) {
        return write_snapshot(&viewer, options, format, arguments, standard_output(), error)
                   ? STATUS_OK
                   : STATUS_WRONG_CALL;
    }
    /* A file is written whole or not at all, so it is first made in memory. */
    Buffer file;
    if (!write_snapshot(&viewer, options, format, arguments, buffer_open(&file), error)) {
        buffer_close(&file);
        free(file.bytes);
        return STATUS_WRONG_CALL;
    }
    return disk_put(path, &file, error) ? STATUS_OK : STATUS_FAILED;
}
