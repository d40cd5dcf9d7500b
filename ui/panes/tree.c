#include "ui/panes/tree.h"

#include "tree/count.h"
#include "ui/figure/draw.h"
#include "ui/figure/node_row.h"
#include "ui/figure/tidy.h"

enum { FOLLOW_MARGIN = 5, PATH_HEADING = 6, WIDTH_FOR_LONG_SIGN = 41 };

static bool fits(const Figure *figure, Rect rect) {
    return figure->width <= rect.width && figure->height <= rect.height;
}

void pane_tree_build(Scene *scene, Rect rect) {
    const Viewer *viewer = scene->viewer;
    const Cut cut =
        viewer->view.unfolded ? scene_whole(scene) : scene_page(scene, rect.width, rect.height);
    figure_build(&scene->figure, &cut, &viewer->folds, scene_stop(scene));
    scene->whole = cut.last == UINT64_MAX && fits(&scene->figure, rect);
}

static void add_hits(Frame *frame, const Scene *scene) {
    for (int i = 0; i < scene->figure.count; i++) {
        const FigureNode *node = &scene->figure.nodes[i];
        if (node->marks & MARK_HIDDEN) {
            continue;
        }
        Rect rect = tidy_label_rect(&scene->figure, node);
        rect.x += scene->origin.x;
        rect.y += scene->origin.y;
        rect.height = node->folded ? 2 : 1;
        frame_add_hit(frame, scene->view, rect, node->folded ? HIT_STUB : HIT_NODE,
                      node_id(node->node));
        if (node->first_child != NO_NODE) {
            rect.y++;
            frame_add_hit(frame, scene->view, rect, HIT_FORK, node_id(node->node));
        }
    }
}

/*
 * Returns the figure's offset along one axis. The figure is cut into tiles a little smaller than
 * the pane, and the tile that holds the target is shown. The view then depends on the node alone,
 * and seldom moves.
 */
static int follow(int target, int extent, int room, int margin, int *least, int *most) {
    if (extent <= room) {
        return 0;
    }
    const int tile = larger(room - 2 * margin, 1);
    const int start = clamped((target - margin) / tile * tile, 0, extent - room);
    *least = -start;
    *most = extent - room - start;
    return -start;
}

static void draw_off_screen(Area signs, const Scene *scene) {
    const Figure *figure = &scene->figure;
    const Rect view = scene->view;
    const Point origin = scene->origin;
    int left = 0;
    int right = 0;
    int above = 0;
    int below = 0;
    for (int i = 0; i < figure->count; i++) {
        const int x = origin.x + figure->nodes[i].column;
        const int y = origin.y + figure->pitch * figure->nodes[i].level;
        if (x < 0) {
            left++;
        } else if (x >= view.width) {
            right++;
        } else if (y < 0) {
            above++;
        } else if (y >= view.height) {
            below++;
        }
    }
    const int counts[] = {left, above, below, right};
    static const char *const arrows[] = {"←", "↑", "↓", "→"};
    int x = area_text(signs, 1, 0, ROLE_FAINT,
                      signs.width >= WIDTH_FOR_LONG_SIGN ? "Nodes off screen:" : "Off:");
    for (int i = 0; i < LENGTH(counts); i++) {
        if (counts[i] > 0) {
            x = area_text(
                signs, x, 0, ROLE_STRONG,
                text_of(" %s %s", arrows[i], text_grouped((uint64_t)counts[i]).chars).chars);
        }
    }
    static const char keys[] = "HJKL pan";
    if (x + 2 + (int)sizeof keys <= signs.width) {
        area_text(signs, x + 2, 0, ROLE_FAINT, keys);
    }
}

/* Clipping is not counted here: a row of its own says when a figure runs off its pane. */
static void draw_figure(Area area, const Scene *scene) {
    const int clipped = area.canvas->clipped;
    figure_draw(area, &scene->figure, scene->origin);
    area.canvas->clipped = clipped;
}

