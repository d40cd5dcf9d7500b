/* Lin's tree as real nodes and links, and its conversion into the strict binary tree. */
#ifndef TREE_LINKED_H
#define TREE_LINKED_H

#include "tree/label.h"

/* The largest tree that is ever held or drawn whole: 11,208 nodes. */
enum { LINKED_MAX_N = 30 };

/* The stages are in the order of the conversion, so they may be compared and counted through. */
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
    int count; /* the length of `nodes`, which still holds the root after its deletion */
    LinkedNode *nodes;
} LinkedTree;

/* Builds the tree of STAGE_ORDERED by Lin's rule. Returns false if memory runs out. */
bool linked_build(LinkedTree *tree, int n);

/* Relinks the tree, a stage at a time, until it reaches `stage`. */
void linked_convert(LinkedTree *tree, Stage stage);
void linked_free(LinkedTree *tree);

#endif
