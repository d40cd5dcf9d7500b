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

int caption_margin_at(const Caption *caption, int start, bool ascii) {
    int end = start;
    while (end < caption->length && caption->looks[end] == LOOK_MARGIN) {
        end++;
    }
    return text_width(text_of("%.*s", end - start, caption->text + start).chars, ascii);
}

void caption_draw_part(Area area, Point at, const Caption *caption, int start, int end) {
    static const Role roles[] = {
        [LOOK_PLAIN] = ROLE_PLAIN,  [LOOK_STRONG] = ROLE_STRONG, [LOOK_EMPHASIS] = ROLE_EMPHASIS,
        [LOOK_MARGIN] = ROLE_PLAIN, [LOOK_GUTTER] = ROLE_PLAIN,
    };
    while (start < end && at.y >= 0 && at.y < area.height) {
        int stop = start;
        while (stop < end && caption->looks[stop] == caption->looks[start]) {
            stop++;
        }
        at.x = area_text(area, at.x, at.y, roles[caption->looks[start]],
                         text_of("%.*s", stop - start, caption->text + start).chars);
        start = stop;
    }
}
