#include "ui/figure/stages.h"

#include "ui/base/memory.h"
#include "ui/figure/tidy.h"
#include "ui/words/notation.h"

enum { ARROW_GAP = 3 };

/*
 * Labels and edges come from the links. `place` only carries each node's identity along, so
 * that the marked node can be found at every stage.
 */
static int add_linked(Figure *figure, const LinkedNode *linked, Node place, int parent, int elder) {
    place.label = linked->label;
    const int index = figure_add(figure, place, parent, elder);
    figure->nodes[index].marks = linked->sibling ? MARK_SIBLING : 0;
    if (linked->left) {
        const int left = add_linked(figure, linked->left, node_left(place), index, NO_NODE);
        figure->nodes[left].edge = ROLE_STACK;
        if (linked->right) {
            const int right = add_linked(figure, linked->right, node_right(place), index, left);
            figure->nodes[right].edge = ROLE_DIRECT;
        }
    }
    /* A child that has been cut off is still reached through its sibling, and keeps its place. */
    const LinkedNode *child = linked->children;
    for (int i = 0, added = NO_NODE; child; i++) {
        place = i == 0 ? node_left(place) : node_right(place);
        added = add_linked(figure, child, place, index, added);
        figure->nodes[added].edge = i == 0 ? ROLE_STACK : ROLE_FAINT;
        figure->nodes[added].marks |= i < linked->child_count ? 0 : MARK_UNLINKED;
        child = i + 1 < linked->child_count ? child + 1 : child->sibling;
    }
    return index;
}

void stage_figure(Figure *figure, int n, Stage stage, uint64_t marked, int width) {
    LinkedTree tree;
    if (!linked_build(&tree, n)) {
        memory_exhausted();
    }
    linked_convert(&tree, stage);
    figure_reset(figure, n, stage < STAGE_LEFT_AND_RIGHT ? TREE_ORDERED : TREE_BINARY);
    add_linked(figure, tree.root,
               node_root(n, stage == STAGE_ROOT_DELETED ? TREE_BINARY : TREE_ORDERED), NO_NODE,
               NO_NODE);
    linked_free(&tree);
    const int picked = figure_find(figure, marked);
    if (picked != NO_NODE) {
        figure->nodes[picked].marks |= MARK_PICKED;
    }
    tidy_figure(figure, 1);
    tidy_spread(figure, figure->tree == TREE_ORDERED ? ARROW_GAP : 1, width);
}

const char *stage_name(Stage stage) {
    static const char *const names[] = {
        [STAGE_ORDERED] = "Lin's ordered tree",
        [STAGE_SIBLINGS_LINKED] = "siblings linked",
        [STAGE_LATER_CHILDREN_CUT] = "only first children kept",
        [STAGE_LEFT_AND_RIGHT] = "redrawn as left and right",
        [STAGE_ROOT_DELETED] = "the root deleted",
    };
    return names[stage];
}

static Text about_leaf(Stage stage, const char *name) {
    if (stage == STAGE_ORDERED) {
        return text_of("Follow %s, a leaf: nothing is left to split.", name);
    }
    return text_of(stage < STAGE_LEFT_AND_RIGHT ? "The leaf %s has no child and no next sibling."
                                                : "%s had no link to keep, so it is still a leaf.",
                   name);
}

static Text about_inner(Stage stage, Node node, const char *name) {
    const Text first = notation_label(label_left(node.label));
    const Text next = node.depth > 0 ? notation_label(label_right(node.label)) : text_of("none");
    switch (stage) {
    case STAGE_ORDERED:
        return text_of("Follow %s, whose first child is %s.", name, first.chars);
    case STAGE_SIBLINGS_LINKED:
        return text_of("%s now points to %s.", name, next.chars);
    case STAGE_LATER_CHILDREN_CUT:
        return text_of("%s keeps first child %s and next sibling %s.", name, first.chars,
                       next.chars);
    default:
        if (stage == STAGE_ROOT_DELETED && node.depth == 0) {
            return text_of("%s is gone.", name);
        }
        return text_of("%s has left %s and right %s.", name, first.chars, next.chars);
    }
}

Text stage_story(int n, Stage stage, uint64_t marked) {
    static const char *const stories[] = {
        [STAGE_ORDERED] = "Each path from the root to a leaf spells one sum. A node may have many "
                          "children.",
        [STAGE_SIBLINGS_LINKED] = "Link each child to its next sibling, the one on its right.",
        [STAGE_LATER_CHILDREN_CUT] = "Cut every link to a child but the first. Siblings still lead "
                                     "to the others.",
        [STAGE_LEFT_AND_RIGHT] = "The same links, redrawn: first child goes left, next sibling "
                                 "goes right.",
        [STAGE_ROOT_DELETED] = "Delete the root, which gives no part. Now each node has two "
                               "children or none.",
    };
    const Node node = node_with_id(n, marked);
    const Text name = notation_label(node.label);
    const Text about =
        node_is_leaf(node) ? about_leaf(stage, name.chars) : about_inner(stage, node, name.chars);
    return text_of("%s %s", stories[stage], about.chars);
}
