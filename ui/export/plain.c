#include "ui/export/formats.h"
#include "ui/figure/draw.h"
#include "ui/figure/marks.h"
#include "ui/words/notation.h"

/* A tick or a word stands in the row under its node's label. */
static int rows_with_ticks(const Figure *figure) {
    int height = figure->height;
    for (int i = 0; i < figure->count; i++) {
        if (figure->nodes[i].marks & MARK_VISITED || figure->nodes[i].word) {
            height = larger(height, figure->pitch * figure->nodes[i].level + 2);
        }
    }
    return height;
}

/* A backslash that ends a line would join it to the next, in a C comment or a Python string. */
static void close_last_stubs(Area band) {
    for (int y = 0; y < band.height; y++) {
        int end = band.width;
        while (end > 0 && area_is_blank(band, end - 1, y)) {
            end--;
        }
        if (end > 0 && canvas_cell(band.canvas, end - 1, y)->glyph == '\\') {
            area_text(band, end, y, ROLE_FAINT, ".");
        }
    }
}

/* What stands with a figure in its rows. */
typedef struct {
    const Canvas *stack; /* or NULL */
    int indent, stack_foot, least_rows;
} Setting;

/* The tree of 30 is too wide to hold as cells all at once, so it is drawn a band of rows at a time.
 */
static void write_figure(const Figure *figure, Setting setting, bool ascii, FILE *out) {
    enum { BAND_ROWS = 8 };
    const int stack_rows = setting.stack ? setting.stack->height : 0;
    const int foot =
        larger(setting.stack_foot > 0 ? setting.stack_foot : figure->height, stack_rows);
    const int height = larger(larger(foot, setting.least_rows), rows_with_ticks(figure));
    Canvas canvas = {0};
    for (int top = 0; top < height; top += BAND_ROWS) {
        const Area band = canvas_reset(&canvas, setting.indent + figure->width,
                                       smaller(BAND_ROWS, height - top), ascii);
        if (setting.stack) {
            area_copy(band, foot - stack_rows - top, setting.stack);
        }
        figure_draw(band, figure, (Point){setting.indent, -top});
        close_last_stubs(band);
        canvas_write(&canvas, out);
    }
    canvas_free(&canvas);
}

void export_figure(const Figure *figure, FILE *out) {
    write_figure(figure, (Setting){0}, true, out);
}

/* Writes the canvas without the blank rows at its end. */
static void write_canvas(Canvas canvas, bool after_a_blank_line, FILE *out) {
    const int cells = canvas.width * canvas.height;
    int used = cells;
    while (used > 0 && canvas.cells[used - 1].glyph == ' ') {
        used--;
    }
    if (used < cells) {
        canvas.height = (used + canvas.width - 1) / canvas.width;
    }
    if (canvas.height > 0 && after_a_blank_line) {
        fputc('\n', out);
    }
    canvas_write(&canvas, out);
}

void export_picture(const Snapshot *snapshot, const Panel *panel, FILE *out) {
    const Figure *figure = &panel->scene.figure;
    /* In a strip the row for ticks is always there, so that the sums of a row of panels are level.
     */
    const bool in_strip = snapshot->options.in_strip;
    const Setting setting = {panel->stack_is_below ? NULL : &panel->beside, panel->indent,
                             panel->stack_foot, in_strip ? figure->height + 1 : 0};
    if (figure->count > 0) {
        write_figure(figure, setting, snapshot->options.ascii, out);
    }
    if (panel->stack_is_below) {
        write_canvas(panel->beside, true, out);
    }
    const bool starts_the_page = figure->count == 0 && snapshot->options.bare;
    write_canvas(panel->below, !in_strip && !starts_the_page, out);
}

