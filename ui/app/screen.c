#include "ui/app/screen.h"

#include "ui/app/footer.h"
#include "ui/app/header.h"
#include "ui/app/help.h"
#include "ui/app/prompt.h"

bool screen_is_too_small(const Frame *frame) {
    return frame->width < SCREEN_LEAST_WIDTH || frame->height < SCREEN_LEAST_HEIGHT;
}

void screen_arrange(Frame *frame, const Viewer *viewer) {
    viewer->view.mode->arrange(frame, viewer);
    footer_arrange(frame, viewer);
}

/* A prompt or a notice is drawn over the foot of the screen, and nothing else moves for it. */
static void draw_message(Frame *frame, const Viewer *viewer) {
    const bool prompting = viewer->prompt.kind != NULL;
    const Text text = prompting ? prompt_message(viewer) : viewer->notice;
    const int rows = text_wrapped_rows(text.chars, frame->width - 2, viewer->ascii);
    Area area = area_of(&frame->canvas, split_message(&frame->split, rows));
    if (!prompting) {
        area.height -= frame->split.keys.height; /* a notice leaves the keys in view */
    }
    area_clear(area);
    if (prompting) {
        prompt_draw(area_inset(area), viewer);
    } else {
        area_park_cursor(area_inset(area), 0, 0);
        area_paragraph(area_inset(area), 0, viewer->notice_role, text.chars);
    }
}

void screen_draw(Frame *frame, const Viewer *viewer) {
    const Area all = canvas_reset(&frame->canvas, frame->width, frame->height, viewer->ascii);
    if (screen_is_too_small(frame)) {
        area_paragraph(all, 0, ROLE_PLAIN,
                       text_of("Needs %dx%d, has %dx%d. Enlarge the window or shrink the font; "
                               "your place is kept. q quits.",
                               SCREEN_LEAST_WIDTH, SCREEN_LEAST_HEIGHT, all.width, all.height)
                           .chars);
        return;
    }
    if (viewer->helping) {
        help_draw(all, viewer);
        return;
    }
    screen_arrange(frame, viewer);
    header_draw(frame, viewer);
    for (const Pane *pane = frame->panes; pane < frame->panes + frame->pane_count; pane++) {
        const Area area = area_of(&frame->canvas, pane->rect);
        const int clipped_before = frame->canvas.clipped;
        pane->draw(area, pane->scene);
        if (frame->canvas.clipped > clipped_before) {
            area_mark_as_cut(area);
        }
    }
    footer_draw(frame, viewer);
    if (viewer->prompt.kind || viewer->notice.length > 0) {
        draw_message(frame, viewer);
    }
}
