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
    static const Role roles[] = {
        [LOOK_PLAIN] = ROLE_PLAIN,  [LOOK_STRONG] = ROLE_STRONG, [LOOK_EMPHASIS] = ROLE_EMPHASIS,
        [LOOK_MARGIN] = ROLE_PLAIN, [LOOK_GUTTER] = ROLE_PLAIN,
    };
    while (start < end) {
        int stop = start;
        while (stop < end && caption->looks[stop] == caption->looks[start]) {
            stop++;
        }
        at.x = area_text(area, at.x, at.y, roles[caption->looks[start]],
                         text_of("%.*s", stop - start, caption->text + start).chars);
        start = stop;
    }
}

/* The cells of one line of a table, without their padding. */
typedef struct {
    int count;
    int starts[MOST_COLUMNS];
    Text cells[MOST_COLUMNS];
    int next; /* where the line after it starts */
} LineCells;

/* False if the line is of no table. */
static bool read_row(LineCells *row, const Caption *caption, int start) {
    const int end = start + (int)strcspn(caption->text + start, "\n");
    row->count = 0;
    row->next = smaller(end + 1, caption->length);
    if (!memchr(caption->looks + start, LOOK_GUTTER, (size_t)(end - start))) {
        return false;
    }
    while (start <= end && row->count < MOST_COLUMNS) {
        int stop = start;
        while (stop < end && caption->looks[stop] != LOOK_GUTTER) {
            stop++;
        }
        start += smaller((int)strspn(caption->text + start, " "), stop - start);
        row->starts[row->count] = start;
        row->cells[row->count++] =
            text_trimmed(text_of("%.*s", stop - start, caption->text + start).chars);
        start = stop + GUTTER;
    }
    return true;
}

static int widest_column(const int *widths, int count) {
    int widest = 0;
    for (int i = 1; i < count; i++) {
        if (widths[i] > widths[widest]) {
            widest = i;
        }
    }
    return widest;
}

/*
 * Narrows the widest columns of the table at `start` until they fit, and finds its `end`. False if
 * they fit as they are, or never will.
 */
static bool narrow_columns(int widths[MOST_COLUMNS], const Caption *caption, int start, int *end,
                           Area area, bool ascii) {
    LineCells row;
    int count = 0;
    memset(widths, 0, MOST_COLUMNS * sizeof *widths);
    for (*end = start; *end < caption->length && read_row(&row, caption, *end); *end = row.next) {
        count = larger(count, row.count);
        for (int i = 0; i < row.count; i++) {
            widths[i] = larger(widths[i], text_width(row.cells[i].chars, ascii));
        }
    }
    int table_width = (count - 1) * GUTTER;
    for (int i = 0; i < count; i++) {
        table_width += widths[i];
    }
    const int excess = table_width - area.width;
    for (int taken = 0; taken < excess; taken++) {
        const int widest = widest_column(widths, count);
        widths[widest]--;
        if (widths[widest] < NARROWEST_COLUMN) {
            return false;
        }
    }
    return excess > 0;
}

/* Returns the row of the area after it. */
static int draw_wrapped_cells(Area area, int y, const Caption *caption, const LineCells *row,
                              const int *widths, bool ascii) {
    int foot = y + 1;
    int x = 0;
    for (int i = 0; i < row->count; i++) {
        const char *rest = row->cells[i].chars;
        const bool is_rule = text_starts_with(rest, "─");
        for (int at = y; *rest; at++) {
            const int start = row->starts[i] + (int)(rest - row->cells[i].chars);
            const int length = (int)text_wrap(&rest, widths[i], ascii).length;
            if (at >= 0 && at < area.height) {
                draw_row(area, (Point){x, at}, caption, start, start + length);
            }
            foot = larger(foot, at + 1);
            if (is_rule) {
                break; /* it is cut short, not wrapped */
            }
        }
        x += widths[i] + GUTTER;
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
        if (!wrapped) {
            margin = smaller(margin_at(caption, start, ascii), area.width / 2);
        }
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
