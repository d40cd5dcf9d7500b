#include "ui/export/vector.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/unicode.h"
#include "ui/export/vector_cells.h"
#include "ui/figure/marks.h"
#include "ui/figure/tidy.h"

enum {
    CELL = 9,   /* the width of one of the figure's columns */
    LEVEL = 52, /* from one row of nodes to the next */
    TIGHT_LEVEL = 38,
    GUTTER = 30,
    MOST_ROWS_UNDER = 4,
    RADIUS = 15,
    MARGIN = 20,
    BARE_MARGIN = 4,
    LINE = 21,
    TYPE_SIZE = 14,
    BASELINE_DROP = 5, /* from the middle of a line of text to its baseline */
    LETTER = 8,        /* a generous guess at the width of one character of running text */
    LEAST_WIDTH = 560,
    STUB_HALF_WIDTH = 14, /* wide enough to show beside a dot */
    STUB_HEIGHT = 10,
    STUB_TYPE_SIZE = 11,
    STUB_BASELINE = 22, /* of its number, under its apex */
    WORD_HEIGHT = 12,
    ARROW_LENGTH = 10,
    ARROW_HALF_WIDTH = 5,
    SAMPLE_RADIUS = 8,
    SAMPLE_GAP = 6, /* in the legend, between a sample and its meaning */
};

Paint vector_node_paint(unsigned marks) {
    switch (marks_look(marks)) {
    case MARK_PICKED:
        return (Paint){BLACK, BLACK, 1};
    case MARK_CURRENT:
        return (Paint){AMBER, BLACK, 3};
    case MARK_CURRENT | MARK_STACKED:
        return (Paint){BLUE, BLACK, 3};
    case MARK_STACKED:
        return (Paint){BLUE, BLUE, 1};
    case MARK_LEFT:
        return (Paint){WHITE, BLUE, 3};
    case MARK_RIGHT:
    case MARK_PART:
        return (Paint){WHITE, DARK_AMBER, 3};
    case MARK_VISITED:
        return (Paint){PALE_GREY, GREY, 1};
    default:
        return (Paint){WHITE, BLACK, 1};
    }
}

int vector_ink_on(Paint paint) {
    return paint.fill == BLACK || paint.fill == BLUE ? WHITE : BLACK;
}

Paint vector_edge_paint(Role role, unsigned marks) {
    const bool on_path = marks & MARK_PATH;
    if (role == ROLE_STACK) {
        return (Paint){NO_PAINT, BLUE, 4};
    }
    if (role == ROLE_DIRECT) {
        /* Off the path this edge is a sibling link, drawn thinner than a first child's. */
        return (Paint){NO_PAINT, DARK_AMBER, on_path ? 4 : 2};
    }
    return on_path ? (Paint){NO_PAINT, BLACK, 4} : (Paint){NO_PAINT, GREY, 1};
}

static void draw_shape(const Page *page, Point at, Point radii, unsigned marks) {
    const Paint paint = vector_node_paint(marks);
    if (marks & MARK_STACKED) {
        page_box(page, (Rect){at.x - radii.x, at.y - radii.y, 2 * radii.x, 2 * radii.y}, paint);
    } else {
        page_ellipse(page, at, radii, paint);
    }
    if (marks & (MARK_PUSHED | MARK_SAVED)) {
        const int dot = radii.y / 4 + 2;
        page_ellipse(page, (Point){at.x, at.y + radii.y + dot / 2}, (Point){dot, dot},
                     marks & MARK_PUSHED ? (Paint){BLUE, WHITE, 2} : (Paint){WHITE, DARK_AMBER, 2});
    }
}

static void draw_stub(const Page *page, Point apex, unsigned marks) {
    const int base = apex.y + STUB_HEIGHT;
    const Point corners[] = {
        apex, {apex.x + STUB_HALF_WIDTH, base}, {apex.x - STUB_HALF_WIDTH, base}};
    page_polygon(page, corners, LENGTH(corners), vector_node_paint(marks & MARK_VISITED));
}

