#include "tree/node.h"

#include "tree/count.h"

Node node_root(int n, TreeKind tree) {
    const Node ordered_root = {{1, n}, 0, 0};
    return tree == TREE_ORDERED ? ordered_root : node_left(ordered_root);
}

Node node_left(Node node) {
    return (Node){label_left(node.label), node.depth + 1, node.leaves_before};
}

Node node_right(Node node) {
    return (Node){label_right(node.label), node.depth,
                  node.leaves_before + node_leaves(node, TREE_ORDERED)};
}

bool node_is_leaf(Node node) {
    return label_is_leaf(node.label);
}

uint64_t node_leaves(Node node, TreeKind tree) {
    if (node_is_leaf(node)) {
        return 1;
    }
    return count_leaves(tree == TREE_ORDERED ? label_left(node.label) : node.label);
}

uint64_t node_id(Node node) {
    if (node_is_leaf(node)) {
        return 2 * node.leaves_before;
    }
    return 2 * (node.leaves_before + node_leaves(node, TREE_ORDERED)) - 1;
}

/* A subtree with L leaves has 3L - 2 stops. */
uint64_t node_arrival(Node node) {
    return 3 * node.leaves_before + (uint64_t)node.depth;
}

uint64_t node_return(Node node) {
    if (node_is_leaf(node)) {
        return node_arrival(node);
    }
    const uint64_t stops_on_left = 3 * node_leaves(node, TREE_ORDERED) - 2;
    return node_arrival(node) + stops_on_left + 1;
}

uint64_t node_last_stop(Node node, TreeKind tree) {
    if (tree == TREE_ORDERED) {
        return node_return(node);
    }
    return node_arrival(node) + 3 * (node_leaves(node, TREE_BINARY) - 1);
}

bool node_holds_stop(Node node, TreeKind tree, uint64_t stop) {
    return node_arrival(node) <= stop && stop <= node_last_stop(node, tree);
}

void path_to_stop(Path *path, int n, TreeKind tree, uint64_t stop) {
    path->length = 0;
    for (Node node = node_root(n, tree);;) {
        const uint64_t back = node_return(node);
        /* In the ordered tree a step to the right passes a sibling, which is no ancestor. */
        if (stop <= back || tree == TREE_BINARY) {
            path->nodes[path->length++] = node;
        }
        if (stop <= node_arrival(node) || stop == back || node_is_leaf(node)) {
            return;
        }
        node = stop < back ? node_left(node) : node_right(node);
    }
}

Node node_with_id(int n, uint64_t id) {
    Node node = node_root(n, TREE_ORDERED);
    while (node_id(node) != id && !node_is_leaf(node)) {
        node = id < node_id(node) ? node_left(node) : node_right(node);
    }
    return node;
}
