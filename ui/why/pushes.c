/* Why the pushes number p2(n) - 1: each pushed node names one of the sums that it counts. */
#include <string.h>

#include "tree/count.h"
#include "tree/pairing.h"
#include "ui/why/common.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

enum { RULE, PAIRS, BACKWARDS, COUNT, FORK, THEOREM, LOOPS, SAVED, IDEAS };
enum { PAPERS_LAST_RATIO = 3, GAP = 2 };

static uint64_t pushes_by(const Why *why, int ratio) {
    return pairing_pushes(node_root(why->n, TREE_BINARY).label, ratio);
}

static uint64_t pushes(const Why *why) {
    return pushes_by(why, why->ratio);
}

static uint64_t if_it_pushes(const Why *why) {
    return pushes(why) > 0 ? 1 : 0;
}

static Text pusher(const Why *why) {
    return why->algorithm ? text_of("Algorithm %d", why->algorithm)
                          : text_of("the rule %s", notation_test(why->ratio).chars);
}

static Text question(const Why *why) {
    return text_of("Why does %s push %s?", pusher(why).chars,
                   text_count(pushes(why), "node", "nodes").chars);
}

static Node subject(const Why *why) {
    const bool forks = why->idea == FORK || why->idea == THEOREM;
    return pairing_pushed_at(node_root(why->n, TREE_BINARY), why->ratio,
                             forks ? why->fork : why->item);
}

static bool item_of(const Why *why, Node inner, uint64_t *item) {
    const bool pushed = label_is_pushed(inner.label, why->ratio);
    *item = pushed ? pairing_index_of(inner, why->n, why->ratio) : 0;
    return pushed;
}

static Text say_rule(const Why *why) {
    Text text = text_of("Push x,y only if %s, that is, if y has room for %s of size x. ",
                        notation_test(why->ratio).chars,
                        text_count((uint64_t)why->ratio, "more part", "more parts").chars);
    if (pushes(why) == 0) {
        text_add(&text, "No node of this tree passes that test.");
    } else {
        const uint64_t folded = pushes(why) - (uint64_t)why->dots;
        text_add(&text, "That puts the mark ● under %s%s. To see why so many, read each as a sum.",
                 text_count(pushes(why), "node", "nodes").chars,
                 folded > 0 ? text_of(", %s of them folded away", GROUPED(folded)).chars : "");
    }
    return text;
}

static Text say_pair(const Why *why) {
    const Label label = why->subject.label;
    Composition sum;
    pairing_sum_of(&sum, why->subject, why->n);
    const Text kept = notation_part_range(&sum, 0, sum.count - 2, NARRATED_PARTS_ROOM);
    const Text made = kept.length > 0
                          ? text_of("the kept %s, then its own %d+%d", kept.chars, label.x, label.y)
                          : text_of("no part is kept above it");
    return text_of(
        "%s names %s: %s. It is pushed because %d·%d ≤ %d, so the last part is %s the one before.",
        LABEL(label), SUM(sum), made.chars, why->ratio, label.x, label.y,
        why_at_least(why->ratio).chars);
}

static Text say_backwards(const Why *why) {
    return text_of("Backwards, each sum whose last two parts are x and y leads down to one node "
                   "x,y. So the pushed nodes are just the sums whose last part is %s the one "
                   "before.",
                   why_at_least(why->ratio).chars);
}

static Text say_count(const Why *why) {
    const Text name = notation_count(why->ratio, why->n, 0);
    return text_of(
        "The paper counts the sums of the pushed nodes and the lone %d, and calls that %s. The "
        "lone %d has no two parts to be x and y, so the pushes number %s - 1 = %s.",
        why->n, name.chars, why->n, name.chars, GROUPED(pushes(why)));
}

/* The counted ways to finish a sum from the subject: in all, on its left and on its right. */
typedef struct {
    uint64_t all, left, right;
} Ways;

static Ways ways_of(const Why *why) {
    const Label at = why->subject.label;
    return (Ways){count_endings(at.x + at.y, at.x, why->ratio),
                  count_endings(at.y, at.x, why->ratio),
                  count_endings(at.x + at.y, at.x + 1, why->ratio)};
}

/* A bare number beside the list would read as one of its sums. */
static Text sums(uint64_t count) {
    return text_count(count, "sum", "sums");
}

static Text say_fork(const Why *why) {
    const Label at = why->subject.label;
    const Ways ways = ways_of(why);
    return text_of(
        "Split such sums of %d%s at %s. That puts %s on the left, with first part %d, and %s on "
        "the right, with a larger first part: %s in all.",
        at.x + at.y, at.x > 1 ? text_of(", with no part below %d,", at.x).chars : "", LABEL(at),
        sums(ways.left).chars, at.x, sums(ways.right).chars, sums(ways.all).chars);
}

