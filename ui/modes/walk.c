/* One algorithm, a line at a time. */
#include "ui/export/snapshot.h"
#include "ui/panes/listing.h"
#include "ui/panes/numbers.h"
#include "ui/panes/run.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

static bool hides_stack(const View *view) {
    return view->focus && view->no_stack;
}

static void offer_keys(Hints *hints) {
    hints_add(hints, PRESS_RIGHT, "step");
    hints_add(hints, 's', "lesson");
    hints_add_digits(hints, ALGORITHM_COUNT, "algorithm");
    hints_add(hints, 'w', "why");
    hints_add(hints, 'p', "practise");
    hints_add(hints, PRESS_DOWN, "next event");
    hints_add(hints, 'v', "compare");
    hints_add(hints, 'z', "quiz");
    hints_add(hints, 't', "tree");
    hints_add(hints, PRESS_LEFT, "back");
}

static void arrange(Frame *frame, const Viewer *viewer) {
    const View *view = &viewer->view;
    const Rect body = frame_begin(frame, viewer, (Needs){.story = view->focus ? 0 : SHORT_STORY});
    Scene *scene = &frame->scenes[0];
    if (hides_stack(view)) {
        scene_hide_algorithm(scene);
        frame_offer_title(
            frame, text_of("n = %d   %s", machine_n(&viewer->machine), notation_tree(view->tree)));
    } else {
        frame_offer_run_titles(frame, viewer->machine.program);
    }
    frame->story = hides_stack(view) ? narrate_place(&viewer->machine, view->tree)
                                     : narrate_step(&viewer->machine, view->tree);
    if (viewer_arrow_turns_slide(viewer, true)) {
        frame->story = text_without_advice(frame->story); /* which is to press that arrow */
    }
    if (view->focus) {
        hints_add(&frame->hints, PRESS_RIGHT, "step");
        hints_add(&frame->hints, 'f', "leave focus");
        hints_add(&frame->hints, PRESS_DOWN, "next event");
        hints_add(&frame->hints, ']', "next sum");
        pane_run_add(frame, body, scene, true);
        return;
    }
    const SideSplit split = split_side(body, view->tree, 1);
    const ListingSplit side = split_listing(split.side, &viewer->machine);
    const bool needs_legend = viewer->machine.line == 0;
    offer_keys(&frame->hints);
    pane_run_add(frame, split.main, scene, true);
    pane_listing_add(frame, side.listing, scene);
    frame_add_pane(frame, split.rule, pane_upright_rule, scene);
    frame_add_pane(frame, side.caution, pane_variables_caution, scene);
    frame_add_pane(frame, side.variables, pane_variables, scene);
    frame_add_pane(frame, side.counters, pane_counters, scene);
    if (!needs_legend) {
        frame_add_pane(frame, split.under, pane_line, scene);
    } else if (frame->split.legend.height == 0) {
        frame_add_pane(frame, split.under, pane_legend, scene);
    }
}

static bool snapshot(Snapshot *snapshot, const Viewer *viewer, Text *error) {
    Panel *panel = snapshot_add_panel(snapshot, viewer);
    if (hides_stack(&viewer->view)) {
        scene_hide_algorithm(&panel->scene);
    }
    return snapshot_show_run(snapshot, panel, snapshot->options.with_marks, error);
}

const Mode mode_walk = {.name = "the walk",
                        .largest_n = TREE_MAX_N,
                        .plays_alone = true,
                        .progress = viewer_run_progress,
                        .seek = viewer_run_seek,
                        .arrange = arrange,
                        .snapshot = snapshot};
