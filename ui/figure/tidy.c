#include "ui/figure/tidy.h"

#include <limits.h>
#include <string.h>

enum {
    LONE_LEFT_OFFSET = 4, /* from an only child in the binary tree to its parent */
    EVEN_BELOW = 9,       /* a fork with a shorter span than this may be given equal arms */
    SHORT_LABEL = 3,      /* the width of "1,5" */
    TALLEST_PITCH = 8,
    FEWEST_LEVELS = 5, /* a tree with fewer levels is spread as if it had this many */
};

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
        const bool is_edge_row = row % 2 == 1;
        const int blanks = is_edge_row ? larger(gap - 2, 1) : gap;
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

/*
 * A short fork looks best with arms of equal length. The usual gap goes without them, because the
 * tree of 6 would outgrow 80x24.
 */
static int with_equal_arms(int span, int gap) {
    const bool is_short_and_odd = span < EVEN_BELOW && span % 2 != 0;
    return is_short_and_odd && gap != USUAL_SPACING.gap ? span + 1 : span;
}

/* Lays out the subtree at `index`, and leaves each node's column relative to its parent's. */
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
        Contour next;
        place(figure, child, gap, &next);
        span = distance_to_clear(&children, &next, gap);
        if (nodes[child].next_sibling == NO_NODE) {
            span = with_equal_arms(span, gap);
        }
        nodes[child].column = span;
        merge(&children, &next, span);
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
        /* `place` and `merge` fill every row that they count. */
        /* NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult) */
        outline->left[row + 2] = children.left[row] - middle;
        outline->right[row + 2] = children.right[row] - middle;
    }
}

static void set_pitch(Figure *figure, int pitch) {
    figure->pitch = pitch;
    figure->height = 0;
    figure->levels = 0;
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
    /* A cell on each side is kept for brackets. */
    left--;
    right++;
    figure->width = right - left + 1;
    figure->nodes[0].column = -left;
    for (int i = 1; i < figure->count; i++) {
        FigureNode *node = &figure->nodes[i];
        node->column += figure->nodes[node->parent].column;
    }
}

void tidy_figure(Figure *figure) {
    set_columns(figure, figure->spacing.gap);
    set_pitch(figure, TIDY_TIGHT_PITCH);
}

static int odd_at_least(int number) {
    return number % 2 == 0 ? number + 1 : number;
}

static int odd_at_most(int number) {
    return number % 2 == 0 ? number - 1 : number;
}

void tidy_spread(Figure *figure, int width, int height) {
    const int least_gap = figure->spacing.gap;
    /* The lowest level takes a tight pitch: its labels, and the ticks under them. */
    const int rows_a_level = (height - TIDY_TIGHT_PITCH) / larger(figure->levels, FEWEST_LEVELS);
    const int pitch = clamped(rows_a_level, TIDY_TIGHT_PITCH, TALLEST_PITCH);
    /* The width grows about as fast as a label and its gap do, which gives a first try. */
    const int filling_gap = (least_gap + SHORT_LABEL) * width / figure->width - SHORT_LABEL;
    /* The pitch bounds the gap, and then the gap the pitch, to keep the tree in proportion. */
    const int widest_gap = 3 * pitch - 1;
    int gap = larger(smaller(odd_at_least(filling_gap), odd_at_most(widest_gap)), least_gap);
    if (gap > least_gap) {
        set_columns(figure, gap);
    }
    while (gap > least_gap && figure->width > width) {
        gap = larger(gap - 2, least_gap);
        set_columns(figure, gap);
    }
    set_pitch(figure, smaller(pitch, TIDY_TIGHT_PITCH + (gap + 1) / 2));
}

Point tidy_place(Figure *figure, int width, int height) {
    const Node top = figure->nodes[0].node;
    if (figure->width <= width && figure->height <= height) {
        tidy_spread(figure, width, height);
    }
    /* A page of a larger tree hangs from the path above it, so it stays at the top. */
    const bool is_whole = top.leaves_before == 0 && top.depth <= 1 && !figure_has_stub(figure);
    const int spare_rows = is_whole ? height - figure->height - 1 : 0;
    return (Point){larger(0, width - figure->width) / 2, larger(0, spare_rows) / 2};
}

Rect tidy_label_rect(const Figure *figure, const FigureNode *node) {
    char label[LABEL_CHARS];
    const int width = figure_label(node, label);
    return (Rect){node->column - width / 2, figure->pitch * node->level, width, 1};
}

Rect tidy_word_rect(const Figure *figure, const FigureNode *node) {
    enum { GAP = 2 }; /* a bracket and a blank */
    const Rect label = tidy_label_rect(figure, node);
    const int width = node->word ? (int)strlen(node->word) : 0;
    if (node_is_leaf(node->node)) {
        return (Rect){node->column - (width - 1) / 2, label.y + 1, width, 1};
    }
    if (label.x + label.width + GAP + width <= figure->width) {
        return (Rect){label.x + label.width + GAP, label.y, width, 1};
    }
    return label.x >= GAP + width ? (Rect){label.x - GAP - width, label.y, width, 1} : (Rect){0};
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

int tidy_rows_clear_of(const Figure *figure, int column) {
    int rows = figure->height;
    for (const FigureNode *node = figure->nodes; node < figure->nodes + figure->count; node++) {
        const Rect label = tidy_label_rect(figure, node);
        if (node->column < column) {
            rows = smaller(rows, label.y - figure->pitch + 1); /* the edge that leads to it */
        } else if (label.x - 1 < column) {
            rows = smaller(rows, label.y);
        }
    }
    return rows;
}