static Text say_theorem(const Why *why) {
    const Label at = why->subject.label;
    const Text p = why->ratio > 1 ? text_of("p%d", why->ratio) : text_of("p");
    return text_of("Let %s(n,m) count such sums of n with no part below m. Theorem 2.1: %s(n,m) = "
                   "%s(n-m,m) + %s(n,m+1). It needs a pushed node: the lone %d in %s stands for "
                   "%d+%d, which counts only because %d·%d ≤ %d.",
                   p.chars, p.chars, p.chars, p.chars, at.y,
                   notation_count(why->ratio, at.y, at.x).chars, at.x, at.y, why->ratio, at.x,
                   at.y);
}

static Text say_loops(const Why *why) {
    const int loops = why->ratio - 1;
    Text text = text_of(
        "Call the rule's factor t, which is not the listings' cell t: push only if t·x ≤ y. ");
    if (loops == 0) {
        text_add(&text, "At t = 1 the stack does all the work.");
    } else {
        text_add(&text,
                 "Fewer pushes take more code: at t = %d an ending of up to %d parts needs %s.",
                 why->ratio, why->ratio,
                 loops == 1 ? "a loop" : text_of("%d nested loops", loops).chars);
    }
    return text_with_advice(text, " Press 1 to 9 to set t.");
}

static Text say_saved(const Why *why) {
    const uint64_t remaining = pushes_by(why, PAPERS_LAST_RATIO);
    const uint64_t gain = remaining - pushes_by(why, PAPERS_LAST_RATIO + 1);
    if (remaining == 0) {
        return text_with_advice(
            text_of("Why not 4x ≤ y? At n = %d, 3x ≤ y leaves no push to save, so a third "
                    "nested loop would gain nothing.",
                    why->n),
            " Press n for a larger tree.");
    }
    return text_of(
        "Why not 4x ≤ y? A third nested loop would save %s of the %s left. But if a sum still "
        "takes 4 assignments, a larger t saves at most about %.1f%% of Algorithm 6's assignments "
        "at n = %d.",
        GROUPED(gain), text_count(remaining, "push", "pushes").chars,
        why_still_to_save(why_large_n(why)), why_large_n(why));
}

static unsigned dot_of(const Why *why, Node node) {
    return label_is_pushed(node.label, why->ratio) ? MARK_PUSHED : 0;
}

static unsigned mark_dots(const Scene *scene, Node node, unsigned marks) {
    (void)marks;
    const Why *why = &scene->why;
    const bool saved = why->idea >= LOOPS && why->ratio > 1 && !dot_of(why, node) &&
                       label_is_pushed(node.label, why->ratio - 1);
    return saved ? MARK_SAVED : dot_of(why, node);
}

static unsigned mark_path(const Scene *scene, Node node, unsigned marks) {
    (void)marks;
    return dot_of(&scene->why, node) |
           why_path_to(&scene->why, TREE_BINARY, node, MARK_PART | MARK_STACKED);
}

static unsigned mark_sides(const Scene *scene, Node node, unsigned marks) {
    (void)marks;
    return dot_of(&scene->why, node) | why_side_of(&scene->why, node);
}

/* Returns a label at least as wide as that of any inner node in the tree of n. */
static const char *widest_label(int n) {
    if (n > 100) {
        return "125,125";
    }
    if (n >= 20) {
        return "10,10";
    }
    return n > 10 ? "1,10" : "1,5";
}

/* The column of labels holds a dot and a blank, the label, and a gap. */
static int label_width(const Why *why) {
    return 2 + (int)strlen(widest_label(why->n)) + GAP;
}

static void draw_node_and_sum(Area row, const Why *why, Node node, const Composition *sum,
                              bool lit) {
    const bool pushed = label_is_pushed(node.label, why->ratio);
    const Role role = pushed ? ROLE_PLAIN : ROLE_FAINT;
    area_text(row, 0, 0, ROLE_STACK, pushed ? "●" : "");
    area_text(row, 2, 0, lit ? ROLE_CURRENT_CELL : role,
              text_of("%d,%d", node.label.x, node.label.y).chars);
    const Role ending = pushed ? ROLE_DIRECT : ROLE_FAINT;
    why_sum(area_part(row, label_width(why), 0, row.width, 1), sum, sum->count - 2, sum->count,
            lit ? ROLE_STACK : role, lit ? ROLE_CURRENT_CELL : ending);
}

