#include "ui/export/vector.h"

#include <stdlib.h>

#include "ui/figure/tidy.h"

enum {
    CELL = 11,
    LEVEL = 58,
    RADIUS = 18,
    MARGIN = 20,
    LINE = 21,
    TYPE_SIZE = 14,
    LETTER = 8, /* a generous guess at the width of one character of running text */
    LEAST_WIDTH = 620,
    BLUE = 0x0B5CAD,
    PALE_BLUE = 0xDCEBFA,
    ORANGE = 0xC75200,
    GREY = 0x707070,
    PALE_GREY = 0xD8D8D8,
};

typedef struct {
    const Pen *pen;
    FILE *out;
    int width;
    int y;
} Page;

static void polygon(const Page *page, const Point *points, int count, Paint paint) {
    if (page->pen) {
        page->pen->polygon(page->out, points, count, paint);
    }
}

static void ellipse(const Page *page, Point centre, Point radii, Paint paint) {
    if (page->pen) {
        page->pen->ellipse(page->out, centre, radii, paint);
    }
}

static void print(const Page *page, Point at, Type type, const char *text) {
    if (page->pen) {
        page->pen->text(page->out, at, type, text);
    }
}

Paint vector_node_paint(unsigned marks) {
    Paint paint = {marks & MARK_VISITED ? PALE_GREY : WHITE, BLACK, 1};
    if (marks & MARK_STACKED) {
        paint = (Paint){PALE_BLUE, BLUE, 3};
    } else if (marks & MARK_PART) {
        paint = (Paint){paint.fill, ORANGE, 3};
    }
    paint.fill = marks & (MARK_CURRENT | MARK_PICKED) ? BLACK : paint.fill;
    return paint;
}

Paint vector_edge_paint(Role role, unsigned marks) {
    Paint paint = {NO_PAINT, marks & MARK_PATH ? BLACK : GREY, marks & MARK_PATH ? 4 : 1};
    if (role == ROLE_STACK) {
        paint = (Paint){NO_PAINT, BLUE, 4};
    } else if (role == ROLE_DIRECT) {
        /* Off the path this is a sibling link, and its weight tells it from a first child's. */
        paint = (Paint){NO_PAINT, ORANGE, marks & MARK_PATH ? 4 : 2};
    }
    return paint;
}

static void draw_shape(const Page *page, Point at, Point radii, unsigned marks) {
    const Paint paint = vector_node_paint(marks);
    if (marks & MARK_STACKED) {
        const Point corners[] = {{at.x - radii.x, at.y - radii.y},
                                 {at.x + radii.x, at.y - radii.y},
                                 {at.x + radii.x, at.y + radii.y},
                                 {at.x - radii.x, at.y + radii.y}};
        polygon(page, corners, LENGTH(corners), paint);
    } else {
        ellipse(page, at, radii, paint);
    }
    if (marks & MARK_PUSHED) {
        const int dot = radii.y / 4 + 2;
        ellipse(page, (Point){at.x, at.y + radii.y}, (Point){dot, dot}, (Paint){BLACK, WHITE, 1});
    }
}

static void draw_triangle(const Page *page, Point apex, int half, int height, unsigned marks) {
    const Point corners[] = {
        apex, {apex.x + half, apex.y + height}, {apex.x - half, apex.y + height}};
    polygon(page, corners, LENGTH(corners), vector_node_paint(marks & MARK_VISITED));
}

static Point centre_of(const FigureNode *node, Point origin) {
    const Rect label = tidy_label_rect(node);
    return (Point){origin.x + (2 * label.x + label.width) * CELL / 2,
                   origin.y + node->level * LEVEL};
}

static int radius_of(const FigureNode *node) {
    return (tidy_label_rect(node).width * CELL + 4) / 2;
}

static void draw_links(const Page *page, const Figure *figure, const FigureNode *node,
                       Point origin) {
    const Point at = centre_of(node, origin);
    if (node->parent != NO_NODE && !(node->marks & MARK_UNLINKED)) {
        const Point from = centre_of(&figure->nodes[node->parent], origin);
        /* A shallow edge to the middle of a node would run behind that node's siblings. */
        const Point to = {at.x, at.y - (abs(at.x - from.x) > 2 * LEVEL ? RADIUS : 0)};
        polygon(page, (Point[]){from, to}, 2, vector_edge_paint(node->edge, node->marks));
    }
    if (node->marks & MARK_SIBLING) {
        const FigureNode *next = &figure->nodes[node->next_sibling];
        const Point tip = {centre_of(next, origin).x - radius_of(next) - 1, at.y};
        polygon(page, (Point[]){at, {tip.x - 4, tip.y}}, 2, vector_edge_paint(ROLE_DIRECT, 0));
        polygon(page, (Point[]){tip, {tip.x - 10, tip.y - 5}, {tip.x - 10, tip.y + 5}}, 3,
                (Paint){ORANGE, NO_PAINT, 0});
    }
}

