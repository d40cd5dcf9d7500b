#include "tree/composition.h"

#include <string.h>

int composition_sum(const Composition *composition) {
    int sum = 0;
    for (int i = 0; i < composition->count; i++) {
        sum += composition->parts[i];
    }
    return sum;
}

bool composition_equal(const Composition *one, const Composition *other) {
    return one->count == other->count &&
           memcmp(one->parts, other->parts, (size_t)one->count * sizeof *one->parts) == 0;
}

Node composition_node_after(const Composition *composition, int parts) {
    Node node = node_root(composition_sum(composition), TREE_ORDERED);
    for (int i = 0; i < parts; i++) {
        node = node_left(node);
        while (node.label.x < composition->parts[i]) {
            node = node_right(node);
        }
    }
    return node;
}

uint64_t composition_rank(const Composition *composition) {
    return composition_node_after(composition, composition->count).leaves_before + 1;
}

void composition_at_rank(Composition *composition, int n, uint64_t rank) {
    composition->count = 0;
    for (Node node = node_root(n, TREE_ORDERED); !node_is_leaf(node);) {
        node = node_left(node);
        while (!node_is_leaf(node) && node_right(node).leaves_before < rank) {
            node = node_right(node);
        }
        composition->parts[composition->count++] = node.label.x;
    }
}

int composition_stacked_parts(const Composition *composition, int ratio) {
    int rest = composition_sum(composition);
    int stacked = 0;
    for (; stacked < composition->count; stacked++) {
        rest -= composition->parts[stacked];
        if (!label_is_pushed((Label){composition->parts[stacked], rest}, ratio)) {
            break;
        }
    }
    return stacked;
}
