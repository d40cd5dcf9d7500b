/* Why every sum is exactly one leaf: a node's children are just the possible next parts. */
#include "tree/count.h"
#include "ui/why/common.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

enum { TOP, CHILDREN, DOWNWARD, ONLY, BINARY, ALL, IDEAS };
enum { WIDEST_FOLLOWED = 60 };

/* Returns the sum that the user has chosen, or else an example whose path turns both ways. */
static Composition sum_in_hand(const Why *why) {
    Composition sum;
    if (why->sum > 0) {
        composition_at_rank(&sum, why->n, why->sum);
    } else if (why->n >= 5) {
        sum = (Composition){.count = 3, .parts = {1, 2, why->n - 3}};
    } else {
        /* n is too small for 1+2+(n-3). Take the second sum, unless it is n alone or absent. */
        composition_at_rank(&sum, why->n, why->n > 2 ? 2 : 1);
    }
    return sum;
}

static uint64_t parts(const Why *why) {
    return (uint64_t)sum_in_hand(why).count;
}

/*
 * Counts the child's elder siblings, which in the binary tree are right turns. From one sibling to
 * the next the part goes up by 1, except at the leaf.
 */
static int right_turns_to(Node parent, Label child) {
    const Label first = label_left(parent.label);
    if (label_equal(first, child)) {
        return 0;
    }
    return label_is_leaf(child) ? parent.label.y / 2 - first.x + 1 : child.x - first.x;
}

static int parts_taken(const Why *why) {
    return why->idea == DOWNWARD || why->idea == BINARY ? (int)why->item + 1 : (int)parts(why);
}

static Node subject(const Why *why) {
    const Composition sum = sum_in_hand(why);
    const Node first = node_root(why->n, TREE_BINARY);
    if (why->idea == TOP || why->idea == ALL) {
        return node_root(why->n, TREE_ORDERED);
    }
    if (why->idea == CHILDREN) {
        /* The example takes a 2 if it can, so that its list has a part that is too small. */
        return why->n >= 4 ? node_right(first) : first;
    }
    return composition_node_after(&sum, parts_taken(why));
}

/* The node whose next parts are listed. */
static Node chooser(const Why *why) {
    const Composition sum = sum_in_hand(why);
    return why->idea == DOWNWARD ? composition_node_after(&sum, (int)why->item) : why->subject;
}

static Text say_top(const Why *why) {
    return text_of(
        "A sum's parts never fall. The top node takes no part: it says that %d is to be split into "
        "parts of 1 or more. Each possible first part x has a child x,y, where y is what is left.",
        why->n);
}

static Text say_children(const Why *why) {
    const Label at = why->subject.label;
    return text_of(
        "%s has taken %d and has %d left. The next part must be %d or more, and must leave 0 or at "
        "least as much as itself. Every node has one child for each such part, and no other.",
        LABEL(at), at.x, at.y, at.x);
}

static Text say_downward(const Why *why) {
    const Composition sum = sum_in_hand(why);
    const Label child = why->subject.label;
    Text text = why->item == 0
                    ? text_of("Lead the sum %s down from the top. Its first part", SUM(sum))
                    : text_of("The next part of %s", SUM(sum));
    text_add(&text, " is %d, and just one child of %s takes %d: %s.", child.x,
             LABEL(chooser(why).label), child.x, LABEL(child));
    if (label_is_leaf(child)) {
        text_add(&text, " Nothing is left, so that is a leaf.");
    }
    return text;
}

/* The sentence names the nodes on the way, since on paper no earlier frame has shown them. */
static Text say_only(const Why *why) {
    enum { MOST_NAMED = 4 };
    const Composition sum = sum_in_hand(why);
    Text way = {0};
    for (int taken = 1; taken < sum.count && taken < MOST_NAMED; taken++) {
        text_add(&way, "%s %s", taken == 1 ? " by" : ",",
                 LABEL(composition_node_after(&sum, taken).label));
    }
    return text_of("%s leads down%s%s to the leaf %s. Every sum reaches a leaf, as each of its "
                   "parts is a possible next one. Any other turn takes another part, so no other "
                   "leaf spells it.",
                   SUM(sum), way.chars, sum.count > MOST_NAMED ? " and on" : "",
                   LABEL(composition_node_after(&sum, sum.count).label));
}

