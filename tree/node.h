/* Nodes of trees that are never built: a label and a place tell all the rest. */
#ifndef TREE_NODE_H
#define TREE_NODE_H

#include <stdint.h>

#include "tree/label.h"

typedef enum { TREE_BINARY, TREE_ORDERED } TreeKind;

/* Both trees have the same nodes, but for the ordered tree's root. */
typedef struct {
    Label label;
    int depth;              /* in the ordered tree, whose root has 0 */
    uint64_t leaves_before; /* the leaves to the left of its binary subtree */
} Node;

/* From a root down to one node. */
typedef struct {
    int length;
    Node nodes[TREE_MAX_N + 1];
} Path;

Node node_root(int n, TreeKind tree);
Node node_left(Node node);  /* in the ordered tree, the first child */
Node node_right(Node node); /* in the ordered tree, the next sibling */
bool node_is_leaf(Node node);

/* The inorder position, from 0. Labels repeat, so this is what identifies a node. */
uint64_t node_id(Node node);
uint64_t node_leaves(Node node, TreeKind tree);

/*
 * The tour numbers the stops of a depth-first walk. It stops once at a leaf, and twice at an
 * inner node: on arrival, and on return from the left subtree. Every algorithm follows it.
 */
uint64_t node_arrival(Node node);
uint64_t node_return(Node node);
uint64_t node_last_stop(Node node, TreeKind tree);
bool node_holds_stop(Node node, TreeKind tree, uint64_t stop);

void path_to_stop(Path *path, int n, TreeKind tree, uint64_t stop);
Node node_with_id(int n, uint64_t id);

#endif
