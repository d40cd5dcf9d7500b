/* Lin's tree as real nodes and links, and its conversion into the strict binary tree. */
#ifndef TREE_LINKED_H
#define TREE_LINKED_H

#include "tree/label.h"

/* The largest tree that is ever held or drawn whole: 11,208 nodes. */
enum { LINKED_MAX_N = 30 };

/* In the order of the conversion, so stages may be compared and counted through. */
typedef enum {
    STAGE_NONE,
    STAGE_ORDERED,
    STAGE_SIBLINGS_LINKED,
    STAGE_LATER_CHILDREN_CUT,
    STAGE_LEFT_AND_RIGHT,
    STAGE_ROOT_DELETED,
} Stage;

typedef struct LinkedNode LinkedNode;
struct LinkedNode {
    Label label;
    int child_count;
    LinkedNode *children; /* side by side in memory */
    LinkedNode *sibling;
    LinkedNode *left;
    LinkedNode *right;
};

typedef struct {
    Stage stage;
    LinkedNode *root;
    int count; /* of `nodes`, which keeps the deleted root */
    LinkedNode *nodes;
} LinkedTree;

/* Builds STAGE_ORDERED by Lin's rule. False when memory runs out. */
bool linked_build(LinkedTree *tree, int n);

/* Relinks the tree, a stage at a time, until it reaches `stage`. */
void linked_convert(LinkedTree *tree, Stage stage);
void linked_free(LinkedTree *tree);

#endif
