#include "ui/app/header.h"

void header_draw(Frame *frame, const Viewer *viewer) {
    const Progress progress = viewer->view.mode->progress(viewer);
    const Area header = area_of(&frame->canvas, frame->split.header);
    const Area bar = area_of(&frame->canvas, frame->split.bar);
    const int filled = progress.total > 0
                           ? (int)(progress.done * (uint64_t)bar.width / progress.total)
                           : bar.width;
    area_text(header, 0, 0, ROLE_STRONG, frame->title.chars);
    area_text_right(header, 0, ROLE_STRONG, frame->counter.chars);
    area_repeat(bar, 0, 0, filled, ROLE_STRONG, "━");
    area_repeat(bar, filled, 0, bar.width - filled, ROLE_FAINT, "─");
}