/* A figure at its place on a page. */
typedef struct {
    const Page *page;
    const Figure *figure;
    Point corner;
    int level_height;
} Plot;

/* A blank is as wide as the label that belongs in it. */
static Rect label_rect(const Plot *plot, FigureNode node) {
    node.marks &= ~(unsigned)MARK_BLANK;
    return tidy_label_rect(plot->figure, &node);
}

static Point centre_of(const Plot *plot, const FigureNode *node) {
    const Rect label = label_rect(plot, *node);
    return (Point){plot->corner.x + (2 * label.x + label.width) * CELL / 2,
                   plot->corner.y + RADIUS + 2 + node->level * plot->level_height};
}

static int radius_of(const Plot *plot, const FigureNode *node) {
    return (label_rect(plot, *node).width * CELL + 10) / 2;
}

static void draw_links(const Plot *plot, const FigureNode *node) {
    const Page *page = plot->page;
    const Point at = centre_of(plot, node);
    if (node->parent != NO_NODE && !(node->marks & MARK_UNLINKED)) {
        const Point from = centre_of(plot, &plot->figure->nodes[node->parent]);
        /* A shallow edge to the middle of a node would run behind that node's siblings. */
        const bool shallow = abs(at.x - from.x) > 2 * plot->level_height;
        const Point to = {at.x, shallow ? at.y - RADIUS : at.y};
        page_polygon(page, (Point[]){from, to}, 2, vector_edge_paint(node->edge, node->marks));
    }
    if (node->marks & MARK_SIBLING) {
        const FigureNode *next = &plot->figure->nodes[node->next_sibling];
        const Point tip = {centre_of(plot, next).x - radius_of(plot, next) - 1, at.y};
        page_polygon(page, (Point[]){at, {tip.x - 4, tip.y}}, 2, vector_edge_paint(ROLE_DIRECT, 0));
        const Point head[] = {tip,
                              {tip.x - ARROW_LENGTH, tip.y - ARROW_HALF_WIDTH},
                              {tip.x - ARROW_LENGTH, tip.y + ARROW_HALF_WIDTH}};
        page_polygon(page, head, LENGTH(head), (Paint){DARK_AMBER, NO_PAINT, 0});
    }
}

static void draw_word(const Plot *plot, const FigureNode *node) {
    const Rect place = tidy_word_rect(plot->figure, node);
    const Point at = centre_of(plot, node);
    const Point under = {at.x, at.y + RADIUS + WORD_HEIGHT};
    const Point beside = {plot->corner.x + (2 * place.x + place.width) * CELL / 2,
                          at.y + BASELINE_DROP};
    if (place.width > 0) {
        page_print(plot->page, node_is_leaf(node->node) ? under : beside,
                   (Type){BLACK, STUB_TYPE_SIZE, .centred = true}, node->word);
    }
}

static void draw_node(const Plot *plot, const FigureNode *node) {
    const Page *page = plot->page;
    const Point at = centre_of(plot, node);
    const int ink = vector_ink_on(vector_node_paint(node->marks));
    char label[LABEL_CHARS];
    if (node->folded) {
        const Point apex = {at.x, at.y + RADIUS};
        draw_stub(page, apex, node->marks);
        page_print(page, (Point){apex.x, apex.y + STUB_BASELINE},
                   (Type){BLACK, STUB_TYPE_SIZE, .centred = true},
                   text_of("%" PRIu64, node->folded).chars);
    }
    draw_shape(page, at, (Point){radius_of(plot, node), RADIUS}, node->marks);
    figure_label(node, label);
    if (!(node->marks & MARK_BLANK)) {
        const bool bold = node->marks & (MARK_PATH | MARK_PICKED);
        page_print(page, (Point){at.x, at.y + BASELINE_DROP},
                   (Type){ink, TYPE_SIZE, bold, .centred = true}, label);
    }
}

