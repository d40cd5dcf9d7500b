#include "ui/pane_tree.h"

#include "tree/census.h"
#include "ui/figure_draw.h"
#include "ui/layout.h"
#include "ui/marks.h"
#include "ui/strip.h"

enum { FOLLOW_MARGIN = 5, PATH_HEADING = 6 };

void pane_tree_prepare(TreePane *pane, const Viewer *viewer, const Machine *machine, int width,
                       int height) {
    Figure *figure = &pane->figure;
    const FoldPane room = {machine_n(machine), viewer->view.tree, width, height};
    const uint64_t stop = machine_stop(machine);
    const Cut cut = viewer->view.unfolded ? cut_whole(room.n, room.tree)
                                          : fold_page(&pane->pager, figure, room, stop);
    figure_build(figure, &cut, &viewer->folds, stop);
    pane->whole = cut.last == UINT64_MAX && figure->width <= width && figure->height <= height;
    if (pane->whole) {
        layout_spread(figure, 1, width);
    }
    marks_apply(figure, machine);
    if (viewer->view.mode == MODE_QUIZ) {
        quiz_conceal_figure(&viewer->quiz, figure);
    }
    const int picked = viewer->picking ? figure_find(figure, viewer->picked) : NO_NODE;
    if (picked != NO_NODE) {
        figure->nodes[picked].marks |= MARK_PICKED;
    }
}

Point pane_tree_origin(const Figure *figure, Area area) {
    const bool from_root =
        figure->nodes[0].node.leaves_before == 0 && figure->nodes[0].node.depth <= 1;
    const int spare = from_root && !figure_has_stub(figure) ? area.height - figure->height - 2 : 0;
    return (Point){(area.width - figure->width) / 2, larger(0, spare / 3)};
}

void pane_figure_place(Frame *frame, Area area, const Figure *figure, Point origin) {
    figure_draw(area, figure, origin);
    for (int i = 0; i < figure->count; i++) {
        const FigureNode *node = &figure->nodes[i];
        Rect rect = layout_label(node);
        rect.x += origin.x;
        rect.y += origin.y;
        rect.height = node->folded ? 2 : 1;
        frame_add_hit(frame, area, rect, node->folded ? HIT_STUB : HIT_NODE, node_id(node->node));
        if (node->first_child != NO_NODE) {
            rect.y++;
            frame_add_hit(frame, area, rect, HIT_FORK, node_id(node->node));
        }
    }
}

/*
 * The offset along one axis. The figure is cut into tiles a little smaller than the pane, and the
 * tile that holds the target is shown: the view then depends on the node alone, and seldom moves.
 */
static int follow(int target, int extent, int room, int margin, int pan, int *least, int *most) {
    if (extent <= room) {
        return 0;
    }
    const int tile = larger(room - 2 * margin, 1);
    const int start = clamped((target - margin) / tile * tile, 0, extent - room);
    *least = -start;
    *most = extent - room - start;
    return -start - clamped(pan, *least, *most);
}

static void draw_off_screen(Area signs, Area view, const Figure *figure, Point origin) {
    int left = 0;
    int right = 0;
    int above = 0;
    int below = 0;
    for (int i = 0; i < figure->count; i++) {
        const int x = origin.x + figure->nodes[i].column;
        const int y = origin.y + 2 * figure->nodes[i].level;
        if (x < 0 || x >= view.width) {
            ++*(x < 0 ? &left : &right);
        } else if (y < 0 || y >= view.height) {
            ++*(y < 0 ? &above : &below);
        }
    }
    const int counts[] = {left, above, below, right};
    static const char *const arrows[] = {"←", "↑", "↓", "→"};
    int x = area_text(signs, 1, 0, ROLE_FAINT, signs.width > 40 ? "Nodes off screen:" : "Off:");
    for (int i = 0; i < LENGTH(counts); i++) {
        if (counts[i] > 0) {
            x = area_text(signs, x, 0, ROLE_STRONG, text_of(" %s %d", arrows[i], counts[i]).chars);
        }
    }
    static const char keys[] = "HJKL pan";
    if (x + 2 + (int)sizeof keys <= signs.width) {
        area_text(signs, x + 2, 0, ROLE_FAINT, keys);
    }
}

