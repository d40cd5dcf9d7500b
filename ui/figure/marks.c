#include "ui/figure/marks.h"

#include <stddef.h>

unsigned marks_of(const Machine *machine, uint64_t stop, TreeKind tree, Node node) {
    const uint64_t arrival = node_arrival(node);
    const uint64_t back = node_return(node);
    const bool current = stop == arrival || stop == back;
    const bool stacked = machine_has_stacked(machine, node);
    const bool walk_is_on_its_left = arrival < stop && stop < back;
    const bool gives_part = stacked || walk_is_on_its_left || (current && node_is_leaf(node));
    unsigned marks = 0;
    marks |= current ? MARK_CURRENT : 0;
    marks |= stacked ? MARK_STACKED : 0;
    marks |= gives_part && node.depth > 0 ? MARK_PART : 0;
    marks |= machine_has_pushed(machine, node) ? MARK_PUSHED : 0;
    marks |= machine_has_visited(machine, node) ? MARK_VISITED : 0;
    marks |= node_holds_stop(node, tree, stop) ? MARK_PATH : 0;
    return marks;
}

/* A part is chosen by going left from its node, or in the ordered tree by coming down to it. */
static Role edge_role(const Figure *figure, int index) {
    const FigureNode *node = &figure->nodes[index];
    if (node->marks & (MARK_LEFT | MARK_RIGHT)) {
        return node->marks & MARK_LEFT ? ROLE_STACK : ROLE_DIRECT;
    }
    if (!(node->marks & MARK_PATH) || node->parent == NO_NODE) {
        return ROLE_FAINT;
    }
    const FigureNode *giver = figure->tree == TREE_ORDERED ? node : &figure->nodes[node->parent];
    if (!(giver->marks & MARK_PART)) {
        return ROLE_STRONG;
    }
    return giver->marks & MARK_STACKED ? ROLE_STACK : ROLE_DIRECT;
}

void marks_colour_edges(Figure *figure) {
    for (int i = 0; i < figure->count; i++) {
        figure->nodes[i].edge = edge_role(figure, i);
    }
}

Role marks_role(unsigned marks) {
    if (marks & MARK_PICKED) {
        return ROLE_SELECTED;
    }
    if (marks & (MARK_STACKED | MARK_CURRENT)) {
        return marks & MARK_STACKED ? ROLE_STACK_CELL : ROLE_CURRENT_CELL;
    }
    if (marks & (MARK_LEFT | MARK_RIGHT)) {
        return marks & MARK_LEFT ? ROLE_STACK : ROLE_DIRECT;
    }
    if (marks & (MARK_PART | MARK_PATH)) {
        return marks & MARK_PART ? ROLE_DIRECT : ROLE_STRONG;
    }
    return marks & MARK_VISITED ? ROLE_FAINT : ROLE_PLAIN;
}

unsigned marks_look(unsigned marks) {
    static const unsigned strongest_first[] = {MARK_PICKED, MARK_CURRENT | MARK_STACKED, MARK_LEFT,
                                               MARK_RIGHT, MARK_PART};
    for (int i = 0; i < LENGTH(strongest_first); i++) {
        if (marks & strongest_first[i]) {
            return marks & strongest_first[i];
        }
    }
    return marks & MARK_PATH ? 0 : marks & MARK_VISITED;
}

const char *marks_dot(unsigned marks) {
    if (marks & MARK_PUSHED) {
        return "●";
    }
    return marks & MARK_SAVED ? "○" : "";
}

const char *marks_brackets(unsigned marks) {
    if (marks & MARK_STACKED) {
        return marks & MARK_CURRENT ? "{}" : "[]";
    }
    if (marks & MARK_CURRENT) {
        return "<>";
    }
    return marks & MARK_PICKED ? "()" : NULL;
}