static Point draw_tree(const Plot *plot) {
    const Figure *figure = plot->figure;
    for (int i = 0; i < figure->count; i++) {
        draw_links(plot, &figure->nodes[i]);
    }
    int word_height = 0;
    for (int i = 0; i < figure->count; i++) {
        draw_node(plot, &figure->nodes[i]);
        draw_word(plot, &figure->nodes[i]);
        word_height = figure->nodes[i].word ? WORD_HEIGHT : word_height;
    }
    const int height = (figure->height - 1) * plot->level_height / 2 + 2 * RADIUS + 4;
    return (Point){figure->width * CELL, figure->count > 0 ? height + word_height : 0};
}

Point vector_draw_tree(const Figure *figure, const Pen *pen, FILE *out) {
    const Page page = {.pen = pen, .out = out};
    const Point size = draw_tree(&(Plot){&page, figure, {0, 0}, TIGHT_LEVEL});
    return (Point){size.x, size.y + RADIUS / 3};
}

static int stack_width(const Panel *panel) {
    return panel->beside.width > 0 ? (panel->beside.width + 2) * CELL_WIDTH : 0;
}

/* Under the tree, a list would make the picture too tall for a slide. */
static bool table_is_beside(const Panel *panel) {
    return panel->below_is_a_table && panel->scene.figure.count > 0 &&
           panel->below.height > MOST_ROWS_UNDER;
}

static int panel_width(const Panel *panel) {
    const int tree = stack_width(panel) + panel->scene.figure.width * CELL;
    const int cells = panel->below.width * CELL_WIDTH;
    return table_is_beside(panel) ? tree + GUTTER + cells : larger(tree, cells);
}

/* Returns the y of the panel's foot. */
static int draw_panel(const Page *page, const Panel *panel, Point corner) {
    const Point tree = draw_tree(
        &(Plot){page, &panel->scene.figure, {corner.x + stack_width(panel), corner.y}, LEVEL});
    const int foot = corner.y + larger(tree.y, panel->beside.height * CELL_HEIGHT);
    Point cells = {corner.x, foot};
    if (table_is_beside(panel)) {
        cells = (Point){corner.x + tree.x + GUTTER, corner.y};
    } else if (panel->below.height > 0) {
        cells.y += MARGIN / 2;
    }
    vector_draw_cells(page, &panel->beside,
                      (Point){corner.x, foot - panel->beside.height * CELL_HEIGHT}, false);
    vector_draw_cells(page, &panel->below, cells, panel->below_is_a_table);
    return larger(foot, cells.y + panel->below.height * CELL_HEIGHT);
}

/* Guesses the mean width of the text's characters. Digits and + are wider than most letters. */
static int letter_width(const char *text, bool bold) {
    enum { WIDE_EXTRA = 4, BOLD_EXTRA = 1 };
    int extra = 0;
    for (const char *at = text; *at; at++) {
        if (is_digit(*at) || *at == '+') {
            extra += WIDE_EXTRA;
        }
    }
    return LETTER + (bold ? BOLD_EXTRA : 0) + extra / ((int)strlen(text) + 1);
}

static void draw_paragraph(Page *page, const char *text, bool bold) {
    const int letter = letter_width(text, bold);
    while (*text) {
        const Text line = text_wrap(&text, (page->width - 2 * MARGIN) / letter, false);
        page->y += LINE;
        page_print(page, (Point){MARGIN, page->y - 5}, (Type){BLACK, TYPE_SIZE, .bold = bold},
                   line.chars);
    }
}

static void draw_cell_sample(const Page *page, Point corner, const LegendEntry *entry) {
    Canvas sample = {0};
    const Area area = canvas_reset(&sample, text_width(entry->glyph, false), 1, false);
    area_text(area, 0, 0, entry->role, entry->glyph);
    vector_draw_cells(page, &sample, corner, false);
    canvas_free(&sample);
}

