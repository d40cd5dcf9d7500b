#include "ui/export/strip.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "ui/export/formats.h"
#include "ui/words/notation.h"

enum { GUTTER = 4, NARROWEST_PANEL = 12, MOST_COLUMNS = SNAPSHOT_MOST_WIDTH / NARROWEST_PANEL };

static Text caption(const Machine *machine, int width) {
    const Line *line = machine_line(machine);
    const Label label = machine->node.label;
    Text text = text_of("Step %" PRIu64 ": ", machine->count[COUNT_STEPS]);
    Composition sum;
    if (machine_emitted(machine, &sum)) {
        text_add(&text, "emit ");
        text_add(&text, "%s", notation_parts(&sum, 0, width - (int)text.length).chars);
    } else if (machine_has_moved(machine)) {
        text_add(&text, "%s %d,%d", machine->popped ? "pop" : "push", label.x, label.y);
    } else if (line_is_test(line)) {
        text_add(&text, "%s: %s", line->text, machine->outcome ? "yes" : "no");
    } else {
        text_add(&text, "%s", machine->line > 0 ? line->text : "the start");
    }
    return text;
}

static void add_new_entries(Legend *legend, const Legend *more) {
    for (const LegendEntry *entry = more->entries; entry < more->entries + more->count; entry++) {
        if (!legend_has(legend, entry)) {
            legend_add(legend, entry->kind, entry->marks, entry->glyph, entry->meaning);
        }
    }
}

/* Writes the panel of the viewer's step as lines of text, and adds its marks to the legend. Free
 * the text's bytes whether or not it succeeds. */
static bool make_panel(Buffer *text, Legend *legend, const Viewer *viewer, SnapshotOptions options,
                       Text *error) {
    Snapshot snapshot;
    const Panel *panel = &snapshot.panels[0];
    const bool made = snapshot_make(&snapshot, viewer, options, error);
    FILE *out = buffer_open(text);
    text_write_wrapped(out, caption(&viewer->machine, options.width).chars, options.width,
                       options.ascii);
    text_write_wrapped(out, panel->above.chars, options.width, options.ascii);
    export_picture(&snapshot, panel, out);
    buffer_close(text);
    add_new_entries(legend, &panel->scene.legend);
    snapshot_free(&snapshot);
    return made;
}

/* Ends the next line with a NUL, moves past it and returns it. Past the last line it returns "". */
static const char *take_line(char **rest) {
    char *line = *rest;
    *rest += strcspn(line, "\n");
    if (**rest) {
        *(*rest)++ = '\0';
    }
    return line;
}

/* Goes through all the panels, for the width of the widest and for the legend of them all. */
static bool measure(Viewer viewer, Strip strip, int *width, Legend *legend, Text *error) {
    bool fits = true;
    for (int i = 0; i < strip.panels && fits; i++) {
        Buffer text;
        fits = make_panel(&text, legend, &viewer, strip.options, error);
        for (char *rest = text.bytes; *rest;) {
            *width = larger(*width, text_width(take_line(&rest), false));
        }
        free(text.bytes);
        each_next(&viewer.machine, strip.each);
    }
    return fits;
}

static void write_abreast(char *panels[], int count, int pitch, FILE *out) {
    for (bool has_more = true; has_more;) {
        int x = 0;
        has_more = false;
        for (int i = 0; i < count; i++) {
            const char *line = take_line(&panels[i]);
            if (*line) {
                fprintf(out, "%*s%s", i * pitch - x, "", line);
                x = i * pitch + text_width(line, false);
            }
            has_more = has_more || *panels[i];
        }
        fputc('\n', out);
    }
}

/* Moves the viewer past the panels that it writes. */
static void write_row(Viewer *viewer, Strip strip, int count, int pitch, FILE *out) {
    assert(count <= MOST_COLUMNS);
    Buffer texts[MOST_COLUMNS];
    char *panels[MOST_COLUMNS];
    for (int i = 0; i < count; i++) {
        Legend legend = {0};
        Text ignored;
        make_panel(&texts[i], &legend, viewer, strip.options, &ignored);
        panels[i] = texts[i].bytes;
        each_next(&viewer->machine, strip.each);
    }
    write_abreast(panels, count, pitch, out);
    for (int i = 0; i < count; i++) {
        free(texts[i].bytes);
    }
}

static void write_head(const Viewer *viewer, const Legend *legend, SnapshotOptions options,
                       FILE *out) {
    const Program *program = viewer->machine.program;
    const Text title =
        text_of("%s, Algorithm %d (%s)",
                snapshot_tree_name(machine_n(&viewer->machine), viewer->view.tree).chars,
                program->number, notation_rule(program, viewer->view.tree).chars);
    text_write_wrapped(out, title.chars, options.width, options.ascii);
    export_legend(legend, options.width, options.ascii, out);
}

bool strip_write(const Viewer *viewer, Strip strip, FILE *out, Text *error) {
    Legend legend = {0};
    int panel_width = NARROWEST_PANEL;
    strip.options.with_marks = strip.options.in_strip = true;
    if (!measure(*viewer, strip, &panel_width, &legend, error)) {
        return false;
    }
    const int pitch = panel_width + GUTTER;
    const int columns = larger(1, (strip.options.width + GUTTER) / pitch);
    Viewer moving = *viewer;
    if (!strip.options.bare) {
        write_head(viewer, &legend, strip.options, out);
    }
    for (int done = 0; done < strip.panels && !ferror(out); done += columns) {
        if (done > 0 || !strip.options.bare) {
            fputc('\n', out);
        }
        write_row(&moving, strip, smaller(columns, strip.panels - done), pitch, out);
    }
    return true;
}
