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
    return !(child->marks & MARK_UNLINKED);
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
    Fork fork = {origin.y + 2 * parent->level + 1, middle, middle, middle};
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

/* Where a child's edge leaves the fork. `heavy` is the child on the path, or NULL. */
static void draw_corner(Area area, Fork fork, const FigureNode *child, const FigureNode *heavy,
                        Point origin) {
    const int x = origin.x + child->column;
    if (child == heavy) {
        area_text(area, x, fork.y, child->edge, heavy_corner(fork, x));
    } else if (heavy && (child->column < heavy->column) != (x < fork.middle)) {
        area_text(area, x, fork.y, heavy->edge, "┯");
    } else if (is_linked(child)) {
        area_text(area, x, fork.y, child->edge, light_corner(fork, x));
    }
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
        heavy = child->marks & MARK_PATH ? child : heavy;
        child_below = child_below || (x == fork.middle && is_linked(child));
    }
    const int heavy_x = heavy ? origin.x + heavy->column : fork.middle;
    if (heavy) {
        draw_arm(area, fork, heavy_x, heavy->edge, true);
    }
    for (int i = parent->first_child; i != NO_NODE; i = figure->nodes[i].next_sibling) {
        draw_corner(area, fork, &figure->nodes[i], heavy, origin);
    }
    if (parent->marks & MARK_PUSHED) {
        area_text(area, fork.middle, fork.y,
                  parent->marks & MARK_STACKED ? ROLE_STACK : ROLE_PUSHED, "●");
    } else {
        area_text(area, fork.middle, fork.y, (heavy ? heavy : parent + 1)->edge,
                  junction(fork, child_below, heavy_x, heavy != NULL));
    }
}

static void draw_under(Area area, const Figure *figure, const FigureNode *node, Point origin) {
    const int y = origin.y + 2 * node->level + 1;
    char stub[LABEL_CHARS];
    if (y < 0 || y >= area.height) {
        return;
    }
    if (node->first_child != NO_NODE) {
        draw_fork(area, figure, node, origin);
    } else if (node->folded) {
        const int width = figure_stub_text(node, stub);
        area_text(area, origin.x + node->column - width / 2, y,
                  node->marks & MARK_VISITED ? ROLE_VISITED : ROLE_PLAIN, stub);
    } else if (node->marks & MARK_VISITED) {
        area_text(area, origin.x + node->column, y, ROLE_VISITED, "✓");
    }
}

static void draw_sibling_link(Area area, const Figure *figure, const FigureNode *node,
                              Point origin) {
    const Rect from = tidy_label_rect(node);
    const Rect to = tidy_label_rect(&figure->nodes[node->next_sibling]);
    const int start = from.x + from.width + (to.x - from.x - from.width > 3 ? 1 : 0);
    const int tip =
        area_repeat(area, origin.x + start, origin.y + from.y, to.x - 2 - start, ROLE_DIRECT, "─");
    area_text(area, tip, origin.y + from.y, ROLE_DIRECT, "▸");
}

static void draw_label(Area area, const FigureNode *node, Point origin) {
    const Rect place = tidy_label_rect(node);
    const char *brackets = marks_brackets(node->marks);
    const Role role = marks_role(node->marks);
    char label[LABEL_CHARS];
    /* Cut by the edge, "12,3" would read as another node. */
    if (origin.x + place.x < 0 || origin.x + place.x + place.width > area.width) {
        return;
    }
    figure_label(node, label);
    area_text(area, origin.x + place.x - (brackets ? 1 : 0), origin.y + place.y, role,
              brackets ? text_of("%c%s%c", brackets[0], label, brackets[1]).chars : label);
}

void figure_draw(Area area, const Figure *figure, Point origin) {
    for (int i = 0; i < figure->count; i++) {
        const FigureNode *node = &figure->nodes[i];
        draw_under(area, figure, node, origin);
        if (node->marks & MARK_SIBLING) {
            draw_sibling_link(area, figure, node, origin);
        }
        draw_label(area, node, origin);
    }
}
