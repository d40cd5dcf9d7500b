#include "ui/figure/tidy.h"

#include <limits.h>

enum { LONE_LEFT_OFFSET = 4, EVEN_BELOW = 9, TALLEST_PITCH = 8, FEWEST_LEVELS = 5 };

/* The first and last cell used on each row of a subtree, from the middle of its root. */
typedef struct {
    int rows;
    int left[2 * FIGURE_MAX_LEVELS];
    int right[2 * FIGURE_MAX_LEVELS];
} Contour;

static void set_row(Contour *outline, int row, int width) {
    outline->left[row] = -(width / 2);
    outline->right[row] = outline->left[row] + width - 1;
}

static int distance_to_clear(const Contour *placed, const Contour *next, int gap) {
    int distance = INT_MIN;
    for (int row = 0; row < placed->rows && row < next->rows; row++) {
        /* The rows of edges have no brackets, and need less. */
        const int blanks = row % 2 ? larger(gap - 2, 1) : gap;
        /* `place` fills every row that it counts. */
        /* NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult) */
        distance = larger(distance, placed->right[row] - next->left[row] + 1 + blanks);
    }
    return distance;
}

static void merge(Contour *placed, const Contour *next, int offset) {
    for (int row = 0; row < next->rows; row++) {
        if (row >= placed->rows) {
            placed->left[row] = next->left[row] + offset;
        }
        placed->right[row] = next->right[row] + offset;
    }
    placed->rows = larger(placed->rows, next->rows);
}

/* Leaves each column relative to its parent's. */
static void place(Figure *figure, int index, int gap, Contour *outline) {
    FigureNode *nodes = figure->nodes;
    char text[LABEL_CHARS];
    const int first = nodes[index].first_child;
    int span = 0;
    if (first == NO_NODE) {
        /* The row under a leaf is kept for its tick. */
        outline->rows = 2;
        set_row(outline, 0, figure_label(&nodes[index], text));
        set_row(outline, 1,
                nodes[index].folded ? figure_stub_text(figure, &nodes[index], text) : 1);
        return;
    }
    Contour children;
    children.rows = 0;
    place(figure, first, gap, &children);
    nodes[first].column = 0;
    for (int child = nodes[first].next_sibling; child != NO_NODE;
         child = nodes[child].next_sibling) {
        place(figure, child, gap, outline);
        span = distance_to_clear(&children, outline, gap);
        /* A short fork looks best with equal arms, but the tree of 6 has no room for them at 80x24.
         */
        span += gap != USUAL_SPACING.gap && span < EVEN_BELOW && span % 2 &&
                nodes[child].next_sibling == NO_NODE;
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

static void set_pitch(Figure *figure, int pitch) {
    figure->pitch = pitch;
    figure->height = figure->levels = 0;
    for (const FigureNode *node = figure->nodes; node < figure->nodes + figure->count; node++) {
        figure->levels = larger(figure->levels, node->level);
        figure->height = larger(figure->height, pitch * node->level + (node->folded ? 2 : 1));
    }
}

static void set_columns(Figure *figure, int gap) {
    Contour outline = {0};
    place(figure, 0, gap, &outline);
    int left = 0;
    int right = 0;
    for (int row = 0; row < outline.rows; row++) {
        left = smaller(left, outline.left[row]);
        right = larger(right, outline.right[row]);
    }
    figure->width = right - left + 3;
    for (int i = 0; i < figure->count; i++) {
        FigureNode *node = &figure->nodes[i];
        node->column = i == 0 ? 1 - left : node->column + figure->nodes[node->parent].column;
    }
}

void tidy_figure(Figure *figure) {
    set_columns(figure, figure->spacing.gap);
    set_pitch(figure, 2);
}

void tidy_spread(Figure *figure, int width, int height) {
    const int least = figure->spacing.gap;
    const int pitch =
        clamped((height - 2) / larger(figure->levels, FEWEST_LEVELS), 2, TALLEST_PITCH);
    /* The width grows about as fast as a label and its gap do, which gives a first try. */
    int gap = smaller((least + 3) * width / figure->width - 2, 3 * pitch - 1);
    gap = larger(gap - (gap % 2 == 0), least);
    if (gap > least) {
        for (set_columns(figure, gap); gap > least && figure->width > width;) {
            gap = larger(gap - 2, least);
            set_columns(figure, gap);
        }
    }
    set_pitch(figure, smaller(pitch, 2 + (gap + 1) / 2));
}

Rect tidy_label_rect(const Figure *figure, const FigureNode *node) {
    char label[LABEL_CHARS];
    const int width = figure_label(node, label);
    return (Rect){node->column - width / 2, figure->pitch * node->level, width, 1};
}

int tidy_width_from_row(const Figure *figure, int row) {
    int width = 0;
    for (const FigureNode *node = figure->nodes; node < figure->nodes + figure->count; node++) {
        const Rect label = tidy_label_rect(figure, node);
        if (label.y >= row) {
            width = larger(width, label.x + label.width + 1);
        } else if (label.y + 1 == row) {
            width = larger(width, node->column + 1);
        }
    }
    return width;
}
