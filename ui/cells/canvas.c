#include "ui/cells/canvas.h"

#include <stdlib.h>

#include "ui/base/memory.h"
#include "ui/base/text.h"
#include "ui/base/unicode.h"

static const Cell blank = {' ', {0}, ROLE_PLAIN};

Area canvas_reset(Canvas *canvas, int width, int height, bool ascii) {
    canvas->cells = memory_reserve(canvas->cells, &canvas->capacity, width * height, sizeof(Cell));
    canvas->width = width;
    canvas->height = height;
    canvas->ascii = ascii;
    canvas->cursor = (Point){0, 0};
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
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        const Point at = {i % canvas->width, i / canvas->width};
        if (canvas->cells[i].glyph != ' ') {
            least = (Point){smaller(least.x, at.x), smaller(least.y, at.y)};
            end = (Point){larger(end.x, at.x + 1), at.y + 1};
        }
    }
    const Point size = {larger(0, end.x - least.x), larger(0, end.y - least.y)};
    for (int i = 0; i < size.x * size.y; i++) {
        canvas->cells[i] = *canvas_cell(canvas, least.x + i % size.x, least.y + i / size.x);
    }
    canvas->width = size.x;
    canvas->height = size.y;
}

const Cell *canvas_cell(const Canvas *canvas, int x, int y) {
    return &canvas->cells[y * canvas->width + x];
}

size_t cell_spell(const Cell *cell, char bytes[CELL_BYTES]) {
    size_t length = unicode_encode(cell->glyph, bytes) - (cell->glyph == 0);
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
    if (base && base->glyph == 0) {
        base = cell_at(area, x - 2, y);
    }
    for (int i = 0; base && accent <= UINT16_MAX && i < CELL_MARKS; i++) {
        if (base->marks[i] == 0) {
            base->marks[i] = (uint16_t)accent;
            return;
        }
    }
}

/* Writing over half of a wide character takes all of it. */
static void erase(Area area, int x, Cell *cell) {
    if (cell->glyph == 0 && area.x + x > 0) {
        cell[-1] = blank;
    }
    if (area.x + x + 1 < area.canvas->width && cell[1].glyph == 0) {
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
        *last = (Cell){0, {0}, (uint16_t)role};
        *first = (Cell){glyph, {0}, (uint16_t)role};
    }
    return x + width;
}

static bool is_in_number(uint32_t glyph) {
    return (glyph >= '0' && glyph <= '9') || glyph == ',' || glyph == '.';
}

/* What an edge leaves of a number would read as another, so it gives way to an ellipsis. */
static void hide_cut_number(Area area, int edge, int y, Role role) {
    const int inward = edge > 0 ? -1 : 1;
    int x = edge > 0 ? edge - 1 : 0;
    Cell *cell = cell_at(area, x, y);
    for (; cell && is_in_number(cell->glyph); cell = cell_at(area, x += inward, y)) {
        *cell = blank;
    }
    if (x != (edge > 0 ? edge - 1 : 0)) {
        area_repeat(area, x - inward, y, 1, role, "…");
    }
}

int area_text(Area area, int x, int y, Role role, const char *text) {
    bool cut_left = false;
    while (*text) {
        const uint32_t glyph = unicode_next(&text);
        const bool digit = glyph >= '0' && glyph <= '9';
        const bool joins = (is_in_number(glyph) || glyph == '+') && is_digit(*text);
        cut_left = cut_left || (x == -1 && (joins || (digit && *text == ',')));
        if (x == area.width && x > 0 && (digit || joins)) {
            hide_cut_number(area, x, y, role);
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
        hide_cut_number(area, 0, y, role);
    }
    return x;
}

int area_repeat(Area area, int x, int y, int count, Role role, const char *glyph) {
    uint32_t code = unicode_next(&glyph);
    code = code >= 0x80 && area.canvas->ascii ? (uint32_t)*unicode_ascii(code) : code;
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
        area_text(area, smaller(end, room.width), y, role, cut ? "…" : "");
    }
    return y;
}
