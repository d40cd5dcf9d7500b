#include "ui/figure/cut.h"

#include <limits.h>
#include <string.h>

#include "ui/figure/tidy.h"

enum { SHORTEST_MERGE = 3, NARROWEST_NODE = 4 };

typedef struct {
    Figure *figure;
    const Cut *cut;
    const Folds *folds;
    uint64_t kept;
    int max_level, max_nodes;
} Builder;

Cut cut_whole(int n, TreeKind tree, Spacing spacing) {
    return (Cut){n, tree, node_root(n, tree), 0, UINT64_MAX, spacing};
}

static bool is_open(const Builder *builder, Node node) {
    const Cut *cut = builder->cut;
    if (builder->folds && builder->folds->count > 0 &&
        !node_holds_stop(node, cut->tree, builder->kept)) {
        const uint64_t id = node_id(node);
        for (int i = 0; i < builder->folds->count; i++) {
            if (builder->folds->items[i].id == id) {
                return builder->folds->items[i].open;
            }
        }
    }
    return node_arrival(node) <= cut->last && node_last_stop(node, cut->tree) >= cut->first;
}

/* Counts the closed siblings from `first` on, and finds the last of them. */
static int closed_run(const Builder *builder, Node first, Node *last) {
    int length = 0;
    for (Node node = first; !is_open(builder, node); node = node_right(node)) {
        *last = node;
        length++;
        if (node_is_leaf(node)) {
            break;
        }
    }
    return length;
}

static bool add_binary_children(Builder *builder, int parent);
static bool add_ordered_children(Builder *builder, int parent);

/* Folds the node, or adds all that is under it. Returns false once the figure passes a limit. */
static bool grow(Builder *builder, int index) {
    FigureNode *added = &builder->figure->nodes[index];
    if (added->level > builder->max_level || index >= builder->max_nodes) {
        return false;
    }
    if (added->merged || node_is_leaf(added->node)) {
        return true;
    }
    if (!is_open(builder, added->node) || added->level == FIGURE_MAX_LEVELS - 1) {
        added->folded = node_leaves(added->node, builder->cut->tree);
        return true;
    }
    return builder->figure->tree == TREE_BINARY ? add_binary_children(builder, index)
                                                : add_ordered_children(builder, index);
}

static bool add_binary_children(Builder *builder, int parent) {
    Figure *figure = builder->figure;
    const Node node = figure->nodes[parent].node;
    const int left = figure_add(figure, node_left(node), parent, NO_NODE);
    if (!grow(builder, left)) {
        return false;
    }
    /* In one stage of the conversion Lin's root stands above the binary tree, with one child. */
    if (node.depth == 0) {
        return true;
    }
    return grow(builder, figure_add(figure, node_right(node), parent, left));
}

static bool add_ordered_children(Builder *builder, int parent) {
    Figure *figure = builder->figure;
    const Node node = figure->nodes[parent].node;
    int index = NO_NODE;
    for (Node child = node_left(node);; child = node_right(child)) {
        Node last = child;
        index = figure_add(figure, child, parent, index);
        if (closed_run(builder, child, &last) >= SHORTEST_MERGE) {
            figure->nodes[index].merged = true;
            figure->nodes[index].folded =
                last.leaves_before + node_leaves(last, TREE_ORDERED) - child.leaves_before;
            child = last;
        }
        if (!grow(builder, index)) {
            return false;
        }
        if (node_is_leaf(child)) {
            return true;
        }
    }
}

static bool build(Builder builder) {
    Figure *figure = builder.figure;
    figure->n = builder.cut->n;
    figure->tree = builder.cut->tree;
    figure->spacing = builder.cut->spacing;
    figure->count = 0;
    if (!grow(&builder, figure_add(figure, builder.cut->top, NO_NODE, NO_NODE))) {
        return false;
    }
    tidy_figure(figure);
    return true;
}

void figure_build(Figure *figure, const Cut *cut, const Folds *folds, uint64_t kept) {
    build((Builder){figure, cut, folds, kept, INT_MAX, INT_MAX});
}

bool figure_fits(Figure *figure, const Cut *cut, int width, int height) {
    const int max_level = smaller((height - 1) / 2, FIGURE_MAX_LEVELS - 2);
    const int max_nodes = (max_level + 1) * (width / NARROWEST_NODE);
    return build((Builder){figure, cut, NULL, 0, max_level, max_nodes}) && figure->width <= width &&
           figure->height <= height;
}

void folds_set(Folds *folds, uint64_t id, bool open) {
    int at = 0;
    while (at < folds->count && folds->items[at].id != id) {
        at++;
    }
    if (at == MAX_FOLDS) {
        /* The oldest choice makes room. */
        memmove(folds->items, folds->items + 1, (MAX_FOLDS - 1) * sizeof *folds->items);
        at = MAX_FOLDS - 1;
    }
    folds->items[at].id = id;
    folds->items[at].open = open;
    folds->count = larger(folds->count, at + 1);
}