static void draw_node(const Page *page, const FigureNode *node, Point origin) {
    const Point at = centre_of(node, origin);
    const bool dark = vector_node_paint(node->marks).fill == BLACK;
    char label[LABEL_CHARS];
    if (node->folded) {
        draw_triangle(page, (Point){at.x, at.y + RADIUS}, 9, 10, node->marks);
        print(page, (Point){at.x, at.y + RADIUS + 22}, (Type){BLACK, 11, false, true},
              text_of("%" PRIu64, node->folded).chars);
    }
    draw_shape(page, at, (Point){radius_of(node), RADIUS}, node->marks);
    figure_label(node, label);
    print(page, (Point){at.x, at.y + 5}, (Type){dark ? WHITE : BLACK, TYPE_SIZE, dark, true},
          label);
}

static void draw_figure(Page *page, const Figure *figure) {
    const Point origin = {(page->width - figure->width * CELL) / 2, page->y + MARGIN + RADIUS / 2};
    for (int i = 0; i < figure->count; i++) {
        draw_links(page, figure, &figure->nodes[i], origin);
    }
    for (int i = 0; i < figure->count; i++) {
        draw_node(page, &figure->nodes[i], origin);
    }
    page->y = origin.y + (figure->height - 1) * LEVEL / 2 + RADIUS + MARGIN / 2;
}

static void draw_paragraph(Page *page, const char *text, bool bold) {
    while (*text) {
        const Text line = text_wrap(&text, (page->width - 2 * MARGIN) / (LETTER + bold), false);
        page->y += LINE;
        print(page, (Point){MARGIN, page->y - 5}, (Type){BLACK, TYPE_SIZE, bold, false},
              line.chars);
    }
}

static void draw_legend(Page *page, const Legend *legend) {
    for (int i = 0, x = page->width; i < legend->count; i++) {
        const LegendEntry *entry = &legend->entries[i];
        const int width = 3 * CELL + LETTER * text_width(entry->meaning, false);
        if (x + width > page->width - MARGIN) {
            x = MARGIN;
            page->y += LINE + 6;
        }
        const Point at = {x + 8, page->y - 16};
        if (entry->kind == SAMPLE_NODE) {
            draw_shape(page, at, (Point){8, 8}, entry->marks);
        } else if (entry->kind == SAMPLE_STUB) {
            draw_triangle(page, (Point){at.x, at.y - 5}, 9, 10, 0);
        } else {
            polygon(page, (Point[]){{x, at.y}, {x + 16, at.y}}, 2,
                    vector_edge_paint(entry->role, entry->marks));
        }
        print(page, (Point){x + 2 * CELL, at.y + 5}, (Type){BLACK, TYPE_SIZE, false, false},
              entry->kind == SAMPLE_STUB ? "leaves folded" : entry->meaning);
        x += width;
    }
}

Point vector_draw(const Snapshot *snapshot, const Pen *pen, FILE *out) {
    const int widest =
        larger(snapshot->panels[0].scene.figure.width, snapshot->panels[1].scene.figure.width);
    Page page = {pen, out, larger(widest * CELL + 2 * MARGIN, LEAST_WIDTH), MARGIN / 2};
    draw_paragraph(&page, snapshot->title.chars, true);
    for (int i = 0; i < snapshot->panel_count; i++) {
        const Panel *panel = &snapshot->panels[i];
        page.y += i * MARGIN;
        draw_paragraph(&page, panel->heading.chars, snapshot->panel_count > 1);
        draw_paragraph(&page, panel->above.chars, false);
        draw_figure(&page, &panel->scene.figure);
        draw_legend(&page, &snapshot->panels[0].scene.legend);
        for (int note = 0; note < panel->note_count; note++) {
            draw_paragraph(&page, panel->notes[note].chars, false);
        }
    }
    draw_paragraph(&page, snapshot->story.chars, false);
    return (Point){page.width, page.y + MARGIN / 2};
}