static void draw_lone(Area row, const Why *why) {
    const Role role = why->idea == COUNT ? ROLE_STRONG : ROLE_FAINT;
    area_text(row, 0, 0, role, "none");
    area_text(row, label_width(why), 0, role, text_of("%d", why->n).chars);
}

static void draw_pair(Area row, const Why *why, uint64_t index) {
    if (index == pushes(why)) {
        draw_lone(row, why);
        return;
    }
    const Node node = pairing_pushed_at(node_root(why->n, TREE_BINARY), why->ratio, index);
    Composition sum;
    pairing_sum_of(&sum, node, why->n);
    if (why->idea == RULE || (why->idea == PAIRS && index > why->item)) {
        area_text(row, 0, 0, ROLE_STACK, "●");
        area_text(row, 2, 0, ROLE_PLAIN, text_of("%d,%d", node.label.x, node.label.y).chars);
    } else {
        draw_node_and_sum(row, why, node, &sum, why->idea == PAIRS && index == why->item);
    }
}

static void draw_pairs(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    const bool with_lone = why->idea == COUNT;
    why_list(area, why,
             why->idea == RULE ? "Pushed" : text_of("%-*sits sum", label_width(why), "Node").chars,
             pushes(why) + (with_lone ? 1 : 0), with_lone ? pushes(why) : why->item, draw_pair);
}

/* On paper the list starts from its top, however long it is. */
static void draw_all_pairs(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    why_list(area, why, text_of("%-*sits sum", label_width(why), "Node").chars, pushes(why) + 1, 0,
             draw_pair);
}

static void draw_any_sum(Area row, const Why *why, uint64_t index) {
    Composition sum;
    composition_at_rank(&sum, why->n, index + 1);
    if (sum.count == 1) {
        draw_lone(row, why);
    } else {
        draw_node_and_sum(row, why, node_with_id(why->n, 2 * index + 1), &sum, false);
    }
}

static void draw_every_sum(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    why_list(area, why, text_of("%-*severy sum of %d", label_width(why), "Node", why->n).chars,
             count_partitions(why->n), 0, draw_any_sum);
}

/* Draws one way to finish the sum: the parts that follow those kept above the subject. */
static void draw_way(Area row, const Why *why, uint64_t index) {
    const Ways ways = ways_of(why);
    const Label at = why->subject.label;
    const bool left = index < ways.left;
    /* The last way is the lone part. Each of the others is named by a pushed node. */
    Composition sum = {.count = 1, .parts = {at.x + at.y}};
    if (index + 1 < ways.all) {
        Composition whole;
        pairing_sum_of(&whole, pairing_pushed_at(why->subject, why->ratio, index), why->n);
        sum.count = whole.count - (why->subject.depth - 1);
        memcpy(sum.parts, whole.parts + why->subject.depth - 1, (size_t)sum.count * sizeof(int));
    }
    area_text(row, 0, 0, left ? ROLE_STACK : ROLE_DIRECT, left ? "left" : "right");
    why_sum(area_part(row, (int)sizeof "right ", 0, row.width, 1), &sum, 0, 1, ROLE_PLAIN,
            left ? ROLE_STACK_CELL : ROLE_CURRENT_CELL);
}

static void draw_ways(Area area, const Scene *scene) {
    enum { SUM_ROWS = 4, LEAST_ROWS = 10 };
    const Why *why = &scene->why;
    const Label at = why->subject.label;
    const Ways ways = ways_of(why);
    const bool with_totals = area.height >= LEAST_ROWS;
    const int rows = with_totals ? area.height - SUM_ROWS : area.height;
    const int list_end = ways.all + 2 < (uint64_t)rows ? (int)ways.all + 2 : rows;
    const uint64_t values[] = {ways.left, ways.right, ways.all};
    const Text names[] = {notation_count(why->ratio, at.y, at.x),
                          notation_count(why->ratio, at.x + at.y, at.x + 1),
                          notation_count(why->ratio, at.x + at.y, at.x)};
    static const char *const words[] = {"left", "right", "in all"};
    static const Role roles[] = {ROLE_STACK, ROLE_DIRECT, ROLE_STRONG};
    why_list(area_rows(area, 0, rows), why, text_of("Such sums, from %d,%d on", at.x, at.y).chars,
             ways.all, ways.left, draw_way);
    if (!with_totals) {
        return;
    }
    for (int i = 0; i < LENGTH(words); i++) {
        const Text line = text_of(
            "%-*s %s%s", larger((int)names[1].length, (int)sizeof "right"),
            why->idea == THEOREM ? names[i].chars : words[i], why->idea == THEOREM ? "= " : "",
            why->idea == THEOREM ? GROUPED(values[i]) : sums(values[i]).chars);
        area_text(area, 0, list_end + 1 + i, roles[i],
                  (int)line.length <= area.width ? line.chars : GROUPED(values[i]));
    }
}