static Text outline_entry(const Figure *figure, const FigureNode *node, bool with_sum) {
    const char *brackets = marks_brackets(node->marks);
    char label[LABEL_CHARS];
    figure_label(node, label);
    Text text =
        brackets ? text_of("%c%s%c", brackets[0], label, brackets[1]) : text_of("%s", label);
    if (*marks_dot(node->marks)) {
        text_add(&text, " %s", marks_dot(node->marks));
    }
    if (with_sum && node_is_leaf(node->node)) {
        Composition composition;
        composition_at_rank(&composition, figure->n, node->node.leaves_before + 1);
        text_add(&text, "%s  %s", node->marks & MARK_VISITED ? " ✓" : "",
                 notation_parts(&composition, 0, ANY_WIDTH).chars);
    }
    return text;
}

static void write_outline(const Figure *figure, int index, const char *stems,
                          SnapshotOptions options, FILE *out) {
    const FigureNode *node = &figure->nodes[index];
    const bool last = node->next_sibling == NO_NODE;
    Text line = text_of("%s", stems);
    Text child_stems = line;
    if (index > 0) {
        text_add(&line, "%s── ", last ? "└" : "├");
        text_add(&child_stems, "%s   ", last ? " " : "│");
    }
    text_add(&line, "%s\n", outline_entry(figure, node, !options.names_a_node).chars);
    text_write(out, line.chars, options.ascii);
    for (int child = node->first_child; child != NO_NODE;
         child = figure->nodes[child].next_sibling) {
        write_outline(figure, child, child_stems.chars, options, out);
    }
}

void export_legend(const Legend *legend, int width, bool ascii, FILE *out) {
    const char *gap = "   ";
    Text line = {0};
    for (int i = 0; i < legend->count; i++) {
        const LegendEntry *entry = &legend->entries[i];
        const Text item = text_of("%s %s", entry->glyph, entry->meaning);
        const int joined_width =
            text_width(line.chars, ascii) + text_width(gap, ascii) + text_width(item.chars, ascii);
        if (line.length > 0 && joined_width > width) {
            text_write_wrapped(out, line.chars, width, ascii);
            line = (Text){0};
        }
        text_add(&line, "%s%s", line.length ? gap : "", item.chars);
    }
    text_write_wrapped(out, line.chars, width, ascii);
}

static void write_panel(const Snapshot *snapshot, const Panel *panel, FILE *out) {
    const bool ascii = snapshot->options.ascii;
    text_write_wrapped(out, panel->heading.chars, snapshot->width, ascii);
    const bool has_tree = panel->scene.figure.count > 0;
    if (has_tree && !snapshot->options.bare) {
        fputc('\n', out);
    }
    text_write_wrapped(out, panel->above.chars, snapshot->width, ascii);
    if (snapshot->options.outline) {
        write_outline(&panel->scene.figure, 0, "", snapshot->options, out);
        if (panel->below_is_a_table) {
            write_canvas(panel->beside, true, out);
            write_canvas(panel->below, true, out);
        }
    } else {
        export_picture(snapshot, panel, out);
    }
    if (panel->scene.legend.count > 0) {
        fputc('\n', out);
        export_legend(&panel->scene.legend, snapshot->width, ascii, out);
    }
    if (panel->note_count > 0) {
        fputc('\n', out);
    }
    for (int i = 0; i < panel->note_count; i++) {
        text_write_wrapped(out, panel->notes[i].chars, snapshot->width, ascii);
    }
}

void export_text(const Snapshot *snapshot, FILE *out) {
    const bool ascii = snapshot->options.ascii;
    text_write_wrapped(out, snapshot->title.chars, snapshot->width, ascii);
    for (int i = 0; i < snapshot->panel_count; i++) {
        if (snapshot->options.bare && i > 0) {
            fputc('\n', out);
        }
        write_panel(snapshot, &snapshot->panels[i], out);
    }
    if (snapshot->story.length > 0) {
        fputc('\n', out);
    }
    text_write_wrapped(out, snapshot->story.chars, snapshot->width, ascii);
}
