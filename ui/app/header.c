#include "ui/app/header.h"

Text header_banner(const Viewer *viewer, int width) {
    const HandIn *homework = viewer->homework;
    if (!viewer_is_beside_homework(viewer)) {
        return (Text){0};
    }
    const int moves = homework->exercise.moves;
    const Text held = homework->made < moves ? text_of("%d of %d moves", homework->made, moves)
                                             : text_of("%d of %d right", homework->right, moves);
    const Text full = text_of("This is not the homework. Your hand-in holds %s.", held.chars);
    return (int)full.length <= width ? full : text_of("Not the homework, which has %s", held.chars);
}

static void draw_banner(Area area, const Viewer *viewer) {
    area_repeat(area, 0, 0, area.width, ROLE_SELECTED, " ");
    area_text(area, 1, 0, ROLE_SELECTED, header_banner(viewer, area.width - 1).chars);
}

void header_draw(Frame *frame, const Viewer *viewer) {
    draw_banner(area_of(&frame->canvas, frame->split.banner), viewer);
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
