#include "ui/export/vector_cells.h"

#include "ui/base/text.h"
#include "ui/base/unicode.h"

enum { BASELINE = 16, TYPE_SIZE = 14, BOX = 13, DOT = 4 };
enum { LEFT, RIGHT, UP, DOWN };

typedef struct {
    int ink, fill;
    bool bold;
} Ink;

static const Ink looks[ROLE_COUNT] = {
    [ROLE_PLAIN] = {BLACK, NO_PAINT, false},      [ROLE_STRONG] = {BLACK, NO_PAINT, true},
    [ROLE_FAINT] = {GREY, NO_PAINT, false},       [ROLE_STACK] = {BLUE, NO_PAINT, true},
    [ROLE_DIRECT] = {DARK_AMBER, NO_PAINT, true}, [ROLE_STACK_CELL] = {WHITE, BLUE, true},
    [ROLE_CURRENT_CELL] = {BLACK, AMBER, true},   [ROLE_SELECTED] = {WHITE, BLACK, true},
    [ROLE_ERROR] = {DARK_AMBER, NO_PAINT, true},
};

static bool has_arm(const Canvas *canvas, Point at, int arm) {
    const bool inside = rect_contains((Rect){0, 0, canvas->width, canvas->height}, at);
    const char *arms = inside ? unicode_arms(canvas_cell(canvas, at.x, at.y)->glyph) : NULL;
    return arms && arms[arm] != '0';
}

/* One stroke for each straight line, drawn from the cell where it starts. */
static void draw_line(const Page *page, const Canvas *canvas, Point corner, Point at, bool down) {
    const Point step = {!down, down};
    const int back = down ? UP : LEFT;
    const int on = down ? DOWN : RIGHT;
    const bool from_edge = has_arm(canvas, at, back);
    if (from_edge ? has_arm(canvas, (Point){at.x - step.x, at.y - step.y}, on)
                  : !has_arm(canvas, at, on)) {
        return;
    }
    Point end = at;
    while (has_arm(canvas, end, on) &&
           has_arm(canvas, (Point){end.x + step.x, end.y + step.y}, back)) {
        end = (Point){end.x + step.x, end.y + step.y};
    }
    const bool to_edge = has_arm(canvas, end, on);
    const Point ends[] = {{corner.x + (2 * at.x + 1 - from_edge * step.x) * CELL_WIDTH / 2,
                           corner.y + (2 * at.y + 1 - from_edge * step.y) * CELL_HEIGHT / 2},
                          {corner.x + (2 * end.x + 1 + to_edge * step.x) * CELL_WIDTH / 2,
                           corner.y + (2 * end.y + 1 + to_edge * step.y) * CELL_HEIGHT / 2}};
    page_polygon(page, ends, 2,
                 (Paint){NO_PAINT, looks[canvas_cell(canvas, at.x, at.y)->role].ink, 1});
}

static bool is_shape(uint32_t glyph) {
    return glyph == U'■' || glyph == U'□' || glyph == U'●' || glyph == U'█' || glyph == U'▒' ||
           unicode_arms(glyph);
}

static void draw_shape(const Page *page, const Cell *cell, Point centre) {
    const int ink = looks[cell->role].ink;
    if (cell->glyph == U'●') {
        page_ellipse(page, centre, (Point){DOT, DOT}, (Paint){ink, NO_PAINT, 0});
    } else if (cell->glyph == U'█' || cell->glyph == U'▒') {
        page_box(
            page,
            (Rect){centre.x - CELL_WIDTH / 2, centre.y - CELL_HEIGHT / 2, CELL_WIDTH, CELL_HEIGHT},
            cell->glyph == U'█' ? (Paint){ink, ink, 1} : (Paint){AMBER, AMBER, 1});
    } else if (!unicode_arms(cell->glyph)) {
        page_box(page, (Rect){centre.x - BOX / 2, centre.y - BOX / 2, BOX, BOX},
                 (Paint){cell->glyph == U'■' ? ink : WHITE, ink, 1});
    }
}

