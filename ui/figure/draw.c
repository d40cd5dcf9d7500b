#include "ui/figure/draw.h"

#include <stdlib.h>

#include "ui/base/text.h"
#include "ui/figure/marks.h"
#include "ui/figure/tidy.h"

/* A parent's row of edges, in the area's columns. */
typedef struct {
    int y;
    int left, middle, right;
} Fork;

static bool is_linked(const FigureNode *child) {
    return !(child->marks & (MARK_UNLINKED | MARK_HIDDEN));
}

static const char *light_corner(Fork fork, int x) {
    if (x == fork.left) {
        return "┌";
    }
    return x == fork.right ? "┐" : "┬";
}

static const char *heavy_corner(Fork fork, int x) {
    if (x < fork.middle) {
        return x == fork.left ? "┏" : "┲";
    }
    return x == fork.right ? "┓" : "┱";
}

static const char *junction(Fork fork, bool child_below, int heavy_x, bool heavy) {
    if (fork.left == fork.right) {
        return heavy ? "┃" : "│";
    }
    if (fork.middle == fork.right) {
        return "┘";
    }
    if (child_below) {
        return heavy && heavy_x == fork.middle ? "╂" : "┼";
    }
    if (!heavy) {
        return "┴";
    }
    return heavy_x < fork.middle ? "┹" : "┺";
}

static Fork fork_of(const Figure *figure, const FigureNode *parent, Point origin) {
    const int middle = origin.x + parent->column;
    Fork fork = {origin.y + figure->pitch * parent->level + 1, middle, middle, middle};
    for (int i = parent->first_child; i != NO_NODE; i = figure->nodes[i].next_sibling) {
        if (is_linked(&figure->nodes[i])) {
            fork.left = smaller(fork.left, origin.x + figure->nodes[i].column);
            fork.right = larger(fork.right, origin.x + figure->nodes[i].column);
        }
    }
    return fork;
}

static void draw_arm(Area area, Fork fork, int x, Role role, bool heavy) {
    area_repeat(area, smaller(x, fork.middle) + 1, fork.y, abs(x - fork.middle) - 1, role,
                heavy ? "━" : "─");
}

/* Draws where a child's edge leaves the fork. `heavy` is the child on the path, or NULL. */
static void draw_corner(Area area, Fork fork, const FigureNode *child, const FigureNode *heavy,
                        Point origin) {
    const int x = origin.x + child->column;
    if (child->marks & MARK_HIDDEN) {
        return;
    }
    const bool is_under_heavy_arm =
        heavy && (x < fork.middle ? heavy->column <= child->column : child->column < heavy->column);
    if (child == heavy) {
        area_text(area, x, fork.y, child->edge, heavy_corner(fork, x));
    } else if (is_under_heavy_arm) {
        area_text(area, x, fork.y, heavy->edge, "┯");
    } else if (is_linked(child)) {
        area_text(area, x, fork.y, child->edge, light_corner(fork, x));
    }
}

static void draw_dot(Area area, int x, int y, unsigned marks) {
    area_text(area, x, y, marks & MARK_PUSHED ? ROLE_STACK : ROLE_DIRECT, marks_dot(marks));
}

static void draw_fork(Area area, const Figure *figure, const FigureNode *parent, Point origin) {
    const Fork fork = fork_of(figure, parent, origin);
    const FigureNode *heavy = NULL;
    bool child_below = false;
    for (int i = parent->first_child; i != NO_NODE; i = figure->nodes[i].next_sibling) {
        const FigureNode *child = &figure->nodes[i];
        const int x = origin.x + child->column;
        if (is_linked(child) && (x == fork.left || x == fork.right)) {
            draw_arm(area, fork, x, child->marks & MARK_PATH ? ROLE_FAINT : child->edge, false);
        }
        if (child->marks & MARK_PATH) {
            heavy = child;
        }
        if (x == fork.middle && is_linked(child)) {
            child_below = true;
        }
    }
    const int heavy_x = heavy ? origin.x + heavy->column : fork.middle;
    if (heavy) {
        draw_arm(area, fork, heavy_x, heavy->edge, true);
    }
    for (int i = parent->first_child; i != NO_NODE; i = figure->nodes[i].next_sibling) {
        draw_corner(area, fork, &figure->nodes[i], heavy, origin);
    }
    if (*marks_dot(parent->marks)) {
        draw_dot(area, fork.middle, fork.y, parent->marks);
    } else {
        const Role role = heavy ? heavy->edge : figure->nodes[parent->first_child].edge;
        area_text(area, fork.middle, fork.y, role,
                  junction(fork, child_below, heavy_x, heavy != NULL));
    }
}

