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

/* The stack's base is level with the lowest leaves. The tree of 30 is too wide to hold as cells
 * all at once, so it is drawn a band of rows at a time. */
static void write_figure(const Figure *figure, const Canvas *stack, int indent, bool ascii,
                         FILE *out) {
    enum { BAND_ROWS = 8 };
    const int foot = larger(figure->height, indent > 0 ? stack->height : 0);
    const int height = larger(foot, rows_with_ticks(figure));
    Canvas canvas = {0};
    for (int top = 0; top < height; top += BAND_ROWS) {
        const Area band =
            canvas_reset(&canvas, indent + figure->width, smaller(BAND_ROWS, height - top), ascii);
        if (indent > 0) {
            area_copy(band, foot - stack->height - top, stack);
        }
        figure_draw(band, figure, (Point){indent, -top});
        canvas_write(&canvas, out);
    }
    canvas_free(&canvas);
}

void export_figure(const Figure *figure, bool ascii, FILE *out) {
    write_figure(figure, NULL, 0, ascii, out);
}

/* After a blank line, and without the blank rows at its end. */
static void write_canvas(Canvas canvas, FILE *out) {
    const int cells = canvas.width * canvas.height;
    int used = cells;
    while (used > 0 && canvas.cells[used - 1].glyph == ' ') {
        used--;
    }
    if (used < cells) {
        canvas.height = (used + canvas.width - 1) / canvas.width;
    }
    if (canvas.height > 0) {
        fputc('\n', out);
    }
    canvas_write(&canvas, out);
}

static Text outline_entry(const Figure *figure, const FigureNode *node) {
    const char *brackets = marks_brackets(node->marks);
    char label[LABEL_CHARS];
    figure_label(node, label);
    Text text =
        brackets ? text_of("%c%s%c", brackets[0], label, brackets[1]) : text_of("%s", label);
    text_add(&text, "%s", node->marks & MARK_PUSHED ? " ●" : "");
    if (node_is_leaf(node->node)) {
        Composition composition;
        composition_at_rank(&composition, figure->n, node->node.leaves_before + 1);
        text_add(&text, "%s  %s", node->marks & MARK_VISITED ? " ✓" : "",
                 notation_parts(&composition, 0, ANY_WIDTH).chars);
    }
    return text;
}

static void write_outline(const Figure *figure, int index, const char *stems, bool ascii,
                          FILE *out) {
    const FigureNode *node = &figure->nodes[index];
    const bool last = node->next_sibling == NO_NODE;
    Text line = text_of("%s", stems);
    Text child_stems = line;
    if (index > 0) {
        text_add(&line, "%s── ", last ? "└" : "├");
        text_add(&child_stems, "%s   ", last ? " " : "│");
    }
    text_add(&line, "%s\n", outline_entry(figure, node).chars);
    text_write(out, line.chars, ascii);
    for (int child = node->first_child; child != NO_NODE;
         child = figure->nodes[child].next_sibling) {
        write_outline(figure, child, child_stems.chars, ascii, out);
    }
}

static void write_legend(const Snapshot *snapshot, const Legend *legend, bool ascii, FILE *out) {
    const char *gap = "   ";
    Text line = {0};
    for (int i = 0; i < legend->count; i++) {
        const LegendEntry *entry = &legend->entries[i];
        const Text item = text_of("%s %s", entry->glyph, entry->meaning);
        const int joined_width =
            text_width(line.chars, ascii) + text_width(gap, ascii) + text_width(item.chars, ascii);
        if (line.length > 0 && joined_width > snapshot->width) {
            text_write_wrapped(out, line.chars, snapshot->width, ascii);
            line = (Text){0};
        }
        text_add(&line, "%s%s", line.length ? gap : "", item.chars);
    }
    text_write_wrapped(out, line.chars, snapshot->width, ascii);
}

static void write_panel(const Snapshot *snapshot, const Panel *panel, bool ascii, FILE *out) {
    text_write_wrapped(out, panel->heading.chars, snapshot->width, ascii);
    const bool has_tree = panel->scene.figure.count > 0;
    if (has_tree && !snapshot->options.bare) {
        fputc('\n', out);
    }
    text_write_wrapped(out, panel->above.chars, snapshot->width, ascii);
    if (snapshot->options.outline) {
        write_outline(&panel->scene.figure, 0, "", ascii, out);
    } else {
        if (has_tree) {
            write_figure(&panel->scene.figure, &panel->beside, panel_indent(panel), ascii, out);
        }
        if (panel->stack_is_below) {
            write_canvas(panel->beside, out);
        }
        write_canvas(panel->below, out);
    }
    if (panel->scene.legend.count > 0) {
        fputc('\n', out);
        write_legend(snapshot, &panel->scene.legend, ascii, out);
    }
    if (panel->note_count > 0) {
        fputc('\n', out);
    }
    for (int i = 0; i < panel->note_count; i++) {
        text_write_wrapped(out, panel->notes[i].chars, snapshot->width, ascii);
    }
}

static void write_text(const Snapshot *snapshot, bool ascii, FILE *out) {
    text_write_wrapped(out, snapshot->title.chars, snapshot->width, ascii);
    for (int i = 0; i < snapshot->panel_count; i++) {
        const bool headed = snapshot->panels[i].heading.length > 0;
        const bool stands_apart = snapshot->options.bare ? i > 0 : headed;
        if (snapshot->panel_count > 1 && stands_apart) {
            fputc('\n', out);
        }
        write_panel(snapshot, &snapshot->panels[i], ascii, out);
    }
    if (snapshot->story.length > 0) {
        fputc('\n', out);
    }
    text_write_wrapped(out, snapshot->story.chars, snapshot->width, ascii);
}

void export_ascii(const Snapshot *snapshot, FILE *out) {
    write_text(snapshot, true, out);
}

void export_unicode(const Snapshot *snapshot, FILE *out) {
    write_text(snapshot, false, out);
}
