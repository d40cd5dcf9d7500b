#include "ui/cells/caption.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/base/text.h"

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
    static const Role roles[] = {ROLE_PLAIN, ROLE_STRONG, ROLE_EMPHASIS, ROLE_PLAIN};
    for (int stop = start; start < end; start = stop) {
        while (stop < end && caption->looks[stop] == caption->looks[start]) {
            stop++;
        }
        at.x = area_text(area, at.x, at.y, roles[caption->looks[start]],
                         text_of("%.*s", stop - start, caption->text + start).chars);
    }
}

/* From row `y` of the area to the caption's end, or the row `last`. Returns the row after it. */
static int lay_out(Area area, const Caption *caption, int y, int last, bool ascii) {
    int margin = 0;
    for (const char *rest = caption->text; rest && *rest && y < last; y++) {
        const int start = (int)(rest - caption->text);
        const bool wrapped = start > 0 && rest[-1] != '\n';
        margin = wrapped ? margin : smaller(margin_at(caption, start, ascii), area.width / 2);
        const int x = wrapped ? margin : 0;
        const int length = (int)text_wrap(&rest, area.width - x, ascii).length;
        if (y >= 0 && y < area.height) {
            draw_row(area, (Point){x, y}, caption, start, start + length);
        }
    }
    return y;
}

int caption_rows(const Caption *caption, int width, bool ascii) {
    return lay_out((Area){.width = width}, caption, 0, INT32_MAX, ascii);
}

void caption_draw(Area area, const Caption *caption, int first_row) {
    lay_out(area, caption, -first_row, area.height, area.canvas->ascii);
}