/* In a spread figure an edge goes on down to its node, with the part that it keeps beside it. */
static void draw_stem(Area area, const Figure *figure, const FigureNode *node, Point origin) {
    const bool on_path = node->marks & MARK_PATH;
    const Point at = {origin.x + node->column, origin.y + figure->pitch * node->level};
    for (int up = 1; up < figure->pitch - 1; up++) {
        area_text(area, at.x, at.y - up, node->edge, on_path ? "┃" : "│");
    }
    const FigureNode *giver = figure->tree == TREE_ORDERED ? node : &figure->nodes[node->parent];
    if (on_path && giver->marks & MARK_PART) {
        const Text part = text_of("%d", giver->node.label.x);
        const int x = at.x - 1 - (int)part.length;
        if (x >= 0) {
            area_text(area, x, at.y - (figure->pitch - 1) / 2, node->edge, part.chars);
        }
    }
}

/* A dot goes inside the stub, "/●7\", which grows into the blank on its left so that no node moves.
 */
static void draw_stub(Area area, const Figure *figure, const FigureNode *node, Point at) {
    char stub[LABEL_CHARS];
    const int width = figure_stub_text(figure, node, stub);
    const int inside = at.x - width / 2 + 1;
    const int start = inside - 1 - area_measure(area, marks_dot(node->marks));
    const Role role = node->marks & MARK_VISITED ? ROLE_FAINT : ROLE_PLAIN;
    if (start >= 0 && inside + width - 1 <= area.width) {
        area_text(area, start, at.y, role, "/");
        draw_dot(area, start + 1, at.y, node->marks);
        area_text(area, inside, at.y, role, stub + 1);
    } else {
        /* A number that the edge cut would read as another. */
        draw_dot(area, at.x, at.y, node->marks);
    }
}

static void draw_under(Area area, const Figure *figure, const FigureNode *node, Point origin) {
    const int y = origin.y + figure->pitch * node->level + 1;
    if (y < 0 || y >= area.height) {
        return;
    }
    if (node->first_child != NO_NODE) {
        if (!(figure->nodes[node->first_child].marks & MARK_HIDDEN)) {
            draw_fork(area, figure, node, origin);
        }
    } else if (node->folded) {
        draw_stub(area, figure, node, (Point){origin.x + node->column, y});
    } else if (node->marks & MARK_VISITED) {
        area_text(area, origin.x + node->column, y,
                  node->marks & MARK_CURRENT ? ROLE_STRONG : ROLE_FAINT, "✓");
    }
}

/* The shaft is heavy, because a light one would be "-->" in ASCII, which ends an HTML comment. */
static void draw_sibling_link(Area area, const Figure *figure, const FigureNode *node,
                              Point origin) {
    enum { SHORTEST_ARROW = 2 };
    const FigureNode *next = &figure->nodes[node->next_sibling];
    const Rect from = tidy_label_rect(figure, node);
    int start = from.x + from.width;
    int end = tidy_label_rect(figure, next).x;
    /* The arrow keeps a cell from each label if it can, and else gives way only to a bracket. */
    const bool roomy = end - start >= SHORTEST_ARROW + 2;
    start += roomy || node->marks & MARK_PICKED ? 1 : 0;
    end -= roomy || (next->marks & MARK_PICKED && end - start > 1) ? 1 : 0;
    const int y = origin.y + from.y;
    area_repeat(area, origin.x + start, y, end - 1 - start, ROLE_DIRECT, "━");
    area_text(area, origin.x + end - 1, y, ROLE_DIRECT, "▸");
}