static Text say_binary(const Why *why) {
    const Composition sum = sum_in_hand(why);
    const Label label = why->subject.label;
    const Node parent = composition_node_after(&sum, (int)why->item);
    const int rights = right_turns_to(parent, label);
    Text text = why->item == 0 ? text_of("The binary tree has the same nodes but the top: go right "
                                         "until x is the part, then left if you can. ")
                               : text_of("Left leads to %s. ", LABEL(label_left(parent.label)));
    if (rights == 0) {
        text_add(&text, "The part is %d, and %s takes it already.", label.x, LABEL(label));
    } else {
        text_add(&text, "The part is %d, so go right %s, to %s.", label.x,
                 rights == 1 ? "once" : text_of("%d times", rights).chars, LABEL(label));
    }
    if (label_is_leaf(label)) {
        text_add(&text, " It is the same leaf as before.");
    }
    return text;
}

static Text say_all(const Why *why) {
    const uint64_t sums = count_partitions(why->n);
    return text_of(
        "So every sum has exactly one leaf. And every leaf spells a sum, as its path takes parts "
        "that never fall until 0 is left. %d has %s, and so either tree has %s.",
        why->n, text_count(sums, "sum", "sums").chars, text_count(sums, "leaf", "leaves").chars);
}

static unsigned mark_children(const Scene *scene, Node node, unsigned marks) {
    (void)marks;
    const Node parent = scene->why.subject;
    if (node_arrival(node) == node_arrival(parent)) {
        return MARK_CURRENT;
    }
    const bool is_child =
        node.depth == parent.depth + 1 && node_holds_stop(parent, TREE_ORDERED, node_arrival(node));
    return is_child ? MARK_RIGHT : 0;
}

static unsigned mark_path(const Scene *scene, Node node, unsigned marks) {
    (void)marks;
    const unsigned on_path = why_path_to(&scene->why, scene->tree, node, MARK_PART);
    return on_path & MARK_CURRENT ? on_path | MARK_PART : on_path;
}

static unsigned mark_leaves(const Scene *scene, Node node, unsigned marks) {
    (void)scene;
    (void)marks;
    return node_is_leaf(node) ? MARK_RIGHT : 0;
}

static void draw_choice(Area row, const Why *why, uint64_t index) {
    const Label at = chooser(why).label;
    const int part = (int)index + 1;
    const int left = at.y - part;
    const bool possible = part >= at.x && (left == 0 || left >= part);
    const bool taken = why->idea == DOWNWARD && part == why->subject.label.x;
    const int x = area_text(row, 0, 0, possible ? ROLE_PLAIN : ROLE_FAINT,
                            text_of("%4d %4d ", part, left).chars);
    if (possible) {
        area_text(row, x, 0, taken ? ROLE_CURRENT_CELL : ROLE_DIRECT,
                  text_of(taken ? "<%d,%d>" : " %d,%d", part, left).chars);
    } else if (part < at.x) {
        area_text(row, x, 0, ROLE_FAINT, text_of(" no: %d < %d", part, at.x).chars);
    } else {
        area_text(row, x, 0, ROLE_FAINT, text_of(" no: %d < %d", left, part).chars);
    }
}

static void draw_choices(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    const Label at = chooser(why).label;
    why_list(area, why, "Part Rest  Child", (uint64_t)at.y,
             (uint64_t)(why->idea == DOWNWARD ? why->subject.label.x - 1 : at.y / 2), draw_choice);
}

static void draw_followed(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    const Composition sum = sum_in_hand(why);
    const int taken = parts_taken(why);
    const Text all = notation_parts(&sum, 0, WIDEST_FOLLOWED);
    area = why_centred(area, (int)sizeof "The sum " + area_measure(area, all.chars), 1);
    const int x = area_text(area, 0, 0, ROLE_PLAIN, "The sum  ");
    why_sum(area_part(area, x, 0, WIDEST_FOLLOWED, 1), &sum, why->idea == ONLY ? 0 : taken - 1,
            taken, ROLE_STRONG, ROLE_CURRENT_CELL);
}

enum { TURN_COLUMN = sizeof "125,125" };

static void draw_label(Area row, Label label, bool is_current) {
    area_text(row, 0, 0, is_current ? ROLE_CURRENT_CELL : ROLE_DIRECT,
              text_of("%d,%d", label.x, label.y).chars);
}

static void draw_part(Area row, const Why *why, uint64_t index) {
    const Composition sum = sum_in_hand(why);
    const Label label = composition_node_after(&sum, (int)index + 1).label;
    draw_label(row, label, label_is_leaf(label));
    area_text(row, TURN_COLUMN, 0, ROLE_PLAIN, text_of("%d", label.x).chars);
}

static void draw_parts(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    why_list(area, why, "Node    its part", parts(why), parts(why), draw_part);
}

static Path binary_path(const Why *why) {
    Path path;
    path_to_stop(&path, why->n, TREE_BINARY, node_arrival(why->subject));
    return path;
}

