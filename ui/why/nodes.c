/* Why p leaves make 2p - 1 nodes: each gap between two leaves holds one inner node. */
#include "tree/count.h"
#include "ui/figure/marks.h"
#include "ui/why/common.h"
#include "ui/words/notation.h"

enum { LEAVES, GAPS, NO_OTHERS, TOTAL, IDEAS };
enum { NAME_WIDTH = 9, BAND_ROWS = 4 };

static Text question(const Why *why) {
    const uint64_t leaves = count_partitions(why->n);
    return text_of("Why %s %s make %s?", leaves == 1 ? "does" : "do",
                   text_count(leaves, "leaf", "leaves").chars,
                   text_count(2 * leaves - 1, "node", "nodes").chars);
}

/* In inorder, leaves and inner nodes take turns: the leaves have the even ids. */
static Node leaf_at(const Why *why, uint64_t index) {
    return node_with_id(why->n, 2 * index);
}

/* Returns the inner node between leaf number `gap` and the next leaf. */
static Node node_in_gap(const Why *why, uint64_t gap) {
    return node_with_id(why->n, 2 * gap + 1);
}

static uint64_t gap_of(Node inner) {
    return node_id(inner) / 2;
}

static bool speaks_of_a_gap(const Why *why) {
    return why->idea == GAPS || why->idea == NO_OTHERS;
}

static Node subject(const Why *why) {
    return why->idea == GAPS ? node_in_gap(why, why->item) : node_root(why->n, TREE_BINARY);
}

static bool item_of(const Why *why, Node inner, uint64_t *item) {
    (void)why;
    *item = gap_of(inner);
    return true;
}

static Text say_leaves(const Why *why) {
    if (why->n == 1) {
        return text_with_advice(text_of("1 has one sum, so its tree is one leaf."),
                                " Press n for a larger tree.");
    }
    return text_of("Put the %s leaves in a row, one for each sum of %d. How many other nodes, "
                   "the inner ones, stand above them?",
                   GROUPED(count_partitions(why->n)), why->n);
}

static Text say_gap(const Why *why) {
    const Label left = leaf_at(why, why->item).label;
    const Label right = leaf_at(why, why->item + 1).label;
    if (why->item == 0) {
        return text_of("Take two neighbours, %s and %s. Their paths part at exactly one node, %s, "
                       "so put that node in the gap between them.",
                       LABEL(left), LABEL(right), LABEL(why->subject.label));
    }
    return text_of(
        "The paths to the next two neighbours, %s and %s, part at %s. It fills their gap.",
        LABEL(left), LABEL(right), LABEL(why->subject.label));
}

static Text say_no_others(const Why *why) {
    return text_of("No inner node is left out or used twice. Like %s, each has two sides, and "
                   "fills just the gap where its left side ends and its right side begins.",
                   LABEL(why->subject.label));
}

static Text say_total(const Why *why) {
    const uint64_t leaves = count_partitions(why->n);
    return text_of("A row has one gap fewer than it has leaves, so the tree has one inner node "
                   "fewer than leaves. Counting nodes, that makes %s + %s = %s.",
                   GROUPED(leaves), GROUPED(leaves - 1), GROUPED(2 * leaves - 1));
}

static unsigned mark_leaves(const Scene *scene, Node node, unsigned marks) {
    (void)scene;
    (void)marks;
    return node_is_leaf(node) ? MARK_LEFT : 0;
}

static unsigned mark_two_paths(const Scene *scene, Node node, unsigned marks) {
    (void)marks;
    const uint64_t gap = gap_of(scene->why.subject);
    const bool leads_there =
        node.leaves_before + node_leaves(node, TREE_BINARY) > gap && node.leaves_before <= gap + 1;
    return leads_there ? why_side_of(&scene->why, node) : 0;
}

static unsigned mark_sides(const Scene *scene, Node node, unsigned marks) {
    (void)marks;
    return why_side_of(&scene->why, node);
}

static void draw_label(Area area, int x, int y, Role role, Label label) {
    const Text text = text_of("%d,%d", label.x, label.y);
    area_text(area, x - (int)text.length / 2, y, role, text.chars);
}

