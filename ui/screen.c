#include "ui/screen.h"

#include "ui/body.h"
#include "ui/conversion.h"
#include "ui/footer.h"
#include "ui/header.h"
#include "ui/help.h"
#include "ui/pane_tree.h"
#include "ui/prompt.h"

enum { HEIGHT_FOR_RULES = 20, MESSAGE_ROWS = 3 };

bool screen_is_too_small(const Frame *frame) {
    return frame->width < SCREEN_LEAST_WIDTH || frame->height < SCREEN_LEAST_HEIGHT;
}

static void draw_conversion(Frame *frame, Area area, const Viewer *viewer) {
    const View *view = &viewer->view;
    Figure *figure = &frame->trees[0].figure;
    conversion_figure(figure, machine_n(&viewer->machine), view->stage, view->marked, area.width);
    /* The nodes stay where they were when the root above them goes. */
    const int gone = view->stage == STAGE_ROOT_DELETED && figure->height + 2 <= area.height ? 2 : 0;
    pane_figure_draw(frame, area_rows(area, gone, area.height), figure, viewer->pan);
}

static void draw_body(Frame *frame, Area area, const Viewer *viewer, bool own_legend) {
    switch (viewer->view.mode) {
    case MODE_CONVERSION:
        draw_conversion(frame, area, viewer);
        break;
    case MODE_COMPARISON:
        body_comparison(frame, area, viewer);
        break;
    case MODE_QUIZ:
        body_quiz(frame, area, viewer);
        break;
    default:
        body_walk(frame, area, viewer, own_legend);
        break;
    }
}

/* A prompt or a notice covers the footer, and more if it must; nothing else moves for it. */
static void draw_message(Area all, const Viewer *viewer, int footer) {
    const bool prompting = viewer->prompt.kind != PROMPT_NONE;
    const Text text = prompting ? prompt_message(viewer) : viewer->notice;
    const int needed = text_wrapped_rows(text.chars, all.width - 2, viewer->ascii) + 1;
    const int rows = clamped(needed, larger(footer, MESSAGE_ROWS), all.height / 2);
    const bool keep_keys = !prompting && !viewer->lesson;
    const Area area = area_rows(all, all.height - rows, rows - (keep_keys ? 1 : 0));
    area_clear(area);
    if (prompting) {
        prompt_draw(area_inset(area), viewer);
    } else {
        area_park_cursor(area_inset(area), 0, 0);
        area_paragraph(area_inset(area), 0, viewer->notice_role, text.chars);
    }
}

void screen_draw(Frame *frame, const Viewer *viewer) {
    const Area all = frame_begin(frame, viewer->ascii);
    if (screen_is_too_small(frame)) {
        area_paragraph(all, 0, ROLE_PLAIN,
                       text_of("Needs %dx%d, has %dx%d. Enlarge the window or shrink the font; "
                               "your place is kept. q quits.",
                               SCREEN_LEAST_WIDTH, SCREEN_LEAST_HEIGHT, all.width, all.height)
                           .chars);
        return;
    }
    header_draw(all, viewer);
    if (viewer->helping) {
        frame->help_last_row = help_draw(area_rows(all, 1, all.height), viewer->help_row);
        return;
    }
    const int rule = all.height >= HEIGHT_FOR_RULES ? 1 : 0;
    const int footer = footer_rows(viewer, all.width, all.height);
    const int body_end = all.height - footer - rule;
    header_draw_progress(frame, area_rows(all, 1, rule), viewer);
    draw_body(frame, area_rows(all, 1 + rule, body_end - 1 - rule), viewer, !rule);
    footer_draw_legend(area_rows(all, body_end, rule), viewer, &frame->trees[0].figure);
    footer_draw(frame, area_rows(all, body_end + rule, footer), viewer, !rule);
    if (viewer->prompt.kind != PROMPT_NONE || viewer->notice.length > 0) {
        draw_message(all, viewer, footer);
    }
}
