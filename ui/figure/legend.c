#include "ui/figure/legend.h"

#include <assert.h>
#include <string.h>

#include "ui/base/unicode.h"
#include "ui/figure/marks.h"

static Role role_of(SampleKind kind, unsigned marks) {
    if (kind == SAMPLE_CELL && marks == 0) {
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

bool legend_has(const Legend *legend, const LegendEntry *entry) {
    for (int i = 0; i < legend->count; i++) {
        if (legend->entries[i].kind == entry->kind && legend->entries[i].marks == entry->marks) {
            return true;
        }
    }
    return false;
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

void legend_add_path(Legend *legend, const Figure *figure, const char *giver) {
    legend_add(legend, SAMPLE_NODE, MARK_PART, "", giver);
    for (int i = 1; i < figure->count; i++) {
        if (figure->nodes[i].marks & MARK_PATH) {
            legend_add(legend, SAMPLE_EDGE, MARK_PATH, "━━", "path");
            legend->entries[legend->count - 1].role = figure->nodes[i].edge;
            return;
        }
    }
}

static bool looks_like(const FigureNode *node, const LegendEntry *entry, Medium medium) {
    if (medium == MEDIUM_DRAWING && !*marks_dot(entry->marks)) {
        return marks_look(node->marks) == entry->marks;
    }
    /* Only a leaf gets a tick. */
    return (node->marks & entry->marks) == entry->marks &&
           (entry->marks != MARK_VISITED || node_is_leaf(node->node));
}

/* The role tells the sample's first character from the same one in a word. */
static bool pane_has(const Canvas *pane, const LegendEntry *entry) {
    const char *glyph = entry->glyph;
    uint32_t wanted = unicode_next(&glyph);
    if (pane->ascii && wanted >= 0x80) {
        wanted = (uint32_t)*unicode_ascii(wanted);
    }
    for (int i = 0; i < pane->width * pane->height; i++) {
        if (pane->cells[i].glyph == wanted && pane->cells[i].role == entry->role) {
            return true;
        }
    }
    return false;
}

static bool is_drawn(const LegendEntry *entry, LegendSubject subject) {
    if (entry->kind != SAMPLE_NODE) {
        return entry->kind != SAMPLE_CELL || pane_has(subject.pane, entry);
    }
    if (!entry->glyph[0] && subject.medium == MEDIUM_TEXT) {
        return false;
    }
    for (int i = 0; i < subject.figure->count; i++) {
        if (looks_like(&subject.figure->nodes[i], entry, subject.medium)) {
            return true;
        }
    }
    const char *in_path = entry->marks == MARK_STACKED ? "[" : marks_dot(entry->marks);
    return *in_path && strstr(subject.path, in_path);
}

void legend_keep_drawn(Legend *legend, LegendSubject subject) {
    Legend kept = {0};
    for (LegendEntry *entry = legend->entries; entry < legend->entries + legend->count; entry++) {
        /* A drawing makes every finished node grey, inner nodes too. */
        if (subject.medium == MEDIUM_DRAWING && entry->marks == MARK_VISITED) {
            snprintf(entry->meaning, sizeof entry->meaning, "done");
        }
        if (is_drawn(entry, subject) && !legend_has(&kept, entry)) {
            kept.entries[kept.count++] = *entry;
        }
    }
    *legend = kept;
}

Legend legend_of_stage(const Figure *figure, Stage stage) {
    const bool binary = stage >= STAGE_LEFT_AND_RIGHT;
    Legend legend = {0};
    legend_add(&legend, SAMPLE_NODE, MARK_PICKED, "( )", "follow it");
    legend_add_stub(&legend, figure);
    legend_add(&legend, SAMPLE_EDGE, MARK_STACKED, binary ? "┌─" : "│",
               binary ? "was first child" : "first child");
    if (stage > STAGE_ORDERED) {
        legend_add(&legend, SAMPLE_EDGE, MARK_SIBLING, binary ? "─┐" : "━▸",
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