static int sample_width(const LegendEntry *entry) {
    if (entry->kind == SAMPLE_CELL) {
        return CELL_WIDTH * text_width(entry->glyph, false);
    }
    return 2 * (entry->kind == SAMPLE_STUB ? STUB_HALF_WIDTH : SAMPLE_RADIUS);
}

static void draw_legend(Page *page, const Legend *legend) {
    int x = MARGIN;
    for (int i = 0; i < legend->count; i++) {
        const LegendEntry *entry = &legend->entries[i];
        const int room = sample_width(entry) + SAMPLE_GAP;
        const int width = room + 2 * LETTER + LETTER * text_width(entry->meaning, false);
        const bool starts_a_row = i == 0 || x + width > page->width - MARGIN;
        if (starts_a_row) {
            x = MARGIN;
            page->y += LINE + 6;
        }
        const Point at = {x + sample_width(entry) / 2, page->y - 2 * SAMPLE_RADIUS};
        if (entry->kind == SAMPLE_NODE) {
            draw_shape(page, at, (Point){SAMPLE_RADIUS, SAMPLE_RADIUS}, entry->marks);
        } else if (entry->kind == SAMPLE_STUB) {
            draw_stub(page, (Point){at.x, at.y - STUB_HEIGHT / 2}, 0);
        } else if (entry->kind == SAMPLE_CELL) {
            draw_cell_sample(page, (Point){x, at.y - CELL_HEIGHT / 2}, entry);
        } else {
            page_polygon(page, (Point[]){{x, at.y}, {x + 2 * SAMPLE_RADIUS, at.y}}, 2,
                         vector_edge_paint(entry->role, entry->marks));
        }
        page_print(page, (Point){x + room, at.y + BASELINE_DROP},
                   (Type){BLACK, TYPE_SIZE, .bold = false}, entry->meaning);
        x += width;
    }
}

/* Draws the two halves of an explanation side by side, with no prose between them. */
static Point draw_abreast(const Panel panels[2], const Page *page) {
    const Point second = {BARE_MARGIN + panel_width(&panels[0]) + GUTTER, BARE_MARGIN};
    const int first_foot = draw_panel(page, &panels[0], (Point){BARE_MARGIN, BARE_MARGIN});
    const int second_foot = draw_panel(page, &panels[1], second);
    return (Point){second.x + panel_width(&panels[1]) + BARE_MARGIN,
                   larger(first_foot, second_foot) + BARE_MARGIN};
}

Point vector_draw(const Snapshot *snapshot, const Pen *pen, FILE *out) {
    const bool bare = snapshot->options.bare;
    const int margin = bare ? BARE_MARGIN : MARGIN;
    const int widest = larger(panel_width(&snapshot->panels[0]), panel_width(&snapshot->panels[1]));
    Page page = {pen, out, larger(widest + 2 * margin, bare ? 0 : LEAST_WIDTH), margin / 2};
    if (bare && snapshot->panels[1].below_is_a_table) {
        return draw_abreast(snapshot->panels, &page);
    }
    draw_paragraph(&page, snapshot->title.chars, true);
    for (int i = 0; i < snapshot->panel_count; i++) {
        const Panel *panel = &snapshot->panels[i];
        if (i > 0) {
            page.y += MARGIN;
        }
        draw_paragraph(&page, panel->heading.chars, false);
        draw_paragraph(&page, panel->above.chars, false);
        const Point corner = {(page.width - panel_width(panel)) / 2, page.y + margin / 2};
        page.y = draw_panel(&page, panel, corner) + margin / 2;
        draw_legend(&page, &panel->scene.legend);
        for (int note = 0; note < panel->note_count; note++) {
            if (panel->below_is_a_table) {
                page.y += LINE / 3;
            }
            draw_paragraph(&page, panel->notes[note].chars, false);
        }
    }
    draw_paragraph(&page, snapshot->story.chars, false);
    return (Point){page.width, page.y + margin / 2};
}
