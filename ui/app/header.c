#include "ui/app/header.h"

void header_draw(Frame *frame, const Viewer *viewer) {
    const Progress progress = viewer->view.mode->progress(viewer);
    const Area header = area_of(&frame->canvas, frame->split.header);
    const Area bar = area_of(&frame->canvas, frame->split.bar);
    int filled = bar.width;
    if (frame->hides_progress) {
        filled = 0;
    } else if (progress.total > 0) {
        filled = (int)(progress.done * (uint64_t)bar.width / progress.total);
    }
    area_text(header, 0, 0, ROLE_STRONG, frame->title.chars);
    area_text_right(header, 0, ROLE_STRONG, frame->counter.chars);
    area_repeat(bar, 0, 0, filled, ROLE_STRONG, "━");
    area_repeat(bar, filled, 0, bar.width - filled, ROLE_FAINT, "─");
}