/* A tree's outline is ragged, so a pan within its bounds could still show no node. */
static void apply_pan(Scene *scene) {
    const Point asked = scene->viewer->pan;
    const Point pan = {clamped(asked.x, scene->pan_least.x, scene->pan_most.x),
                       clamped(asked.y, scene->pan_least.y, scene->pan_most.y)};
    const Point way = scene_way_to_a_node(scene, pan);
    scene->pan = (Point){pan.x + way.x, pan.y + way.y};
    scene->origin.x -= scene->pan.x;
    scene->origin.y -= scene->pan.y;
}

/* Brings the chosen node into view, in a figure that does not fit. */
static void follow_chosen(Scene *scene) {
    enum { ROWS_A_LEVEL = 2 };
    const Figure *figure = &scene->figure;
    const Rect view = scene->view;
    const int chosen = figure_find_chosen(figure);
    const FigureNode *target = &figure->nodes[chosen == NO_NODE ? 0 : chosen];
    const int margin_rows = view.height > 3 * ROWS_A_LEVEL ? ROWS_A_LEVEL : 0;
    scene->origin.x += follow(target->column, figure->width, view.width, FOLLOW_MARGIN,
                              &scene->pan_least.x, &scene->pan_most.x);
    scene->origin.y = follow(ROWS_A_LEVEL * target->level, figure->height + 1, view.height,
                             margin_rows, &scene->pan_least.y, &scene->pan_most.y);
}

static void add_figure(Frame *frame, Rect rect, Scene *scene) {
    scene_place(scene, rect);
    if (!fits(&scene->figure, rect)) {
        scene->view = rect_rows(rect, 0, rect.height - 1);
        follow_chosen(scene);
        apply_pan(scene);
        frame_add_pane(frame, rect_rows(rect, scene->view.height, 1), draw_off_screen, scene);
    }
    frame_add_pane(frame, scene->view, draw_figure, scene);
    add_hits(frame, scene);
}

static void draw_path(Area area, const Scene *scene) {
    NodeRow row;
    scene_path_above(scene, &row);
    const Area room = area_part(area, PATH_HEADING, 0, area.width, 1);
    area_text(area, 0, 0, ROLE_PLAIN, "Path");
    node_row_fit(&row, room.width, area.canvas->ascii);
    node_row_draw(room, &row);
}

/* The row between the path and the figure: the leaves that lie outside it on either side. */
static void draw_outside(Area area, const Scene *scene) {
    const Figure *figure = &scene->figure;
    const Node top = figure->nodes[0].node;
    const uint64_t after =
        count_partitions(figure->n) - top.leaves_before - node_leaves(top, figure->tree);
    const int stem = scene->origin.x + figure->nodes[0].column;
    const Text left = text_count(top.leaves_before, "leaf before", "leaves before");
    const Text right = text_count(after, "leaf after", "leaves after");
    int left_end = 0;
    if (top.leaves_before > 0) {
        left_end = area_text(area, 1, 0, ROLE_FAINT, left.chars);
    }
    const int right_start = area.width - 1 - (after > 0 ? area_measure(area, right.chars) : 0);
    if (after > 0 && right_start > left_end) {
        area_text(area, right_start, 0, ROLE_PLAIN, right.chars);
    }
    if (figure->width <= area.width && stem > left_end && stem < right_start - 1) {
        area_text(area, stem, 0, ROLE_STRONG, "┃");
    }
}

void pane_figure_add(Frame *frame, Rect rect, Scene *scene) {
    NodeRow above;
    scene_path_above(scene, &above);
    if (above.count > 0) {
        const int rows = pager_path_rows(rect.height);
        frame_add_pane(frame, rect_inset(rect_rows(rect, 0, 1)), draw_path, scene);
        frame_add_pane(frame, rect_rows(rect, 1, rows - 1), draw_outside, scene);
        rect = rect_rows(rect, rows, rect.height);
    }
    add_figure(frame, rect, scene);
}

void pane_tree_add(Frame *frame, Rect rect, Scene *scene) {
    const Viewer *viewer = scene->viewer;
    Figure *figure = &scene->figure;
    pane_tree_build(scene, rect);
    scene_mark(scene);
    const int picked = viewer->picking ? figure_find(figure, viewer->picked) : NO_NODE;
    if (picked != NO_NODE) {
        figure->nodes[picked].marks |= MARK_PICKED;
    }
    scene->legend = legend_of_run(figure, !scene->hides_algorithm);
    pane_figure_add(frame, rect, scene);
}
