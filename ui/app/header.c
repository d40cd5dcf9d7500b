#include "ui/app/header.h"

void header_draw(Frame *frame, const Viewer *viewer) {
    const Progress run = viewer_run_progress(viewer);
    const Progress progress = viewer->view.mode->progress(viewer);
    const Area bar = area_of(&frame->canvas, frame->split.bar);
    const int filled = (int)(progress.done * (uint64_t)bar.width / progress.total);
    area_text(area_of(&frame->canvas, frame->split.title), 0, 0, ROLE_STRONG, frame->title.chars);
    area_text_right(area_of(&frame->canvas, frame->split.counter), 0,
                    progress.total == run.total ? ROLE_STRONG : ROLE_FAINT,
                    text_of("step %" PRIu64 " of %" PRIu64, run.done, run.total).chars);
    if (!viewer->helping) {
        area_repeat(bar, 0, 0, filled, ROLE_VISITED, "━");
        area_repeat(bar, filled, 0, bar.width - filled, ROLE_FAINT, "─");
    }
}