/* Cells of one role are one piece of text, until two blanks or a shape. Returns the next column. */
static int draw_words(const Page *page, const Cell *row, int width, int x, Point corner) {
    const Ink look = looks[row[x].role];
    const bool filled = look.fill != NO_PAINT;
    Text words = {0};
    bool phrase = false;
    int end = x;
    for (; end < width && row[end].role == row[x].role && !is_shape(row[end].glyph); end++) {
        const bool blank = row[end].glyph == ' ';
        if (blank && !filled &&
            (end + 1 == width || row[end + 1].glyph == ' ' || row[end + 1].role != row[x].role ||
             is_shape(row[end + 1].glyph))) {
            break;
        }
        char bytes[UTF8_BYTES];
        unicode_encode(row[end].glyph, bytes);
        text_add(&words, "%s", bytes);
        phrase = phrase || (!filled && (blank || row[end].glyph == '+') && end > x);
    }
    /* A phrase inside a brace is centred there; any other starts where it starts on screen. */
    phrase =
        phrase && !(x >= 2 && unicode_arms(row[x - 2].glyph) && row[x - 2].role == row[x].role);
    if (filled) {
        page_box(page,
                 (Rect){corner.x + x * CELL_WIDTH, corner.y + 1, (end - x) * CELL_WIDTH,
                        CELL_HEIGHT - 2},
                 (Paint){look.fill, NO_PAINT, 0});
    }
    page_print(page,
               (Point){corner.x + (phrase ? 2 * x : x + end) * CELL_WIDTH / 2, corner.y + BASELINE},
               (Type){look.ink, TYPE_SIZE, look.bold, .centred = !phrase},
               text_trimmed(words.chars).chars);
    return end;
}

/* One word of a table, in letters as wide as its cells. Returns the next column. */
static int draw_fixed(const Page *page, const Cell *row, int width, int x, Point corner) {
    const Ink look = looks[row[x].role];
    Text word = {0};
    int end = x;
    for (; end < width && row[end].role == row[x].role && !is_shape(row[end].glyph) &&
           (row[end].glyph == ' ') == (row[x].glyph == ' ');
         end++) {
        char bytes[UTF8_BYTES];
        unicode_encode(row[end].glyph, bytes);
        text_add(&word, "%s", bytes);
    }
    if (look.fill != NO_PAINT) {
        page_box(page,
                 (Rect){corner.x + x * CELL_WIDTH, corner.y + 1, (end - x) * CELL_WIDTH,
                        CELL_HEIGHT - 2},
                 (Paint){look.fill, look.fill, 1});
    }
    if (row[x].glyph != ' ') {
        page_print(page, (Point){corner.x + x * CELL_WIDTH, corner.y + BASELINE},
                   (Type){look.ink, TYPE_SIZE, look.bold, .fixed = true}, word.chars);
    }
    return end;
}

void vector_draw_cells(const Page *page, const Canvas *canvas, Point corner, bool table) {
    for (int y = 0; y < canvas->height; y++) {
        const Cell *row = canvas_cell(canvas, 0, y);
        const Point start = {corner.x, corner.y + y * CELL_HEIGHT};
        for (int x = 0; x < canvas->width;) {
            if (is_shape(row[x].glyph)) {
                draw_line(page, canvas, corner, (Point){x, y}, false);
                draw_line(page, canvas, corner, (Point){x, y}, true);
                draw_shape(
                    page, &row[x],
                    (Point){start.x + (2 * x + 1) * CELL_WIDTH / 2, start.y + CELL_HEIGHT / 2});
                x++;
            } else if (row[x].glyph == ' ' && looks[row[x].role].fill == NO_PAINT) {
                x++;
            } else {
                x = (table ? draw_fixed : draw_words)(page, row, canvas->width, x, start);
            }
        }
    }
}
