#include "ui/cells/canvas.h"

#include <stdlib.h>

#include "ui/base/memory.h"
#include "ui/base/text.h"
#include "ui/base/unicode.h"

enum { SECOND_HALF = 0 }; /* the glyph in the second cell of a wide character */

static const Cell blank = {' ', {0}, ROLE_PLAIN};

Area canvas_reset(Canvas *canvas, int width, int height, bool ascii) {
    canvas->cells = memory_reserve(canvas->cells, &canvas->capacity, width * height, sizeof(Cell));
    canvas->width = width;
    canvas->height = height;
    canvas->ascii = ascii;
    canvas->cursor = (Point){0, 0};
    canvas->clipped = 0;
    for (int i = 0; i < width * height; i++) {
        canvas->cells[i] = blank;
    }
    return (Area){canvas, 0, 0, width, height};
}

void canvas_free(Canvas *canvas) {
    free(canvas->cells);
    *canvas = (Canvas){0};
}

void canvas_crop(Canvas *canvas) {
    Point least = {canvas->width, canvas->height};
    Point end = {0, 0};
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            if (canvas_cell(canvas, x, y)->glyph != ' ') {
                least = (Point){smaller(least.x, x), smaller(least.y, y)};
                end = (Point){larger(end.x, x + 1), y + 1};
            }
        }
    }
    const Point size = {larger(0, end.x - least.x), larger(0, end.y - least.y)};
    for (int y = 0; y < size.y; y++) {
        for (int x = 0; x < size.x; x++) {
            canvas->cells[y * size.x + x] = *canvas_cell(canvas, least.x + x, least.y + y);
        }
    }
    canvas->width = size.x;
    canvas->height = size.y;
}

const Cell *canvas_cell(const Canvas *canvas, int x, int y) {
    return &canvas->cells[y * canvas->width + x];
}

size_t cell_spell(const Cell *cell, char bytes[CELL_BYTES]) {
    size_t length = 0;
    bytes[0] = '\0';
    if (cell->glyph != SECOND_HALF) {
        length = unicode_encode(cell->glyph, bytes);
    }
    for (int i = 0; i < CELL_MARKS && cell->marks[i]; i++) {
        length += unicode_encode(cell->marks[i], bytes + length);
    }
    return length;
}

void canvas_write(const Canvas *canvas, FILE *out) {
    for (int y = 0; y < canvas->height; y++) {
        int end = canvas->width;
        while (end > 0 && canvas_cell(canvas, end - 1, y)->glyph == ' ') {
            end--;
        }
        for (int x = 0; x < end; x++) {
            char bytes[CELL_BYTES];
            fwrite(bytes, 1, cell_spell(canvas_cell(canvas, x, y), bytes), out);
        }
        fputc('\n', out);
    }
}

Area area_of(Canvas *canvas, Rect rect) {
    return (Area){canvas, rect.x, rect.y, rect.width, rect.height};
}

Area area_part(Area area, int x, int y, int width, int height) {
    const Rect whole = {area.x, area.y, area.width, area.height};
    return area_of(area.canvas, rect_part(whole, x, y, width, height));
}

Area area_rows(Area area, int y, int height) {
    return area_part(area, 0, y, area.width, height);
}

Area area_inset(Area area) {
    return area_part(area, 1, 0, area.width - 2, area.height);
}

int area_measure(Area area, const char *text) {
    return text_width(text, area.canvas->ascii);
}

static Cell *cell_at(Area area, int x, int y) {
    if (!rect_contains((Rect){0, 0, area.width, area.height}, (Point){x, y})) {
        return NULL;
    }
    return &area.canvas->cells[(area.y + y) * area.canvas->width + area.x + x];
}

static void add_accent(Area area, int x, int y, uint32_t accent) {
    Cell *base = cell_at(area, x - 1, y);
    if (base && base->glyph == SECOND_HALF) {
        base = cell_at(area, x - 2, y);
    }
    if (!base || accent > UINT16_MAX) {
        return;
    }
    for (int i = 0; i < CELL_MARKS; i++) {
        if (base->marks[i] == 0) {
            base->marks[i] = (uint16_t)accent;
            return;
        }
    }
}

/* Writing over half of a wide character takes all of it. */
static void erase(Area area, int x, Cell *cell) {
    if (cell->glyph == SECOND_HALF && area.x + x > 0) {
        cell[-1] = blank;
    }
    if (area.x + x + 1 < area.canvas->width && cell[1].glyph == SECOND_HALF) {
        cell[1] = blank;
    }
    *cell = blank;
}

