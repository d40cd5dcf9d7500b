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

void caption_add_cell(Caption *caption, TableCell cell) {
    caption->cells = memory_reserve(caption->cells, &caption->cell_capacity,
                                    caption->cell_count + 1, sizeof cell);
    caption->cells[caption->cell_count++] = cell;
}

void caption_free(Caption *caption) {
    free(caption->text);
    free(caption->looks);
    free(caption->cells);
    *caption = (Caption){0};
}

int caption_margin_end(const Caption *caption, int start) {
    while (start < caption->length && caption->looks[start] == LOOK_MARGIN) {
        start++;
    }
    return start;
}

int flow_measure(const Flow *flow, int start, int end) {
    return text_width_up_to(flow->caption->text + start, flow->caption->text + end, flow->ascii);
}

bool flow_is_at_page_top(const Flow *flow) {
    return flow->y % flow->page_height == 0;
}

void flow_draw(const Flow *flow, int x, int start, int end) {
    static const Role roles[] = {
        [LOOK_PLAIN] = ROLE_PLAIN,
        [LOOK_STRONG] = ROLE_STRONG,
        [LOOK_EMPHASIS] = ROLE_EMPHASIS,
        [LOOK_MARGIN] = ROLE_PLAIN,
    };
    const Caption *caption = flow->caption;
    const int y = flow->y - flow->top;
    while (start < end && y >= 0 && y < flow->area.height) {
        int stop = start;
        while (stop < end && caption->looks[stop] == caption->looks[start]) {
            stop++;
        }
        x = area_text(flow->area, x, y, roles[caption->looks[start]],
                      text_of("%.*s", stop - start, caption->text + start).chars);
        start = stop;
    }
}
