#include "tree/linked.h"

#include <stdlib.h>

#include "tree/count.h"

static void add_child(LinkedTree *tree, LinkedNode *parent, int x) {
    LinkedNode *child = &tree->nodes[tree->count++];
    child->label = (Label){x, parent->label.y - x};
    if (parent->child_count == 0) {
        parent->children = child;
    }
    parent->child_count++;
}

bool linked_build(LinkedTree *tree, int n) {
    LinkedNode *nodes = calloc(2 * (size_t)count_partitions(n), sizeof *nodes);
    *tree = (LinkedTree){.stage = STAGE_ORDERED, .root = nodes, .count = 1, .nodes = nodes};
    if (!nodes) {
        return false;
    }
    nodes[0].label = (Label){1, n};
    for (int i = 0; i < tree->count; i++) {
        const Label label = nodes[i].label;
        if (label_is_leaf(label)) {
            continue;
        }
        /* Lin's rule: x' is one of x, x+1, ..., floor(y/2), y. */
        for (int x = label.x; x <= label.y / 2; x++) {
            add_child(tree, &nodes[i], x);
        }
        add_child(tree, &nodes[i], label.y);
    }
    return true;
}

static void link_siblings(LinkedNode *parent) {
    for (int i = 1; i < parent->child_count; i++) {
        parent->children[i - 1].sibling = &parent->children[i];
    }
}

static void cut_later_children(LinkedNode *parent) {
    if (parent->child_count > 1) {
        parent->child_count = 1;
    }
}

static void turn_into_left_and_right(LinkedNode *node) {
    *node = (LinkedNode){.label = node->label, .left = node->children, .right = node->sibling};
}

static void relink_all(LinkedTree *tree, void (*relink)(LinkedNode *)) {
    for (int i = 0; i < tree->count; i++) {
        relink(&tree->nodes[i]);
    }
}

void linked_convert(LinkedTree *tree, Stage stage) {
    while (tree->stage < stage) {
        tree->stage++;
        switch (tree->stage) {
        case STAGE_SIBLINGS_LINKED:
            relink_all(tree, link_siblings);
            break;
        case STAGE_LATER_CHILDREN_CUT:
            relink_all(tree, cut_later_children);
            break;
        case STAGE_LEFT_AND_RIGHT:
            relink_all(tree, turn_into_left_and_right);
            break;
        default:
            tree->root = tree->root->left;
            break;
        }
    }
}

void linked_free(LinkedTree *tree) {
    free(tree->nodes);
    *tree = (LinkedTree){0};
}
