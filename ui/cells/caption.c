#include "ui/cells/caption.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/base/text.h"

enum { MOST_COLUMNS = 24, GUTTER = 2, NARROWEST_COLUMN = 4 };

void caption_add(Caption *caption, const char *text, size_t size, Look look) {
    const int needed = caption->length + (int)size + 1;
    if (needed > caption->capacity) {
        caption->text = memory_reserve(caption->text, &caption->capacity, needed, 1);
        caption->looks = memory_resize(caption->looks, (size_t)caption->capacity);
    }
    memcpy(caption->text + caption->length, text, size);
    memset(caption->looks + caption->length, (int)look, size + 1);
    caption->length += (int)size;
    caption->text[caption->length] = '\0';
}

void caption_free(Caption *caption) {
    free(caption->text);
    free(caption->looks);
    *caption = (Caption){0};
}

static int margin_at(const Caption *caption, int start, bool ascii) {
    int end = start;
    while (end < caption->length && caption->looks[end] == LOOK_MARGIN) {
        end++;
    }
    return text_width(text_of("%.*s", end - start, caption->text + start).chars, ascii);
}

static void draw_row(Area area, Point at, const Caption *caption, int start, int end) {
    static const Role roles[] = {ROLE_PLAIN, ROLE_STRONG, ROLE_EMPHASIS, ROLE_PLAIN, ROLE_PLAIN};
    for (int stop = start; start < end; start = stop) {
        while (stop < end && caption->looks[stop] == caption->looks[start]) {
            stop++;
        }
        at.x = area_text(area, at.x, at.y, roles[caption->looks[start]],
                         text_of("%.*s", stop - start, caption->text + start).chars);
    }
}

/* The cells of one line, without their padding. A line of no table has one. */
typedef struct {
    int count;
    int starts[MOST_COLUMNS];
    Text cells[MOST_COLUMNS];
    int next; /* where the line after it starts */
} LineCells;

static bool read_row(LineCells *row, const Caption *caption, int start) {
    const int end = start + (int)strcspn(caption->text + start, "\n");
    row->count = 0;
    row->next = end + (end < caption->length);
    if (!memchr(caption->looks + start, LOOK_GUTTER, (size_t)(end - start))) {
        return false;
    }
    for (int stop = start; start <= end && row->count < MOST_COLUMNS; start = stop += GUTTER) {
        while (stop < end && caption->looks[stop] != LOOK_GUTTER) {
            stop++;
        }
        start += smaller((int)strspn(caption->text + start, " "), stop - start);
        row->starts[row->count] = start;
        row->cells[row->count++] =
            text_trimmed(text_of("%.*s", stop - start, caption->text + start).chars);
    }
    return true;
}

/* Narrows the widest columns until they fit. False if they fit as they are, or never will. */
static bool narrow_columns(int widths[MOST_COLUMNS], const Caption *caption, int start, int *end,
                           Area area, bool ascii) {
    LineCells row;
    int count = 0;
    int excess = -area.width - GUTTER;
    memset(widths, 0, MOST_COLUMNS * sizeof *widths);
    for (*end = start; *end < caption->length && read_row(&row, caption, *end); *end = row.next) {
        count = larger(count, row.count);
        for (int i = 0; i < row.count; i++) {
            widths[i] = larger(widths[i], text_width(row.cells[i].chars, ascii));
        }
    }
    for (int i = 0; i < count; i++) {
        excess += widths[i] + GUTTER;
    }
    for (int left = excess; left > 0; left--) {
        int *widest = widths;
        for (int i = 1; i < count; i++) {
            widest = widths[i] > *widest ? &widths[i] : widest;
        }
        if (--*widest < NARROWEST_COLUMN) {
            return false;
        }
    }
    return excess > 0;
}

/* Returns the row of the area after it. */
static int draw_wrapped_cells(Area area, int y, const Caption *caption, const LineCells *row,
                              const int *widths, bool ascii) {
    int foot = y + 1;
    for (int i = 0, x = 0; i < row->count; x += widths[i++] + GUTTER) {
        const char *rest = row->cells[i].chars;
        const bool ruling = text_starts_with(rest, "─");
        for (int at = y; *rest && !(ruling && at > y); foot = larger(foot, ++at)) {
            const int start = row->starts[i] + (int)(rest - row->cells[i].chars);
            const int length = (int)text_wrap(&rest, widths[i], ascii).length;
            if (at >= 0 && at < area.height) {
                draw_row(area, (Point){x, at}, caption, start, start + length);
            }
        }
    }
    return foot;
}

/* From row `y` of the area to the caption's end, or the row `last`. Returns the row after it. */
static int lay_out(Area area, const Caption *caption, int y, int last, bool ascii) {
    int margin = 0;
    int table_end = 0;
    int widths[MOST_COLUMNS];
    bool narrowed = false;
    for (const char *rest = caption->text; rest && *rest && y < last;) {
        const int start = (int)(rest - caption->text);
        const bool wrapped = start > 0 && rest[-1] != '\n';
        LineCells row;
        if (!wrapped && start >= table_end) {
            narrowed = narrow_columns(widths, caption, start, &table_end, area, ascii);
        }
        if (!wrapped && narrowed && read_row(&row, caption, start)) {
            y = draw_wrapped_cells(area, y, caption, &row, widths, ascii);
            rest = caption->text + row.next;
            continue;
        }
        margin = wrapped ? margin : smaller(margin_at(caption, start, ascii), area.width / 2);
        const int x = wrapped ? margin : 0;
        const int length = (int)text_wrap(&rest, area.width - x, ascii).length;
        if (y >= 0 && y < area.height) {
            draw_row(area, (Point){x, y}, caption, start, start + length);
        }
        y++;
    }
    return y;
}

int caption_rows(const Caption *caption, int width, bool ascii) {
    return lay_out((Area){.width = width}, caption, 0, INT32_MAX, ascii);
}

void caption_draw(Area area, const Caption *caption, int first_row) {
    lay_out(area, caption, -first_row, area.height, area.canvas->ascii);
}
