#include "ui/export/vector_cells.h"

#include "ui/base/text.h"
#include "ui/base/unicode.h"

enum { BASELINE = 16, TYPE_SIZE = 14, BOX = 13, DOT = 4 };

/* The arms are in the order in which unicode_arms gives them. */
typedef enum { LEFT, RIGHT, UP, DOWN } Arm;

/* The way that a line is drawn, and the arms by which it enters and leaves a cell. */
typedef struct {
    Point step;
    Arm back, on;
} Direction;

static const Direction rightwards = {{1, 0}, LEFT, RIGHT};
static const Direction downwards = {{0, 1}, UP, DOWN};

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

static bool has_arm(const Canvas *canvas, Point at, Arm arm) {
    const bool inside = rect_contains((Rect){0, 0, canvas->width, canvas->height}, at);
    const char *arms = inside ? unicode_arms(canvas_cell(canvas, at.x, at.y)->glyph) : NULL;
    return arms && arms[arm] != '0';
}

static Point moved(Point at, Point step, int times) {
    return (Point){at.x + times * step.x, at.y + times * step.y};
}

static bool joins_next(const Canvas *canvas, Point at, Direction direction) {
    return has_arm(canvas, at, direction.on) &&
           has_arm(canvas, moved(at, direction.step, 1), direction.back);
}

static Point centre_of(Point corner, Point cell) {
    return (Point){corner.x + cell.x * CELL_WIDTH + CELL_WIDTH / 2,
                   corner.y + cell.y * CELL_HEIGHT + CELL_HEIGHT / 2};
}

/* Each straight line is one stroke, drawn from the cell where it starts. */
static void draw_line(const Page *page, const Canvas *canvas, Point corner, Point first,
                      Direction direction) {
    const Point step = direction.step;
    const bool has_line =
        has_arm(canvas, first, direction.back) || has_arm(canvas, first, direction.on);
    const bool starts_earlier = joins_next(canvas, moved(first, step, -1), direction);
    if (!has_line || starts_earlier) {
        return;
    }
    Point last = first;
    while (joins_next(canvas, last, direction)) {
        last = moved(last, step, 1);
    }
    /* An arm that joins nothing still reaches the edge of its cell. */
    const Point half_cell = {step.x * CELL_WIDTH / 2, step.y * CELL_HEIGHT / 2};
    Point ends[] = {centre_of(corner, first), centre_of(corner, last)};
    if (has_arm(canvas, first, direction.back)) {
        ends[0] = moved(ends[0], half_cell, -1);
    }
    if (has_arm(canvas, last, direction.on)) {
        ends[1] = moved(ends[1], half_cell, 1);
    }
    const int ink = looks[canvas_cell(canvas, first.x, first.y)->role].ink;
    page_polygon(page, ends, LENGTH(ends), (Paint){NO_PAINT, ink, 1});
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

/* Whether the row has a cell at x, and that is text in this role. */
static bool is_text_in(Role role, const Cell *row, int width, int x) {
    return x < width && row[x].role == role && !is_shape(row[x].glyph);
}

static void add_glyph(Text *text, uint32_t glyph) {
    char bytes[UTF8_BYTES];
    unicode_encode(glyph, bytes);
    text_add(text, "%s", bytes);
}

/* Returns the box behind the columns from x to just before `end`. */
static Rect backdrop(Point corner, int x, int end) {
    return (Rect){corner.x + x * CELL_WIDTH, corner.y + 1, (end - x) * CELL_WIDTH, CELL_HEIGHT - 2};
}

/* Cells of one role are one piece of text, until two blanks or a shape. Returns the next column. */
static int draw_words(const Page *page, const Cell *row, int width, int x, Point corner) {
    const Role role = row[x].role;
    const Ink look = looks[role];
    const bool filled = look.fill != NO_PAINT;
    Text words = {0};
    bool is_phrase = false;
    int end = x;
    for (; is_text_in(role, row, width, end); end++) {
        const bool blank = row[end].glyph == ' ';
        const bool word_follows =
            is_text_in(role, row, width, end + 1) && row[end + 1].glyph != ' ';
        if (blank && !filled && !word_follows) {
            break;
        }
        add_glyph(&words, row[end].glyph);
        if (end > x && (blank || row[end].glyph == '+')) {
            is_phrase = true;
        }
    }
    if (filled) {
        page_box(page, backdrop(corner, x, end), (Paint){look.fill, NO_PAINT, 0});
    }
    /* A phrase starts where it does on screen, unless it is centred in a fill or a brace. */
    const bool in_brace = x >= 2 && unicode_arms(row[x - 2].glyph) && row[x - 2].role == role;
    const bool centred = !is_phrase || filled || in_brace;
    const int offset = centred ? (x + end) * CELL_WIDTH / 2 : x * CELL_WIDTH;
    page_print(page, (Point){corner.x + offset, corner.y + BASELINE},
               (Type){look.ink, TYPE_SIZE, look.bold, .centred = centred},
               text_trimmed(words.chars).chars);
    return end;
}

/*
 * Draws one word of a table, or one run of blanks, in letters as wide as their cells. Returns the
 * next column.
 */
static int draw_fixed(const Page *page, const Cell *row, int width, int x, Point corner) {
    const Role role = row[x].role;
    const Ink look = looks[role];
    const bool blank = row[x].glyph == ' ';
    Text word = {0};
    int end = x;
    while (is_text_in(role, row, width, end) && (row[end].glyph == ' ') == blank) {
        add_glyph(&word, row[end].glyph);
        end++;
    }
    if (look.fill != NO_PAINT) {
        page_box(page, backdrop(corner, x, end), (Paint){look.fill, look.fill, 1});
    }
    if (!blank) {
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
                const Point at = {x, y};
                draw_line(page, canvas, corner, at, rightwards);
                draw_line(page, canvas, corner, at, downwards);
                draw_shape(page, &row[x], centre_of(corner, at));
                x++;
            } else if (row[x].glyph == ' ' && looks[row[x].role].fill == NO_PAINT) {
                x++;
            } else if (table) {
                x = draw_fixed(page, row, canvas->width, x, start);
            } else {
                x = draw_words(page, row, canvas->width, x, start);
            }
        }
    }
}