static void draw_word(Area area, const Figure *figure, const FigureNode *node, Point origin) {
    const Rect place = tidy_word_rect(figure, node);
    Point at = {origin.x + place.x, origin.y + place.y};
    const bool gives_way_to_a_fork = !area_is_blank(area, at.x + place.width - 1, at.y);
    at.x -= gives_way_to_a_fork ? 1 : 0;
    /* Between crowded labels, one word would run into the next. */
    const bool is_crowded = figure->spacing.gap == 1 || gives_way_to_a_fork;
    const bool is_clear = !is_crowded || area_is_blank(area, at.x - 1, at.y);
    if (place.width > 0 && at.x >= 0 && at.x + place.width <= area.width && is_clear &&
        area_is_blank(area, at.x, at.y) && area_is_blank(area, at.x + place.width - 1, at.y)) {
        area_text(area, at.x, at.y, node_is_leaf(node->node) ? ROLE_FAINT : ROLE_STRONG,
                  node->word);
    }
}

/* Returns an empty place for a label that the edge would cut: "12,3" would read as another node. */
static Rect label_place(Area area, const Figure *figure, const FigureNode *node, Point origin) {
    Rect place = tidy_label_rect(figure, node);
    place.x += origin.x;
    place.y += origin.y;
    return place.x < 0 || place.x + place.width > area.width ? (Rect){0} : place;
}

/* Brackets are left out where a neighbour's has taken the only blank. The colour stays. */
static void draw_brackets(Area area, Rect place, unsigned marks) {
    const char *brackets = marks_brackets(marks);
    const int end = place.x + place.width;
    if (place.width > 0 && area_is_blank(area, place.x - 1, place.y) &&
        area_is_blank(area, end, place.y)) {
        const char opening[] = {brackets[0], '\0'};
        const char closing[] = {brackets[1], '\0'};
        area_text(area, place.x - 1, place.y, marks_role(marks), opening);
        area_text(area, end, place.y, marks_role(marks), closing);
    }
}

/* Draws the brackets of the picked nodes, or with `picked` false, of all the other nodes. */
static void draw_all_brackets(Area area, const Figure *figure, Point origin, bool picked) {
    for (const FigureNode *node = figure->nodes; node < figure->nodes + figure->count; node++) {
        const bool is_picked = node->marks & MARK_PICKED;
        if (is_picked == picked && marks_brackets(node->marks)) {
            draw_brackets(area, label_place(area, figure, node, origin), node->marks);
        }
    }
}

void figure_draw(Area area, const Figure *figure, Point origin) {
    const FigureNode *const end = figure->nodes + figure->count;
    for (const FigureNode *node = figure->nodes; node < end; node++) {
        const Rect place = label_place(area, figure, node, origin);
        char label[LABEL_CHARS];
        if (node->marks & MARK_HIDDEN) {
            continue;
        }
        if (place.width > 0) {
            figure_label(node, label);
            area_text(area, place.x, place.y, marks_role(node->marks), label);
        }
        draw_under(area, figure, node, origin);
        if (figure->pitch > TIDY_TIGHT_PITCH && node->parent != NO_NODE && is_linked(node)) {
            draw_stem(area, figure, node, origin);
        }
    }
    /* The picked node goes first, so that where brackets would touch, it keeps its own. */
    draw_all_brackets(area, figure, origin, true);
    draw_all_brackets(area, figure, origin, false);
    for (const FigureNode *node = figure->nodes; node < end; node++) {
        if (node->marks & MARK_SIBLING) {
            draw_sibling_link(area, figure, node, origin);
        }
        draw_word(area, figure, node, origin);
    }
}