static void draw_turn(Area row, const Why *why, uint64_t index) {
    const Path path = binary_path(why);
    const Node node = path.nodes[index];
    const bool is_current = (int)index + 1 == path.length;
    if (!is_current && path.nodes[index + 1].depth == node.depth) {
        area_text(row, 0, 0, ROLE_PLAIN, text_of("%d,%d", node.label.x, node.label.y).chars);
        area_text(row, TURN_COLUMN, 0, ROLE_PLAIN, text_of("right: drop %d", node.label.x).chars);
        return;
    }
    draw_label(row, node.label, is_current);
    area_text(row, TURN_COLUMN, 0, ROLE_DIRECT,
              text_of("%s:  keep %d", node_is_leaf(node) ? "leaf" : "left", node.label.x).chars);
}

static void draw_turns(Area area, const Scene *scene) {
    const uint64_t nodes = (uint64_t)binary_path(&scene->why).length;
    why_list(area, &scene->why, "Node    the way on", nodes, nodes, draw_turn);
}

/* Where the longest path fits beside its sum, every row has its path, and otherwise its leaf. */
static bool paths_fit(Area area, const Why *why) {
    return why_sum_width(why->n) + (int)sizeof "1,5" * (why->n + 1) <= area.width;
}

static int sum_room(Area area, const Why *why) {
    return larger((int)sizeof "Sum",
                  smaller(why_sum_width(why->n), area.width - (int)sizeof "its leaf" - 1));
}

static void draw_sum_and_leaf(Area row, const Why *why, uint64_t index) {
    Composition sum;
    composition_at_rank(&sum, why->n, index + 1);
    area_text(row, 0, 0, ROLE_PLAIN, notation_parts(&sum, 0, sum_room(row, why)).chars);
    int left = why->n;
    int x = sum_room(row, why) + 1;
    for (int i = 0; i < sum.count; i++) {
        left -= sum.parts[i];
        if (left == 0 || paths_fit(row, why)) {
            x = area_text(row, x + 1, 0, left > 0 ? ROLE_FAINT : ROLE_DIRECT,
                          text_of("%d,%d", sum.parts[i], left).chars);
        }
    }
}

static void draw_sums(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    why_list(area, why,
             text_of("%-*s  %s", sum_room(area, why), "Sum",
                     paths_fit(area, why) ? "its path" : "its leaf")
                 .chars,
             count_partitions(why->n), 0, draw_sum_and_leaf);
}

static void legend(const Why *why, Legend *legend) {
    const bool lists_children = why->idea == TOP || why->idea == CHILDREN;
    legend_add(legend, SAMPLE_NODE, MARK_CURRENT, "< >",
               lists_children ? "the node whose children are listed" : "where the sum has got to");
    legend_add(legend, SAMPLE_NODE, MARK_RIGHT, "", lists_children ? "its children" : "leaves");
}

static int side_width(const Why *why) {
    return why_sum_width(why->n) + (int)sizeof " its leaf";
}

static int main_width(const Why *why) {
    (void)why;
    return WIDTH_FOR_LINS_SIX;
}

static const Idea ideas[IDEAS] = {
    [TOP] = {.say = say_top, .marks = mark_children, .side = draw_choices, .tree = TREE_ORDERED},
    [CHILDREN] = {.say = say_children,
                  .frames = why_if_it_forks,
                  .marks = mark_children,
                  .side = draw_choices,
                  .tree = TREE_ORDERED},
    [DOWNWARD] = {.say = say_downward,
                  .frames = parts,
                  .marks = mark_path,
                  .picture = draw_followed,
                  .side = draw_choices,
                  .tree = TREE_ORDERED},
    [ONLY] = {.say = say_only,
              .marks = mark_path,
              .picture = draw_followed,
              .side = draw_parts,
              .tree = TREE_ORDERED},
    [BINARY] = {.say = say_binary,
                .frames = parts,
                .marks = mark_path,
                .picture = draw_followed,
                .side = draw_turns,
                .tree = TREE_BINARY},
    [ALL] = {.say = say_all, .marks = mark_leaves, .side = draw_sums, .tree = TREE_ORDERED},
};

const Topic topic_leaves = {
    .name = "leaves",
    .leads_a_sum = true,
    .question = "Why is every sum exactly one leaf?",
    .idea_count = IDEAS,
    .ideas = ideas,
    .list = DOWNWARD,
    .fork = NO_IDEA,
    .subject = subject,
    .legend = legend,
    .side_width = side_width,
    .main_width = main_width,
    .halves = {{.idea = TOP,
                .draw = draw_choices,
                .with_tree = true,
                .said = SAID(TOP) | SAID(CHILDREN) | SAID(ONLY)},
               {.idea = ALL, .draw = draw_sums, .said = SAID(ALL)}},
};
