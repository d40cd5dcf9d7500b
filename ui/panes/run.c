#include "ui/panes/run.h"

#include "ui/panes/emitted.h"
#include "ui/panes/ferrers.h"
#include "ui/panes/stack.h"
#include "ui/panes/sum.h"
#include "ui/panes/tree.h"

static void draw_callout(Area area, int x, int y, const char *words) {
    x = area_text(area, x, y, ROLE_FAINT, "└ ");
    area_text(area, x, y, ROLE_PLAIN, words);
}

/* Draws n as 1 + (n-1), to show what the root's label has to do with n. */
static void draw_invitation(Area area, const Scene *scene) {
    enum { PICTURE_ROWS = 3 };
    const int n = machine_n(&scene->machine);
    const int top = area.height > SUM_ROWS_LEAST ? 1 : 0;
    const int part_cell = area_text(area, 0, top, ROLE_STRONG, text_of("%d = ", n).chars);
    const int plus = area_text(area, part_cell, top, ROLE_CURRENT_CELL, " 1 ");
    const int rest_cell = area_text(area, plus, top, ROLE_STRONG, "+");
    area_text(area, rest_cell, top, ROLE_CURRENT_CELL, text_of(" %d ", n - 1).chars);
    area_text(area, part_cell + 1, top + 1, ROLE_FAINT, "│");
    draw_callout(area, rest_cell + 1, top + 1, "left to split");
    draw_callout(area, part_cell + 1, top + 2, "the first part");
    if (!scene->viewer->slideshow.is_on) {
        const bool roomy = area.width >= (int)sizeof "New here? Press s for the lesson.";
        const int under_picture = top + PICTURE_ROWS;
        const int y = under_picture + 1 < area.height ? under_picture + 1 : under_picture;
        int x = area_text(area, 0, y, ROLE_STRONG, roomy ? "New here? Press " : "Press ");
        x = area_text(area, x, y, ROLE_SELECTED, "s");
        area_text(area, x, y, ROLE_STRONG, " for the lesson.");
    }
}

RunSplit pane_run_add(Frame *frame, Rect room, Scene *scene, bool inviting) {
    const RunSplit split = split_run(room, scene);
    scene->spacing = split.spacing;
    pane_tree_add(frame, split.tree, scene);
    frame_add_pane(frame, split.stack, pane_stack, scene);
    if (inviting && scene->machine.line == 0) {
        frame_add_pane(frame, split.sums, draw_invitation, scene);
    } else if (!scene->sum_is_secret) {
        pane_sum_add(frame, split.sum, scene);
        frame_add_pane(frame, split.ferrers, pane_ferrers, scene);
        frame_add_pane(frame, split.emitted, pane_emitted, scene);
    }
    return split;
}
