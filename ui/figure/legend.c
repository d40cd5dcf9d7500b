#include "ui/figure/legend.h"

#include <assert.h>
#include <string.h>

#include "ui/figure/marks.h"

static Role role_of(SampleKind kind, unsigned marks) {
    if (kind == SAMPLE_CELL) {
        return ROLE_FAINT;
    }
    if (marks == MARK_PUSHED || (kind == SAMPLE_EDGE && marks & MARK_STACKED)) {
        return ROLE_STACK;
    }
    return marks & (MARK_SAVED | MARK_SIBLING) ? ROLE_DIRECT : marks_role(marks);
}

void legend_add(Legend *legend, SampleKind kind, unsigned marks, const char *glyph,
                const char *meaning) {
    assert(legend->count < LEGEND_CAPACITY);
    LegendEntry *entry = &legend->entries[legend->count++];
    *entry = (LegendEntry){.role = role_of(kind, marks), .kind = kind, .marks = marks};
    memcpy(entry->glyph, glyph, strnlen(glyph, sizeof entry->glyph - 1));
    memcpy(entry->meaning, meaning, strnlen(meaning, sizeof entry->meaning - 1));
}

void legend_add_stub(Legend *legend, const Figure *figure) {
    const FigureNode *shortest = NULL;
    for (const FigureNode *node = figure->nodes; node < figure->nodes + figure->count; node++) {
        const bool is_visible_stub = node->folded && !(node->marks & MARK_HIDDEN);
        if (is_visible_stub && (!shortest || node->folded < shortest->folded)) {
            shortest = node;
        }
    }
    if (shortest) {
        char stub[LABEL_CHARS];
        figure_stub_text(figure, shortest, stub);
        legend_add(legend, SAMPLE_STUB, 0, stub,
                   shortest->folded == 1 ? "leaf folded" : "leaves folded");
    }
}

void legend_add_stale_cell(Legend *legend) {
    if (legend->count == 0 || legend->entries[legend->count - 1].kind != SAMPLE_CELL) {
        legend_add(legend, SAMPLE_CELL, 0, "( )", "cell not in use");
    }
}

const char *legend_meaning_in_a_drawing(const LegendEntry *entry) {
    return entry->marks & MARK_VISITED ? "done" : entry->meaning;
}

Legend legend_of_stage(const Figure *figure, Stage stage) {
    const bool binary = stage >= STAGE_LEFT_AND_RIGHT;
    Legend legend = {0};
    legend_add(&legend, SAMPLE_NODE, MARK_PICKED, "( )", "follow it");
    legend_add_stub(&legend, figure);
    legend_add(&legend, SAMPLE_EDGE, MARK_STACKED, binary ? "┌─" : "│",
               binary ? "was first child" : "first child");
    if (stage > STAGE_ORDERED) {
        legend_add(&legend, SAMPLE_EDGE, MARK_SIBLING, binary ? "─┐" : "─▸",
                   binary ? "was next sibling" : "next sibling");
    }
    return legend;
}

Legend legend_of_run(const Figure *figure, bool with_stack) {
    const int current = figure_find_marked(figure, MARK_CURRENT);
    Legend legend = {0};
    if (current != NO_NODE) {
        const unsigned marks = figure->nodes[current].marks & (MARK_CURRENT | MARK_STACKED);
        legend_add(&legend, SAMPLE_NODE, marks, marks & MARK_STACKED ? "{ }" : "< >",
                   marks & MARK_STACKED ? "just pushed" : "current");
    }
    if (current != NO_NODE && with_stack) {
        legend_add(&legend, SAMPLE_NODE, MARK_STACKED, "[ ]", "on the stack");
        legend_add(&legend, SAMPLE_NODE, MARK_PUSHED, "●", "was pushed");
    }
    legend_add_stub(&legend, figure);
    if (current != NO_NODE) {
        legend_add(&legend, SAMPLE_NODE, MARK_VISITED, "✓", "emitted");
    }
    return legend;
}
