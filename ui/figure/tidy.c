#include "ui/figure/tidy.h"

#include <limits.h>

enum { LONE_LEFT_OFFSET = 4, EVEN_BELOW = 9, LOOSEST_GAP = 5, INTERLOCK_GAP = 4 };

/* The first and last cell used on each row of a subtree, from the middle of its root. */
typedef struct {
    int rows;
    int left[2 * FIGURE_MAX_LEVELS];
    int right[2 * FIGURE_MAX_LEVELS];
} Outline;

static void set_row(Outline *outline, int row, int width) {
    outline->left[row] = -(width / 2);
    outline->right[row] = outline->left[row] + width - 1;
}

static int distance_to_clear(const Outline *placed, const Outline *next, int gap) {
    int distance = INT_MIN;
    for (int row = 0; row < smaller(placed->rows, next->rows); row++) {
        distance = larger(distance, placed->right[row] - next->left[row] + 1 + gap);
    }
    return distance;
}

static void merge(Outline *placed, const Outline *next, int offset) {
    for (int row = 0; row < next->rows; row++) {
        if (row >= placed->rows) {
            placed->left[row] = next->left[row] + offset;
        }
        placed->right[row] = next->right[row] + offset;
    }
    placed->rows = larger(placed->rows, next->rows);
}

/* Leaves each column relative to its parent's. */
static void place(Figure *figure, int index, int gap, Outline *outline) {
    FigureNode *nodes = figure->nodes;
    char text[LABEL_CHARS];
    const int first = nodes[index].first_child;
    int span = 0;
    if (first == NO_NODE) {
        /* The row under a leaf is kept for its tick. */
        outline->rows = 2;
        set_row(outline, 0, figure_label(&nodes[index], text));
        set_row(outline, 1, nodes[index].folded ? figure_stub_text(&nodes[index], text) : 1);
        return;
    }
    Outline children = {0};
    place(figure, first, gap, &children);
    nodes[first].column = 0;
    for (int child = nodes[first].next_sibling; child != NO_NODE;
         child = nodes[child].next_sibling) {
        place(figure, child, gap, outline);
        span = distance_to_clear(&children, outline, gap);
        /* A short fork with arms of unequal length looks broken. */
        span += span < EVEN_BELOW && span % 2 && nodes[child].next_sibling == NO_NODE;
        nodes[child].column = span;
        merge(&children, outline, span);
    }
    const int middle = span == 0 && figure->tree == TREE_BINARY ? LONE_LEFT_OFFSET : span / 2;
    for (int child = first; child != NO_NODE; child = nodes[child].next_sibling) {
        nodes[child].column -= middle;
    }
    set_row(outline, 0, figure_label(&nodes[index], text));
    outline->left[1] = -middle;
    outline->right[1] = larger(span - middle, 0);
    outline->rows = children.rows + 2;
    for (int row = 0; row < children.rows; row++) {
        outline->left[row + 2] = children.left[row] - middle;
        outline->right[row + 2] = children.right[row] - middle;
    }
}

void tidy_figure(Figure *figure, int gap) {
    Outline outline = {0};
    place(figure, 0, gap, &outline);
    int left = 0;
    int right = 0;
    for (int row = 0; row < outline.rows; row++) {
        left = smaller(left, outline.left[row]);
        right = larger(right, outline.right[row]);
    }
    figure->width = right - left + 3;
    figure->height = 0;
    for (int i = 0; i < figure->count; i++) {
        FigureNode *node = &figure->nodes[i];
        node->column = i == 0 ? 1 - left : node->column + figure->nodes[node->parent].column;
        figure->height = larger(figure->height, 2 * node->level + (node->folded ? 2 : 1));
    }
}

void tidy_spread(Figure *figure, int least_gap, int width) {
    int gap = figure->width + figure->width / 4 <= width ? LOOSEST_GAP : least_gap;
    for (tidy_figure(figure, gap); gap > least_gap && figure->width > width;) {
        gap -= 2;
        tidy_figure(figure, gap);
    }
}

Rect tidy_label_rect(const FigureNode *node) {
    char label[LABEL_CHARS];
    const int width = figure_label(node, label);
    return (Rect){node->column - width / 2, 2 * node->level, width, 1};
}

bool tidy_interlocks(const Figure *figure, int offset) {
    for (int i = 0; i < figure->count; i++) {
        const Rect label = tidy_label_rect(&figure->nodes[i]);
        for (int j = 0; j < figure->count; j++) {
            const Rect copy = tidy_label_rect(&figure->nodes[j]);
            if (copy.y >= label.y - 2 && copy.y <= label.y &&
                copy.x + offset < label.x + label.width + INTERLOCK_GAP) {
                return false;
            }
        }
    }
    return true;
}

bool tidy_corner_is_free(const Figure *figure, Point corner) {
    for (int i = 0; i < figure->count; i++) {
        const Rect label = tidy_label_rect(&figure->nodes[i]);
        const bool label_is_near = label.y >= corner.y && label.x + label.width + 3 > corner.x;
        const bool tick_is_near =
            label.y + 1 >= corner.y && figure->nodes[i].column + 1 >= corner.x;
        if (label_is_near || tick_is_near) {
            return false;
        }
    }
    return true;
}
