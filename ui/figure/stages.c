#include "ui/figure/stages.h"

#include "ui/base/memory.h"
#include "ui/words/notation.h"

enum { ARROW_GAP = 4 };

TreeKind stage_tree(Stage stage) {
    return stage < STAGE_LEFT_AND_RIGHT ? TREE_ORDERED : TREE_BINARY;
}

Spacing stage_spacing(Stage stage) {
    return stage < STAGE_LEFT_AND_RIGHT ? (Spacing){ARROW_GAP, true} : USUAL_SPACING;
}

/* Goes down by whichever links the stage has. Siblings lie side by side before they are linked. */
static const LinkedNode *find(const LinkedTree *tree, int n, uint64_t id) {
    const LinkedNode *linked = tree->nodes;
    for (Node node = node_root(n, TREE_ORDERED); node_id(node) != id;) {
        if (id < node_id(node)) {
            linked = linked->left ? linked->left : linked->children;
            node = node_left(node);
        } else {
            linked = linked->right ? linked->right : linked + 1;
            node = node_right(node);
        }
    }
    return linked;
}

static void mark_edge(FigureNode *node, const LinkedNode *linked, const LinkedNode *parent) {
    if (linked == parent->left || linked == parent->children) {
        node->edge = ROLE_STACK;
    } else if (linked == parent->right) {
        node->edge = ROLE_DIRECT;
    } else {
        node->edge = ROLE_FAINT;
        const ptrdiff_t elder_siblings = linked - parent->children;
        if (elder_siblings >= parent->child_count) {
            node->marks |= MARK_UNLINKED;
        }
    }
}

/*
 * Returns the word that a node wears to show why the binary tree is strict: the last children are
 * the leaves, and only the root lacks one link.
 */
static const char *word_for(const FigureNode *node, Stage stage) {
    if (node->node.depth > 0) {
        return node_is_leaf(node->node) ? "last" : NULL;
    }
    if (stage == STAGE_ORDERED) {
        return NULL;
    }
    return stage == STAGE_LEFT_AND_RIGHT ? "one child" : "no sibling";
}

void stage_mark(Figure *figure, Stage stage, uint64_t marked) {
    LinkedTree tree;
    if (!linked_build(&tree, figure->n)) {
        memory_exhausted();
    }
    linked_convert(&tree, stage);
    for (FigureNode *node = figure->nodes; node < figure->nodes + figure->count; node++) {
        const LinkedNode *linked = find(&tree, figure->n, node_id(node->node));
        node->marks = node_id(node->node) == marked ? MARK_PICKED : 0;
        node->word = word_for(node, stage);
        if (linked->sibling && node->next_sibling != NO_NODE) {
            node->marks |= MARK_SIBLING;
        }
        if (node->parent != NO_NODE) {
            mark_edge(node, linked,
                      find(&tree, figure->n, node_id(figure->nodes[node->parent].node)));
        }
    }
    linked_free(&tree);
}

const char *stage_name(Stage stage) {
    static const char *const names[] = {
        [STAGE_ORDERED] = "Lin's ordered tree",
        [STAGE_SIBLINGS_LINKED] = "siblings linked",
        [STAGE_LATER_CHILDREN_CUT] = "only first children kept",
        [STAGE_LEFT_AND_RIGHT] = "redrawn as left and right",
        [STAGE_ROOT_DELETED] = "Lin's root deleted",
    };
    return names[stage];
}

static Text about_leaf(Stage stage, const char *name) {
    if (stage == STAGE_ORDERED) {
        return text_of("Follow %s, a leaf: nothing is left to split.", name);
    }
    if (stage < STAGE_LEFT_AND_RIGHT) {
        return text_of("The leaf %s has no child and no next sibling.", name);
    }
    return text_of("%s had no link to keep, so it is still a leaf.", name);
}

static Text about_root(Stage stage, const char *name, const char *first) {
    switch (stage) {
    case STAGE_SIBLINGS_LINKED:
        return text_of("The root %s has no sibling.", name);
    case STAGE_LATER_CHILDREN_CUT:
        return text_of("The root %s keeps just its first child, %s.", name, first);
    case STAGE_LEFT_AND_RIGHT:
        return text_of("%s has just a left child, %s.", name, first);
    default:
        return text_of("%s is gone.", name);
    }
}

static Text about_inner(Stage stage, Node node, const char *name) {
    const Text first = notation_label(label_left(node.label));
    const Text next = notation_label(label_right(node.label));
    if (stage == STAGE_ORDERED) {
        return text_of("Follow %s, whose first child is %s.", name, first.chars);
    }
    if (node.depth == 0) {
        return about_root(stage, name, first.chars);
    }
    if (stage == STAGE_SIBLINGS_LINKED) {
        return text_of("%s now points to %s.", name, next.chars);
    }
    if (stage == STAGE_LATER_CHILDREN_CUT) {
        return text_of("%s keeps first child %s and next sibling %s.", name, first.chars,
                       next.chars);
    }
    return text_of("%s has left %s and right %s.", name, first.chars, next.chars);
}

Text stage_story(int n, Stage stage, uint64_t marked) {
    static const char *const stories[] = {
        [STAGE_ORDERED] =
            "A node's last child takes all that is left, so it is a leaf. Any earlier one "
            "leaves some, so it has children.",
        [STAGE_SIBLINGS_LINKED] =
            "Link each child to its next sibling. Only the last children get no "
            "link, and they are the leaves.",
        [STAGE_LATER_CHILDREN_CUT] =
            "Cut every link to a child but the first. Below the root, each "
            "node now has both links or neither.",
        [STAGE_LEFT_AND_RIGHT] =
            "Redraw first child as left, and next sibling as right. The root had no "
            "sibling, so it alone has one child.",
        [STAGE_ROOT_DELETED] =
            "Delete Lin's root. Last children stay leaves, and all others have two "
            "children: the tree is strict.",
    };
    const Node node = node_with_id(n, marked);
    const Text name = notation_label(node.label);
    const Text about =
        node_is_leaf(node) ? about_leaf(stage, name.chars) : about_inner(stage, node, name.chars);
    return text_of("%s %s", stories[stage], about.chars);
}