static int put(Area area, int x, int y, Role role, uint32_t glyph) {
    const int width = unicode_width(glyph);
    Cell *first = cell_at(area, x, y);
    Cell *last = cell_at(area, x + width - 1, y);
    if (width == 0) {
        add_accent(area, x, y, glyph);
    } else if (first && last) {
        erase(area, x, first);
        erase(area, x + width - 1, last);
        /* A narrow character's last cell is its first, so the first is written last. */
        *last = (Cell){SECOND_HALF, {0}, (uint16_t)role};
        *first = (Cell){glyph, {0}, (uint16_t)role};
    } else if (glyph != ' ') {
        area.canvas->clipped++;
    }
    return x + width;
}

static bool is_in_number(uint32_t glyph) {
    return (glyph >= '0' && glyph <= '9') || glyph == ',' || glyph == '.';
}

typedef enum { LEFT_EDGE, RIGHT_EDGE } Edge;

/* A number that an edge cuts would read as another, so what is left becomes an ellipsis. */
static void hide_cut_number(Area area, Edge edge, int y, Role role) {
    const int outermost = edge == LEFT_EDGE ? 0 : area.width - 1;
    const int inward = edge == LEFT_EDGE ? 1 : -1;
    int x = outermost;
    Cell *cell = cell_at(area, x, y);
    while (cell && is_in_number(cell->glyph)) {
        *cell = blank;
        x += inward;
        cell = cell_at(area, x, y);
    }
    if (x != outermost) {
        area_repeat(area, x - inward, y, 1, role, "…");
    }
}

int area_text(Area area, int x, int y, Role role, const char *text) {
    bool cut_left = false;
    while (*text) {
        const uint32_t glyph = unicode_next(&text);
        const bool digit = glyph >= '0' && glyph <= '9';
        const bool leads_to_digit = (is_in_number(glyph) || glyph == '+') && is_digit(*text);
        const bool just_off_left = x == -1;
        const bool just_off_right = x == area.width && area.width > 0;
        if (just_off_left && (leads_to_digit || (digit && *text == ','))) {
            cut_left = true;
        }
        if (just_off_right && (digit || leads_to_digit)) {
            hide_cut_number(area, RIGHT_EDGE, y, role);
        }
        if (unicode_is_control(glyph)) {
            x = put(area, x, y, role, '?');
        } else if (glyph < 0x80 || !area.canvas->ascii) {
            x = put(area, x, y, role, glyph);
        } else {
            for (const char *ascii = unicode_ascii(glyph); *ascii; ascii++) {
                x = put(area, x, y, role, (uint32_t)*ascii);
            }
        }
    }
    if (cut_left) {
        hide_cut_number(area, LEFT_EDGE, y, role);
    }
    return x;
}

int area_repeat(Area area, int x, int y, int count, Role role, const char *glyph) {
    uint32_t code = unicode_next(&glyph);
    if (code >= 0x80 && area.canvas->ascii) {
        code = (uint32_t)unicode_ascii(code)[0];
    }
    for (int at = larger(x, 0); at < smaller(x + count, area.width); at++) {
        put(area, at, y, role, code);
    }
    return x + larger(count, 0);
}

void area_text_right(Area area, int y, Role role, const char *text) {
    area_text(area, area.width - area_measure(area, text), y, role, text);
}

void area_text_centred(Area area, int y, Role role, const char *text) {
    area_text(area, (area.width - area_measure(area, text)) / 2, y, role, text);
}

void area_copy(Area area, int top, const Canvas *from) {
    for (int y = larger(top, 0); y < smaller(top + from->height, area.height); y++) {
        for (int x = 0; x < smaller(from->width, area.width); x++) {
            *cell_at(area, x, y) = *canvas_cell(from, x, y - top);
        }
    }
}

void area_mark_as_cut(Area area) {
    const int y = area.height - 1;
    const Cell *last = cell_at(area, area.width - 1, y);
    if (last && is_in_number(last->glyph)) {
        hide_cut_number(area, RIGHT_EDGE, y, ROLE_PLAIN);
    } else {
        area_repeat(area, area.width - 1, y, 1, ROLE_PLAIN, "…");
    }
}

bool area_is_blank(Area area, int x, int y) {
    const Cell *cell = cell_at(area, x, y);
    return !cell || cell->glyph == ' ';
}

void area_clear(Area area) {
    for (int y = 0; y < area.height; y++) {
        area_repeat(area, 0, y, area.width, ROLE_PLAIN, " ");
    }
}

void area_park_cursor(Area area, int x, int y) {
    if (cell_at(area, x, y)) {
        area.canvas->cursor = (Point){area.x + x, area.y + y};
    }
}

int area_paragraph(Area area, int y, Role role, const char *text) {
    for (; *text && y < area.height; y++) {
        const Text line = text_wrap(&text, area.width, area.canvas->ascii);
        const bool cut = *text && y == area.height - 1;
        const Area room =
            area_part(area, 0, 0, area.width - (cut ? area_measure(area, "…") : 0), area.height);
        const int end = area_text(room, 0, y, role, line.chars);
        if (cut) {
            area_text(area, smaller(end, room.width), y, role, "…");
        }
    }
    return y;
}
