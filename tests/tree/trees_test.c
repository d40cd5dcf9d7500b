#include "tests/support/brute.h"
#include "tests/support/check.h"
#include "tree/count.h"
#include "tree/linked.h"
#include "tree/node.h"

/* Spells the tree as each node's label, followed by its children in brackets. */
static void spell(Text *text, const LinkedNode *node) {
    text_add(text, "%d,%d", node->label.x, node->label.y);
    for (int i = 0; i < node->child_count; i++) {
        text_add(text, i ? " " : "(");
        spell(text, &node->children[i]);
    }
    if (node->left) {
        text_add(text, "(");
        spell(text, node->left);
    }
    if (node->right) {
        text_add(text, " ");
        spell(text, node->right);
    }
    text_add(text, "%s", node->child_count > 0 || node->left ? ")" : "");
}

static const char *tree_of_six(Stage stage) {
    LinkedTree tree;
    Text text = {0};
    cr_assert(linked_build(&tree, 6));
    linked_convert(&tree, stage);
    spell(&text, tree.root);
    linked_free(&tree);
    return spelled("%s", text.chars);
}

Test(trees, lins_rule_gives_figure_1) {
    ASSERT_SAME(tree_of_six(STAGE_ORDERED),
                "1,6(1,5(1,4(1,3(1,2(1,1(1,0) 2,0) 3,0) 2,2(2,0) 4,0) 2,3(3,0) 5,0) "
                "2,4(2,2(2,0) 4,0) 3,3(3,0) 6,0)");
}

Test(trees, the_conversion_gives_figure_2) {
    ASSERT_SAME(tree_of_six(STAGE_ROOT_DELETED),
                "1,5(1,4(1,3(1,2(1,1(1,0 2,0) 3,0) 2,2(2,0 4,0)) 2,3(3,0 5,0)) "
                "2,4(2,2(2,0 4,0) 3,3(3,0 6,0)))");
}

Test(trees, each_stage_changes_only_its_own_links) {
    LinkedTree tree;
    cr_assert(linked_build(&tree, 6));
    const LinkedNode *root = tree.root;
    const LinkedNode *children = root->children;
    cr_assert_null(children[0].sibling);
    linked_convert(&tree, STAGE_SIBLINGS_LINKED);
    cr_assert(children[0].sibling == &children[1] && !children[3].sibling);
    cr_assert_eq(root->child_count, 4);
    linked_convert(&tree, STAGE_LATER_CHILDREN_CUT);
    cr_assert(root->child_count == 1 && children[0].sibling == &children[1] && !root->left);
    linked_convert(&tree, STAGE_LEFT_AND_RIGHT);
    cr_assert(root->left == children && !root->right && children[0].right == &children[1]);
    cr_assert(tree.root == root && !root->children && !children[0].sibling);
    linked_convert(&tree, STAGE_ROOT_DELETED);
    cr_assert_eq(tree.root, children);
    linked_free(&tree);
}

typedef struct {
    int n;
    uint64_t id, stop, leaves;
} Walk;

/* Numbers the linked nodes by walking them, and checks that the computed nodes agree. */
static void compare(Walk *walk, const LinkedNode *linked, Node node) {
    const uint64_t leaves_before = walk->leaves;
    cr_assert(label_equal(linked->label, node.label));
    cr_assert_eq(node.leaves_before, leaves_before);
    cr_assert_eq(node_arrival(node), ++walk->stop);
    cr_assert_eq(!linked->left, !linked->right, "the tree is not strict");
    cr_assert_eq(!linked->left, node_is_leaf(node));
    if (linked->left) {
        compare(walk, linked->left, node_left(node));
        walk->stop++;
    } else {
        walk->leaves++;
    }
    Path path;
    path_to_stop(&path, walk->n, TREE_BINARY, walk->stop);
    cr_assert_eq(node_id(path.nodes[path.length - 1]), walk->id);
    cr_assert_eq(node_return(node), walk->stop);
    cr_assert(label_equal(node_with_id(walk->n, walk->id).label, node.label));
    cr_assert_eq(node_id(node), walk->id++);
    cr_assert_eq(node_leaves(node, TREE_ORDERED), walk->leaves - leaves_before);
    if (linked->right) {
        compare(walk, linked->right, node_right(node));
    }
    cr_assert_eq(node_leaves(node, TREE_BINARY), walk->leaves - leaves_before);
    cr_assert_eq(node_last_stop(node, TREE_BINARY), walk->stop);
}

Test(trees, relinking_and_the_direct_rules_give_the_same_tree) {
    for (int n = 1; n <= LINKED_MAX_N; n++) {
        const uint64_t p = (uint64_t)brute_count(n, 1, 1);
        LinkedTree tree;
        Walk walk = {.n = n};
        cr_assert(linked_build(&tree, n));
        cr_assert_eq((uint64_t)tree.count, 2 * p);
        linked_convert(&tree, STAGE_ROOT_DELETED);
        compare(&walk, tree.root, node_root(n, TREE_BINARY));
        cr_assert(walk.id == 2 * p - 1 && walk.leaves == p);
        linked_free(&tree);
    }
}

Test(trees, a_left_subtree_that_algorithm_3_skips_first_has_five_nodes_at_11) {
    const Label label = {3, 8};
    cr_assert(label_is_pushed(label, 2) && !label_is_pushed(label, 3));
    cr_assert_eq(2 * count_leaves(label_left(label)) - 1, 5);
}

Test(trees, ranks_follow_lexicographic_order) {
    for (int n = 1; n <= 22; n++) {
        const Brute all = brute_list(n, 1, 1);
        for (int i = 0; i < all.count; i++) {
            Composition found;
            composition_at_rank(&found, n, (uint64_t)i + 1);
            cr_assert(composition_equal(&found, &all.at[i]), "n = %d, rank %d", n, i + 1);
            cr_assert_eq(composition_rank(&all.at[i]), (uint64_t)i + 1);
        }
    }
}
