#include "ui/header.h"

#include "ui/conversion.h"
#include "ui/notation.h"

/* The lower the `detail`, from 3 to 0, the shorter the title. */
static Text title(const Viewer *viewer, int detail) {
    const View *view = &viewer->view;
    const Program *program = viewer->machine.program;
    const char *algorithm = detail > 0 ? "Algorithm " : "A";
    Text text = text_of(detail > 0 ? "n = %d  " : "n=%d ", machine_n(&viewer->machine));
    if (view->mode == MODE_CONVERSION) {
        text_add(&text, "%s %d of %d", detail > 2 ? "Conversion, stage" : "Stage", (int)view->stage,
                 STAGE_ROOT_DELETED);
        if (detail > 1) {
            text_add(&text, ": %s", conversion_stage_name(view->stage));
        }
        return text;
    }
    if (view_hides_stack(view)) {
        text_add(&text, "%s", notation_tree(view->tree));
        return text;
    }
    text_add(&text, "%s%d", algorithm, program->number);
    if (view->mode == MODE_COMPARISON) {
        text_add(&text, " beside %s%d", detail > 1 ? algorithm : "", view->versus);
    } else if (detail > 1) {
        text_add(&text, ": %s", notation_rule(program).chars);
    }
    if (detail > 2) {
        text_add(&text, "   %s", notation_tree(view->tree));
    }
    return text;
}

void header_draw(Area area, const Viewer *viewer) {
    const Text total = text_of("%" PRIu64, machine_last_step(&viewer->machine));
    area = area_inset(area);
    /* Room is kept for the longest step, so that the title does not change during a run. */
    const int room = area.width - (int)(sizeof "step  of " + 2 * total.length);
    for (int detail = 3; detail >= 0; detail--) {
        const Text text = title(viewer, detail);
        if (area_measure(area, text.chars) <= room) {
            area_text(area, 0, 0, ROLE_STRONG, text.chars);
            break;
        }
    }
    area_text_right(
        area, 0, viewer->view.mode == MODE_CONVERSION ? ROLE_FAINT : ROLE_STRONG,
        text_of("step %" PRIu64 " of %s", viewer->machine.count[COUNT_STEPS], total.chars).chars);
}

void header_draw_progress(Frame *frame, Area area, const Viewer *viewer) {
    uint64_t done = viewer->machine.count[COUNT_STEPS];
    uint64_t total = machine_last_step(&viewer->machine);
    if (viewer->view.mode == MODE_CONVERSION) {
        done = viewer->view.stage - STAGE_ORDERED;
        total = STAGE_ROOT_DELETED - STAGE_ORDERED;
    }
    const int filled = (int)(done * (uint64_t)area.width / total);
    area_repeat(area, 0, 0, filled, ROLE_VISITED, "━");
    area_repeat(area, filled, 0, area.width - filled, ROLE_FAINT, "─");
    frame_add_hit(frame, area, (Rect){0, 0, area.width, 1}, HIT_BAR, 0);
}