static int number_width(const Why *why) {
    return larger((int)text_grouped(pushes_by(why, 1)).length, (int)strlen("pushes"));
}

static int table_width(const Why *why) {
    return (int)strlen(" t") + 2 * (GAP + number_width(why)) + GAP + (int)strlen("loops");
}

/* Where the numbers are too long, they show as shares of Algorithm 1's pushes. */
static Text table_entry(const Why *why, uint64_t count, bool as_share) {
    return as_share ? text_of("%.2f%%", 100 * (double)count / (double)pushes_by(why, 1))
                    : text_grouped(count);
}

static bool shows_shares(Area area, const Why *why) {
    return table_width(why) > area.width;
}

static int column_width(Area area, const Why *why) {
    return GAP + (shows_shares(area, why) ? (int)strlen("100.00%") : number_width(why));
}

static void draw_ratio(Area row, const Why *why, uint64_t index) {
    const int ratio = (int)index + 1;
    const bool shares = shows_shares(row, why);
    const int width = column_width(row, why);
    const uint64_t pushed = pushes_by(why, ratio);
    const Text saved =
        ratio > 1 ? table_entry(why, pushes_by(why, ratio - 1) - pushed, shares) : (Text){0};
    area_text(row, 0, 0, ratio == why->ratio ? ROLE_SELECTED : ROLE_PLAIN,
              text_of("%c%d%*s%*s%7d", ratio == why->ratio ? '>' : ' ', ratio, width,
                      table_entry(why, pushed, shares).chars, width, saved.chars, ratio - 1)
                  .chars);
}

static void draw_table(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    const int width = column_width(area, why);
    why_list(area, why, text_of(" t%*s%*s  loops", width, "pushes", width, "saved").chars,
             LARGEST_RATIO, (uint64_t)why->ratio - 1, draw_ratio);
}

static void legend(const Why *why, Legend *legend) {
    legend_add(legend, SAMPLE_NODE, MARK_PUSHED, "●",
               text_of("pushed: %s", notation_test(why->ratio).chars).chars);
    legend_add(legend, SAMPLE_NODE, MARK_SAVED, "○",
               text_of("saved: pushed if %s", notation_test(why->ratio - 1).chars).chars);
    legend_add(legend, SAMPLE_NODE, MARK_STACKED, "[ ]", "its x is kept");
    why_legend_of_sides(legend, why->idea == PAIRS ? "names the sum" : "the fork");
}

static int side_width(const Why *why) {
    return larger(label_width(why) + why_sum_width(why->n), table_width(why));
}

static const Idea ideas[IDEAS] = {
    [RULE] = {.say = say_rule, .marks = mark_dots, .side = draw_pairs},
    [PAIRS] = {.say = say_pair, .frames = pushes, .marks = mark_path, .side = draw_pairs},
    [BACKWARDS] = {.say = say_backwards,
                   .frames = why_if_it_forks,
                   .marks = mark_dots,
                   .side = draw_every_sum,
                   .needs_side = true},
    [COUNT] = {.say = say_count, .marks = mark_dots, .side = draw_pairs, .needs_side = true},
    [FORK] = {.say = say_fork, .frames = if_it_pushes, .marks = mark_sides, .side = draw_ways},
    [THEOREM] = {.say = say_theorem,
                 .frames = if_it_pushes,
                 .marks = mark_sides,
                 .side = draw_ways},
    [LOOPS] = {.say = say_loops, .marks = mark_dots, .side = draw_table},
    [SAVED] = {.say = say_saved, .marks = mark_dots, .side = draw_table, .needs_side = true},
};

const Topic topic_pushes = {
    .name = "pushes",
    .has_ratio = true,
    .ask = question,
    .idea_count = IDEAS,
    .ideas = ideas,
    .list = PAIRS,
    .fork = FORK,
    .item_of = item_of,
    .subject = subject,
    .legend = legend,
    .side_width = side_width,
    .halves = {{.idea = COUNT,
                .draw = draw_all_pairs,
                .with_tree = true,
                .said = SAID(RULE) | SAID(BACKWARDS) | SAID(COUNT) | SAID(FORK) | SAID(THEOREM)},
               {.idea = SAVED, .draw = draw_table, .said = SAID(LOOPS) | SAID(SAVED)}},
};
