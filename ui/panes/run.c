#include "ui/panes/run.h"

#include "ui/panes/emitted.h"
#include "ui/panes/ferrers.h"
#include "ui/panes/stack.h"
#include "ui/panes/sum.h"
#include "ui/panes/tree.h"

/* What the root has to do with n, as a picture. */
static void draw_invitation(Area area, const Scene *scene) {
    const int n = machine_n(&scene->machine);
    const int top = area.height > SUM_ROWS_LEAST ? 1 : 0;
    const int part = area_text(area, 0, top, ROLE_STRONG, text_of("%d = ", n).chars) + 1;
    const int rest = area_text(area, area_text(area, part - 1, top, ROLE_CURRENT_CELL, " 1 "), top,
                               ROLE_STRONG, "+") +
                     1;
    area_text(area, rest - 1, top, ROLE_CURRENT_CELL, text_of(" %d ", n - 1).chars);
    area_text(area, part, top + 1, ROLE_FAINT, "│");
    area_text(area, area_text(area, rest, top + 1, ROLE_FAINT, "└ "), top + 1, ROLE_PLAIN,
              "left to split");
    area_text(area, area_text(area, part, top + 2, ROLE_FAINT, "└ "), top + 2, ROLE_PLAIN,
              "the first part");
    if (!scene->viewer->lesson) {
        const bool roomy = area.width >= (int)sizeof "New here? Press s for the lesson.";
        const int y =
            area.height > SUM_ROWS_LEAST ? top + 4 - (area.height == SUM_ROWS_LEAST + 1) : 3;
        const int x = area_text(area, 0, y, ROLE_STRONG, roomy ? "New here? Press " : "Press ");
        area_text(area, area_text(area, x, y, ROLE_SELECTED, "s"), y, ROLE_STRONG,
                  " for the lesson.");
    }
}

RunSplit pane_run_add(Frame *frame, Rect room, Scene *scene, bool inviting) {
    const RunSplit split = split_run(room, scene);
    pane_tree_add(frame, split.tree, scene);
    frame_add_pane(frame, split.stack, pane_stack, scene);
    if (inviting && scene->machine.line == 0) {
        frame_add_pane(frame, split.sums, draw_invitation, scene);
    } else if (!scene->sum_is_secret) {
        frame_add_pane(frame, split.sum, pane_sum, scene);
        frame_add_pane(frame, split.ferrers, pane_ferrers, scene);
        frame_add_pane(frame, split.emitted, pane_emitted, scene);
    }
    return split;
}
