/* One algorithm, a line at a time. */
#include "ui/export/snapshot.h"
#include "ui/panes/emitted.h"
#include "ui/panes/listing.h"
#include "ui/panes/numbers.h"
#include "ui/panes/stack.h"
#include "ui/panes/tree.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

static bool hides_stack(const View *view) {
    return view->focus && view->no_stack;
}

static void draw_legend(Area area, const Scene *scene) {
    for (int i = 0; i < scene->legend.count; i++) {
        const LegendEntry *entry = &scene->legend.entries[i];
        area_text(area, 1 - area_measure(area, entry->glyph) / 2, i, entry->role, entry->glyph);
        area_text(area, 4, i, ROLE_PLAIN, entry->meaning);
    }
}

static void arrange(Frame *frame, const Viewer *viewer) {
    const View *view = &viewer->view;
    const Rect body = frame_begin(frame, viewer, !view->focus);
    Scene *scene = &frame->scenes[0];
    if (hides_stack(view)) {
        scene_hide_stack(scene);
        frame_offer_title(
            frame, text_of("n = %d  %s", machine_n(&viewer->machine), notation_tree(view->tree)));
    } else {
        frame_offer_run_titles(frame, viewer->machine.program);
    }
    frame->story = narrate_step(&viewer->machine, view->tree);
    frame->hints = view->focus ? "→ step|f leave focus|↓ push/pop/visit|] next sum"
                               : "→ step|1-6 algorithm|v compare|↓ push/pop/visit|t tree|← back";
    RunSplit split = split_run(body, scene, !view->focus);
    pane_tree_add(frame, split.tree, scene);
    split_run_side(&split, scene, frame->split.legend.height == 0);
    pane_listing_add(frame, split.listing, scene);
    frame_add_pane(frame, split.stack, hides_stack(view) ? pane_sum : pane_stack, scene);
    frame_add_pane(frame, split.rule, pane_upright_rule, scene);
    frame_add_pane(frame, split.numbers_rule, pane_level_rule, scene);
    frame_add_pane(frame, split.line, pane_line, scene);
    frame_add_pane(frame, split.variables, pane_variables, scene);
    frame_add_pane(frame, split.counters, pane_counters, scene);
    frame_add_pane(frame, split.emitted, pane_emitted, scene);
    frame_add_pane(frame, split.legend, draw_legend, scene);
}

static bool snapshot(Snapshot *snapshot, const Viewer *viewer, Text *error) {
    Panel *panel = snapshot_add_panel(snapshot, viewer);
    if (hides_stack(&viewer->view)) {
        scene_hide_stack(&panel->scene);
    }
    return snapshot_show_run(snapshot, panel, snapshot->options.with_marks, error);
}

const Mode mode_walk = {.name = "the walk",
                        .largest_n = TREE_MAX_N,
                        .progress = viewer_run_progress,
                        .seek = viewer_run_seek,
                        .arrange = arrange,
                        .snapshot = snapshot};
