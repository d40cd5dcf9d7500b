#include "ui/frame.h"

#include <stdlib.h>

#include "ui/memory.h"

Area frame_begin(Frame *frame, bool ascii) {
    frame->hit_count = 0;
    frame->pan_least = frame->pan_most = (Point){0, 0};
    frame->caption_pages = 1;
    frame->trees[0].figure.count = 0;
    return canvas_reset(&frame->canvas, frame->width, frame->height, ascii);
}

void frame_free(Frame *frame) {
    canvas_free(&frame->canvas);
    for (int i = 0; i < LENGTH(frame->trees); i++) {
        figure_free(&frame->trees[i].figure);
    }
    free(frame->hits);
}

void frame_add_hit(Frame *frame, Area area, Rect rect, HitKind kind, uint64_t value) {
    const Area seen = area_part(area, rect.x, rect.y, rect.width + smaller(rect.x, 0),
                                rect.height + smaller(rect.y, 0));
    if (seen.width > 0 && seen.height > 0) {
        frame->hits =
            memory_reserve(frame->hits, &frame->hit_capacity, frame->hit_count + 1, sizeof(Hit));
        frame->hits[frame->hit_count++] =
            (Hit){{seen.x, seen.y, seen.width, seen.height}, kind, value};
    }
}

const Hit *frame_hit_at(const Frame *frame, Point point) {
    for (int i = 0; i < frame->hit_count; i++) {
        if (rect_contains(frame->hits[i].rect, point)) {
            return &frame->hits[i];
        }
    }
    return NULL;
}
