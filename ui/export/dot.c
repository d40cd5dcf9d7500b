#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/export/formats.h"
#include "ui/export/vector.h"
#include "ui/figure/marks.h"

enum { LABEL_WIDTH = 72 };

static const char end_left_aligned[] = "\\l";

static void write_escaped(FILE *out, char byte) {
    if (byte == '"' || byte == '\\') {
        fputc('\\', out);
    }
    fputc(byte, out);
}

/* Writes the text as left-aligned lines, for the inside of a quoted string. */
static void write_lines(FILE *out, const char *text) {
    while (*text) {
        const Text line = text_wrap(&text, LABEL_WIDTH, false);
        for (const char *at = line.chars; *at; at++) {
            write_escaped(out, *at);
        }
        fputs(end_left_aligned, out);
    }
}

static void write_node(FILE *out, const FigureNode *node, char panel, int index) {
    const Paint paint = vector_node_paint(node->marks);
    char label[LABEL_CHARS];
    figure_label(node, label);
    fprintf(out, "    %c%d [label=\"%s", panel, index, label);
    if (*marks_dot(node->marks)) {
        fprintf(out, "\\n%s", marks_dot(node->marks));
    }
    if (node->word) {
        fprintf(out, "\\n%s", node->word);
    }
    if (node->folded) {
        fprintf(out, "\\n%s\", shape=house", text_count(node->folded, "leaf", "leaves").chars);
    } else {
        fprintf(out, "\"%s", node->marks & MARK_STACKED ? ", shape=box" : "");
    }
    if (node->marks) {
        fprintf(out, ", fillcolor=\"#%06x\", color=\"#%06x\", penwidth=%d%s", (unsigned)paint.fill,
                (unsigned)paint.stroke, paint.weight,
                vector_ink_on(paint) == WHITE ? ", fontcolor=white" : "");
    }
    fputs("];\n", out);
}

static void write_edge(FILE *out, char panel, int from, int to, Paint paint,
                       const char *attributes) {
    fprintf(out, "    %c%d -> %c%d [color=\"#%06x\", penwidth=%d%s];\n", panel, from, panel, to,
            (unsigned)paint.stroke, paint.weight, attributes);
}

static void write_edges(FILE *out, const Figure *figure, char panel, int index) {
    const FigureNode *node = &figure->nodes[index];
    if (node->parent != NO_NODE) {
        write_edge(out, panel, node->parent, index, vector_edge_paint(node->edge, node->marks),
                   node->marks & MARK_UNLINKED ? ", style=invis" : "");
    }
    if (node->marks & MARK_SIBLING) {
        write_edge(out, panel, index, node->next_sibling, vector_edge_paint(ROLE_DIRECT, 0),
                   ", constraint=false, dir=forward");
    }
    const bool is_first_child = node->parent != NO_NODE && node->parent == index - 1;
    /* An unseen middle child, held straight under the parent, keeps left and right on their sides.
     */
    if (figure->tree == TREE_BINARY && is_first_child) {
        fprintf(out, "    under_%c%d [style=invis, shape=point, width=0];\n", panel, node->parent);
        fprintf(out, "    %c%d -> under_%c%d [style=invis, weight=1000];\n", panel, node->parent,
                panel, node->parent);
    }
}

/* A label holds only text, so the legend gives each sample in words. */
static const char *sample_in_words(const LegendEntry *entry) {
    if (entry->kind == SAMPLE_CELL) {
        return entry->marks ? entry->glyph : "round brackets in a";
    }
    if (entry->marks & (MARK_LEFT | MARK_RIGHT | MARK_PART)) {
        return entry->marks & MARK_LEFT ? "blue ring" : "orange ring";
    }
    if (entry->marks & MARK_PICKED) {
        return "black";
    }
    if (entry->marks & MARK_CURRENT) {
        return entry->marks & MARK_STACKED ? "box with a black outline" : "filled orange";
    }
    if (entry->kind != SAMPLE_NODE) {
        return entry->marks & MARK_SIBLING ? "thin orange" : "thick line";
    }
    if (entry->marks & MARK_VISITED) {
        return "grey";
    }
    return entry->marks & MARK_STACKED ? "box" : entry->glyph;
}

static void write_legend(FILE *out, const Legend *legend) {
    Text text = {0};
    for (int i = 0; i < legend->count; i++) {
        const LegendEntry *entry = &legend->entries[i];
        if (entry->kind != SAMPLE_STUB) {
            text_add(&text, "%s%s: %s", text.length ? "; " : "", sample_in_words(entry),
                     entry->meaning);
        }
    }
    write_lines(out, text.chars);
}

/* Writes the canvas as a node of its own, in a font that keeps its columns. */
static void write_table(FILE *out, const Canvas *canvas, const char *name, char panel) {
    if (canvas->height == 0) {
        return;
    }
    Buffer text;
    canvas_write(canvas, buffer_open(&text));
    buffer_close(&text);
    fprintf(out, "    %s_%c [shape=plaintext, fontname=\"Courier\", label=\"", name, panel);
    for (const char *at = text.bytes; *at; at++) {
        if (*at == '\n') {
            fputs(end_left_aligned, out);
        } else {
            write_escaped(out, *at);
        }
    }
    fputs("\"];\n", out);
    free(text.bytes);
}

static void write_panel(FILE *out, const Snapshot *snapshot, int index) {
    const Panel *panel = &snapshot->panels[index];
    const char name = (char)('a' + index);
    fprintf(out, "  subgraph cluster_%c {\n    peripheries=0;\n    labelloc=b;\n    label=\"",
            name);
    write_lines(out, panel->heading.chars);
    write_lines(out, panel->above.chars);
    write_legend(out, &panel->scene.legend);
    for (int i = 0; i < panel->note_count; i++) {
        write_lines(out, panel->notes[i].chars);
    }
    fputs("\";\n", out);
    for (int i = 0; i < panel->scene.figure.count; i++) {
        write_node(out, &panel->scene.figure.nodes[i], name, i);
    }
    for (int i = 0; i < panel->scene.figure.count; i++) {
        write_edges(out, &panel->scene.figure, name, i);
    }
    if (panel->below_is_a_table) {
        write_table(out, &panel->beside, "stacks", name);
        write_table(out, &panel->below, "table", name);
    }
    fputs("  }\n", out);
}

void export_dot(const Snapshot *snapshot, FILE *out) {
    fputs("digraph partree {\n  ordering=out;\n  nodesep=0.1;\n  fontname=\"Helvetica\";\n  "
          "labelloc=t;\n  label=\"",
          out);
    write_lines(out, snapshot->title.chars);
    write_lines(out, snapshot->story.chars);
    fputs("\";\n  node [shape=circle, margin=0.02, style=filled, fillcolor=white, "
          "fontname=\"Helvetica\"];\n  edge [dir=none];\n",
          out);
    for (int i = 0; i < snapshot->panel_count; i++) {
        write_panel(out, snapshot, i);
    }
    fputs("}\n", out);
}
