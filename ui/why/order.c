/* Why left before right is dictionary order: a node decides one place of its sums. */
#include "tree/count.h"
#include "tree/pairing.h"
#include "ui/why/common.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

enum { DICTIONARY, LEFT, RIGHT, FORKS, INORDER, IDEAS };
enum { WORD_WIDTH = 7 };

static Node subject(const Why *why) {
    const Node root = node_root(why->n, TREE_BINARY);
    if (why->idea == DICTIONARY && why->n > 2 && why->n <= LAST_N_IN_FULL) {
        /* Two sums that agree at first make the better example. */
        return node_left(root);
    }
    return why->idea == FORKS ? pairing_pushed_at(root, 1, why->item) : root;
}

static bool item_of(const Why *why, Node inner, uint64_t *item) {
    *item = pairing_index_of(inner, why->n, 1);
    return true;
}

/* How many leaves come before the first on the subject's right. */
static uint64_t leaves_before_right(const Why *why) {
    return (node_id(why->subject) + 1) / 2;
}

static Text say_dictionary(const Why *why) {
    Composition sums[2];
    const int place = why->subject.depth - 1;
    composition_at_rank(&sums[0], why->n, leaves_before_right(why));
    composition_at_rank(&sums[1], why->n, leaves_before_right(why) + 1);
    return text_of(
        "Dictionary order goes by the first place where two sums differ. %s comes before "
        "%s, because there %d is less than %d.",
        SUM(sums[0]), SUM(sums[1]), sums[0].parts[place], sums[1].parts[place]);
}

static Text say_left(const Why *why) {
    return text_of("Going left from %s keeps its 1. So every sum on its left side starts with 1.",
                   LABEL(why->subject.label));
}

static Text say_right(const Why *why) {
    return text_of(
        "Going right from %s gives the 1 up for a larger part. So every sum on the right "
        "side starts with 2 or more, and belongs after all of the left side.",
        LABEL(why->subject.label));
}

static Text say_fork(const Why *why) {
    const Label label = why->subject.label;
    Composition sum;
    pairing_sum_of(&sum, why->subject, why->n);
    const Text kept = notation_part_range(&sum, 0, why->subject.depth - 1, NARRATED_PARTS_ROOM);
    const Text opening =
        kept.length > 0
            ? text_of("The sums under %s all start with %s. Next", LABEL(label), kept.chars)
            : text_of("%s decides the first part. There", LABEL(label));
    return text_of("%s the left side has %d and the right side more, so left comes first.",
                   opening.chars, label.x);
}

static Text say_inorder(const Why *why) {
    if (why->n == 1) {
        return text_with_advice(text_of("1 has one sum, so there is nothing to put in order."),
                                " Press n for a larger tree.");
    }
    return text_of(
        "That holds at every node, so a walk that takes the left side, then the node, then "
        "the right side lists the sums in dictionary order. It is called inorder.");
}

static unsigned side_shown(const Why *why, Node node) {
    const unsigned side = why_side_of(why, node);
    if (why->idea == DICTIONARY) {
        /* Only the two neighbouring leaves that the sentence compares are marked. */
        const uint64_t first_right = leaves_before_right(why);
        const bool compared =
            node.leaves_before + 1 == first_right || node.leaves_before == first_right;
        return node_is_leaf(node) && compared ? side : 0;
    }
    if (why->idea == INORDER || (why->idea == LEFT && side == MARK_RIGHT)) {
        return 0;
    }
    return side;
}

static unsigned mark_sides(const Scene *scene, Node node, unsigned marks) {
    (void)marks;
    return side_shown(&scene->why, node);
}

static void draw_sum(Area row, const Why *why, uint64_t index) {
    const unsigned side = side_shown(why, node_with_id(why->n, 2 * index));
    const int place = why->subject.depth - 1;
    const Area room =
        area_part(row, 0, 0, smaller(row.width - WORD_WIDTH, why_sum_width(why->n)), 1);
    Composition sum;
    composition_at_rank(&sum, why->n, index + 1);
    if (!side) {
        why_sum(room, &sum, 0, 0, why->idea == INORDER ? ROLE_PLAIN : ROLE_FAINT, ROLE_PLAIN);
        return;
    }
    const bool left = side == MARK_LEFT;
    why_sum(room, &sum, place, place + 1, ROLE_PLAIN, left ? ROLE_STACK_CELL : ROLE_CURRENT_CELL);
    if (why->idea != DICTIONARY) {
        area_text(row, room.width + 2, 0, left ? ROLE_STACK : ROLE_DIRECT, left ? "left" : "right");
    }
}

static void draw_sums(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    const bool from_top = why->idea == INORDER || why->idea == LEFT;
    why_list(area, why, "The leaves' sums, in order", count_partitions(why->n),
             from_top ? 0 : leaves_before_right(why), draw_sum);
}

static void legend(const Why *why, Legend *legend) {
    const bool of_two_sums = why->idea == DICTIONARY;
    legend_add(legend, SAMPLE_NODE, MARK_CURRENT, "< >", "the fork");
    legend_add(legend, SAMPLE_NODE, MARK_LEFT, "",
               of_two_sums ? "the earlier sum"
                           : text_of("left side keeps the %d", why->subject.label.x).chars);
    legend_add(legend, SAMPLE_NODE, MARK_RIGHT, "",
               of_two_sums ? "the later sum" : "right side tries more");
}

static int side_width(const Why *why) {
    return why_sum_width(why->n) + WORD_WIDTH;
}

static const Idea ideas[IDEAS] = {
    [DICTIONARY] = {.say = say_dictionary,
                    .frames = why_if_it_forks,
                    .marks = mark_sides,
                    .side = draw_sums,
                    .needs_side = true},
    [LEFT] = {.say = say_left, .frames = why_if_it_forks, .marks = mark_sides, .side = draw_sums},
    [RIGHT] = {.say = say_right, .frames = why_if_it_forks, .marks = mark_sides, .side = draw_sums},
    [FORKS] = {.say = say_fork, .frames = why_inner_nodes, .marks = mark_sides, .side = draw_sums},
    [INORDER] = {.say = say_inorder, .marks = mark_sides, .side = draw_sums},
};

const Topic topic_order = {
    .name = "order",
    .question = "Why do the sums come in dictionary order?",
    .idea_count = IDEAS,
    .ideas = ideas,
    .list = FORKS,
    .fork = NO_IDEA,
    .item_of = item_of,
    .subject = subject,
    .legend = legend,
    .side_width = side_width,
    .halves = {{.idea = RIGHT,
                .draw = draw_sums,
                .with_tree = true,
                .said = SAID(DICTIONARY) | SAID(LEFT) | SAID(RIGHT) | SAID(INORDER)}},
};