/* Draws a leaf at column x, and the gap `half` columns after it. */
static void draw_pair(Area band, const Scene *scene, uint64_t index, int x, int half) {
    const Why *why = &scene->why;
    const Node leaf = leaf_at(why, index);
    const bool lit = speaks_of_a_gap(why) && index == gap_of(why->subject);
    const int foot = band.height - 1;
    draw_label(band, x, foot, marks_role(scene->remark(scene, leaf, 0)), leaf.label);
    if (index == why_inner_nodes(why)) {
        return;
    }
    if (why->idea == LEAVES || (why->idea == GAPS && index > why->item)) {
        area_text(band, x + half, 0, ROLE_FAINT, "?");
        return;
    }
    draw_label(band, x + half, 0, lit ? ROLE_CURRENT_CELL : ROLE_PLAIN,
               node_in_gap(why, index).label);
    if (foot > 1) {
        const Role role = lit ? ROLE_STRONG : ROLE_FAINT;
        area_repeat(band, x + 1, 1, 2 * half - 1, role, "─");
        area_text(band, x + 1, 1, role, "┌");
        area_text(band, x + half, 1, role, "┴");
        area_text(band, x + 2 * half - 1, 1, role, "┐");
    }
}

/* The columns from a leaf to the gap after it, which grow with the digits of the labels. */
static int half_pitch(int n) {
    if (n > 100) {
        return 5;
    }
    return n > 10 ? 4 : 3;
}

/* Draws the leaves in a row, with the inner nodes over the gaps, in as many bands as fit. */
static void draw_row(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    const int half = half_pitch(why->n);
    const uint64_t leaves = count_partitions(why->n);
    const uint64_t across = (uint64_t)larger(2, (area.width - NAME_WIDTH) / (2 * half));
    const int bands = larger(1, (area.height + 1) / BAND_ROWS);
    const uint64_t page = across * (uint64_t)bands;
    const uint64_t focus = speaks_of_a_gap(why) ? gap_of(why->subject) : 0;
    /* Pages overlap by a leaf, so that every gap has both its leaves on one page. */
    const uint64_t gaps_on_page = page - 1;
    const uint64_t first = leaves <= page ? 0 : focus - focus % gaps_on_page;
    const uint64_t end = first + page < leaves ? first + page : leaves;
    const int used = NAME_WIDTH + 2 * half * (int)(leaves < across ? leaves : across);
    area = area_part(area, (area.width - used) / 2, 0, area.width, area.height);
    for (int row = 0; row < bands && first + across * (uint64_t)row < end; row++) {
        const Area band = area_rows(area, row * BAND_ROWS, BAND_ROWS - 1);
        const uint64_t start = first + across * (uint64_t)row;
        area_text(band, 0, 0, ROLE_STRONG, "inner");
        area_text(band, 0, band.height - 1, ROLE_STRONG, start > 0 ? "leaves…" : "leaves");
        int x = NAME_WIDTH + half - 2;
        for (uint64_t index = start; index < start + across && index < end; index++) {
            draw_pair(band, scene, index, x, half);
            x += 2 * half;
        }
        if (row == bands - 1 && end < leaves) {
            area_text(band, used - 2, band.height - 1, ROLE_STRONG, "…");
        }
    }
}

static void legend(const Why *why, Legend *legend) {
    if (speaks_of_a_gap(why)) {
        why_legend_of_sides(legend, "where the two paths part");
    } else {
        legend_add(legend, SAMPLE_NODE, MARK_LEFT, "", "leaves");
    }
}

static const Idea ideas[IDEAS] = {
    [LEAVES] = {.say = say_leaves, .marks = mark_leaves, .picture = draw_row},
    [GAPS] = {.say = say_gap,
              .frames = why_inner_nodes,
              .marks = mark_two_paths,
              .picture = draw_row},
    [NO_OTHERS] = {.say = say_no_others,
                   .frames = why_if_it_forks,
                   .marks = mark_sides,
                   .picture = draw_row},
    [TOTAL] = {.say = say_total, .marks = scene_no_marks, .picture = draw_row},
};

const Topic topic_nodes = {
    .name = "nodes",
    .ask = question,
    .idea_count = IDEAS,
    .ideas = ideas,
    .list = GAPS,
    .fork = NO_IDEA,
    .item_of = item_of,
    .subject = subject,
    .legend = legend,
    .halves =
        {{.idea = TOTAL, .draw = draw_row, .with_tree = true, .said = SAID_RANGE(GAPS, TOTAL)}},
};