void pane_figure_draw(Frame *frame, Area area, const Figure *figure, Point pan) {
    if (figure->width <= area.width && figure->height <= area.height) {
        pane_figure_place(frame, area, figure, pane_tree_origin(figure, area));
        return;
    }
    const Area view = area_rows(area, 0, area.height - 1);
    int followed = figure_find_marked(figure, MARK_PICKED);
    followed = followed == NO_NODE ? figure_find_marked(figure, MARK_CURRENT) : followed;
    const FigureNode *target = &figure->nodes[larger(followed, 0)];
    Point origin = {follow(target->column, figure->width, view.width, FOLLOW_MARGIN, pan.x,
                           &frame->pan_least.x, &frame->pan_most.x),
                    follow(2 * target->level, figure->height + 1, view.height,
                           view.height > 6 ? 2 : 0, pan.y, &frame->pan_least.y,
                           &frame->pan_most.y)};
    origin.x += larger(0, (view.width - figure->width) / 2);
    pane_figure_place(frame, view, figure, origin);
    draw_off_screen(area_rows(area, view.height, 1), view, figure, origin);
}

static void draw_path(Area area, const Path *path, const Viewer *viewer, const Machine *machine) {
    unsigned marks[LENGTH(path->nodes)];
    Strip strip;
    marks_of_path(path, viewer->view.tree, machine, marks);
    for (strip.count = 0; strip.count < path->length - 1; strip.count++) {
        const Node node = path->nodes[strip.count];
        const unsigned shown = viewer->view.mode == MODE_QUIZ
                                   ? quiz_conceal(&viewer->quiz, node, marks[strip.count])
                                   : marks[strip.count];
        strip.items[strip.count] =
            (StripItem){.label = node.label,
                        .stacked = shown & MARK_STACKED,
                        .alone = strip.count == 0 || strip.count == path->length - 2,
                        .role = marks_role(shown)};
    }
    const Area room = area_part(area, PATH_HEADING, 0, area.width, 1);
    area_text(area, 0, 0, ROLE_PLAIN, "Path");
    strip_fit(&strip, room.width, area.canvas->ascii);
    strip_draw_nodes(room, &strip);
}

/* The row between the path and the figure: the leaves that lie outside it on either side. */
static void draw_outside(Area area, const Figure *figure) {
    const Node top = figure->nodes[0].node;
    const uint64_t after =
        census_partitions(figure->n) - top.leaves_before - node_leaves(top, figure->tree);
    const int stem = (area.width - figure->width) / 2 + figure->nodes[0].column;
    const Text left = text_of("← %s", text_count(top.leaves_before, "leaf", "leaves").chars);
    const Text right = text_of("%s →", text_count(after, "leaf", "leaves").chars);
    const int left_end =
        top.leaves_before > 0 ? area_text(area, 1, 0, ROLE_VISITED, left.chars) : 0;
    const int right_start = area.width - 1 - (after > 0 ? area_measure(area, right.chars) : 0);
    if (after > 0 && right_start > left_end) {
        area_text(area, right_start, 0, ROLE_PLAIN, right.chars);
    }
    if (figure->width <= area.width && stem > left_end && stem < right_start - 1) {
        area_text(area, stem, 0, ROLE_STRONG, "┃");
    }
}

void pane_tree_draw(Frame *frame, Area area, const TreePane *pane, const Viewer *viewer,
                    const Machine *machine) {
    const Figure *figure = &pane->figure;
    Path path;
    path_to_stop(&path, figure->n, figure->tree, node_arrival(figure->nodes[0].node));
    if (path.length > 1) {
        const int rows = fold_path_rows(area.height);
        draw_path(area_inset(area), &path, viewer, machine);
        draw_outside(area_rows(area, 1, rows - 1), figure);
        area = area_rows(area, rows, area.height);
    }
    pane_figure_draw(frame, area, figure, viewer->pan);
}
