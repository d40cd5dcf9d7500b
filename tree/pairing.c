#include "tree/pairing.h"

#include "tree/count.h"

uint64_t pairing_pushes(Label label, int ratio) {
    return label_is_leaf(label) ? 0 : count_endings(label.x + label.y, label.x, ratio) - 1;
}

Node pairing_pushed_at(Node top, int ratio, uint64_t index) {
    while (index > 0) {
        index--; /* for the push of `top` itself */
        const uint64_t on_left = pairing_pushes(label_left(top.label), ratio);
        if (index < on_left) {
            top = node_left(top);
        } else {
            index -= on_left;
            top = node_right(top);
        }
    }
    return top;
}

uint64_t pairing_index_of(Node pushed, int n, int ratio) {
    const uint64_t id = node_id(pushed);
    uint64_t index = 0;
    Node node = node_root(n, TREE_BINARY);
    while (node_id(node) != id) {
        index++; /* for the push of `node` itself */
        if (id < node_id(node)) {
            node = node_left(node);
        } else {
            index += pairing_pushes(label_left(node.label), ratio);
            node = node_right(node);
        }
    }
    return index;
}

/* An inner node's sum is that of the last leaf on its left, which comes just before it in
 * inorder. */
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
    const int largest = sum->parts[sum->count - 1];
    /* As many columns are two or more high as the second largest part is long. */
    const int tall_columns = sum->count > 1 ? sum->parts[sum->count - 2] : 0;
    const int given_to_each = ratio - 1;
    int height = 0;
    columns->count = 0;
    for (int column = largest - tall_columns * given_to_each; column >= 1; column--) {
        while (height < sum->count && sum->parts[sum->count - 1 - height] >= column) {
            height++;
        }
        columns->parts[columns->count++] = column <= tall_columns ? height + given_to_each : height;
    }
}
