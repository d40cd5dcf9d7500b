#include "tree/pairing.h"

#include "tree/count.h"

uint64_t pairing_pushes(Label label, int ratio) {
    return label_is_leaf(label) ? 0 : count_endings(label.x + label.y, label.x, ratio) - 1;
}

Node pairing_pushed_at(Node top, int ratio, uint64_t index) {
    while (index-- > 0) {
        const uint64_t on_left = pairing_pushes(label_left(top.label), ratio);
        top = index < on_left ? node_left(top) : node_right(top);
        index -= index < on_left ? 0 : on_left;
    }
    return top;
}

uint64_t pairing_index_of(Node pushed, int n, int ratio) {
    const uint64_t id = node_id(pushed);
    uint64_t index = 0;
    for (Node node = node_root(n, TREE_BINARY); node_id(node) != id; index++) {
        const bool left = id < node_id(node);
        index += left ? 0 : pairing_pushes(label_left(node.label), ratio);
        node = left ? node_left(node) : node_right(node);
    }
    return index;
}

/* It is the sum of the last leaf on the node's left, which comes just before it in inorder. */
void pairing_sum_of(Composition *sum, Node inner, int n) {
    composition_at_rank(sum, n, (node_id(inner) + 1) / 2);
}

Node pairing_node_of(const Composition *sum) {
    return node_with_id(composition_sum(sum), 2 * composition_rank(sum) - 1);
}

void pairing_counted_at(Composition *sum, int n, int ratio, uint64_t index) {
    const Node root = node_root(n, TREE_BINARY);
    if (index < pairing_pushes(root.label, ratio)) {
        pairing_sum_of(sum, pairing_pushed_at(root, ratio, index), n);
    } else {
        sum->count = 1;
        sum->parts[0] = n;
    }
}

void pairing_columns(Composition *columns, const Composition *sum, int ratio) {
    const int tall = sum->count > 1 ? sum->parts[sum->count - 2] : 0;
    int height = 0;
    columns->count = 0;
    for (int column = sum->parts[sum->count - 1] - tall * (ratio - 1); column >= 1; column--) {
        while (height < sum->count && sum->parts[sum->count - 1 - height] >= column) {
            height++;
        }
        columns->parts[columns->count++] = height + (column <= tall ? ratio - 1 : 0);
    }
}
