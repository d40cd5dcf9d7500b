#include "ui/figure/figure.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"

int figure_add(Figure *figure, Node node, int parent, int elder_sibling) {
    const int index = figure->count++;
    figure->nodes =
        memory_reserve(figure->nodes, &figure->capacity, figure->count, sizeof(FigureNode));
    figure->nodes[index] = (FigureNode){
        .node = node, .parent = parent, .first_child = NO_NODE, .next_sibling = NO_NODE};
    if (parent != NO_NODE) {
        figure->nodes[index].level = figure->nodes[parent].level + 1;
        if (elder_sibling == NO_NODE) {
            figure->nodes[parent].first_child = index;
        } else {
            figure->nodes[elder_sibling].next_sibling = index;
        }
    }
    return index;
}

void figure_free(Figure *figure) {
    free(figure->nodes);
    *figure = (Figure){0};
}

int figure_find_marked(const Figure *figure, Mark mark) {
    for (int i = 0; i < figure->count; i++) {
        if (figure->nodes[i].marks & mark) {
            return i;
        }
    }
    return NO_NODE;
}

int figure_find(const Figure *figure, uint64_t id) {
    for (int i = 0; i < figure->count; i++) {
        if (node_id(figure->nodes[i].node) == id) {
            return i;
        }
    }
    return NO_NODE;
}

int figure_find_chosen(const Figure *figure) {
    const int picked = figure_find_marked(figure, MARK_PICKED);
    return picked == NO_NODE ? figure_find_marked(figure, MARK_CURRENT) : picked;
}

int figure_find_beside_chosen(const Figure *figure, bool forward, bool inner) {
    const int step = forward ? 1 : -1;
    int index = figure_find_chosen(figure);
    for (int tried = 0; tried < figure->count; tried++) {
        /* Two whole rounds keep the sum from being negative, even a step back from NO_NODE. */
        index = (index + step + 2 * figure->count) % figure->count;
        if (!inner || figure->nodes[index].folded || figure->nodes[index].first_child != NO_NODE) {
            return index;
        }
    }
    return NO_NODE;
}

int figure_count_marked(const Figure *figure, Mark mark) {
    int count = 0;
    for (int i = 0; i < figure->count; i++) {
        count += figure->nodes[i].marks & mark ? 1 : 0;
    }
    return count;
}

bool figure_has_stub(const Figure *figure) {
    for (int i = 0; i < figure->count; i++) {
        if (figure->nodes[i].folded) {
            return true;
        }
    }
    return false;
}

static int append(char *text, int length, const char *more) {
    const size_t size = strlen(more);
    memcpy(text + length, more, size + 1);
    return length + (int)size;
}

int figure_label(const FigureNode *node, char label[LABEL_CHARS]) {
    if (node->marks & (MARK_SECRET | MARK_BLANK)) {
        return append(label, 0, node->marks & MARK_SECRET ? " ? " : "_,_");
    }
    int length = text_spell_number(label, (uint64_t)node->node.label.x, false);
    length = append(label, length, ",");
    length += text_spell_number(label + length, (uint64_t)node->node.label.y, false);
    return append(label, length, node->merged ? ".." : "");
}

int figure_stub_text(const Figure *figure, const FigureNode *node, char text[LABEL_CHARS]) {
    int length = append(text, 0, "/");
    length += text_spell_number(text + length, node->folded, figure->spacing.grouped);
    return append(text, length, "\\");
}
