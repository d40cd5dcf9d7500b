/* One algorithm, a line at a time. */
#include "ui/export/snapshot.h"
#include "ui/panes/listing.h"
#include "ui/panes/numbers.h"
#include "ui/panes/run.h"
#include "ui/panes/split_side.h"
#include "ui/state/slideshow.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

static bool hides_stack(const View *view) {
    return view->focus && view->no_stack;
}

static void offer_in_focus(Hints *hints) {
    hints_add(hints, 'f', "show the code");
    hints_add(hints, PRESS_DOWN, "next event");
    hints_add_digits(hints, ALGORITHM_COUNT, "algorithm");
    hints_add(hints, ']', "next sum");
}

static void offer_with_code(Hints *hints) {
    hints_add(hints, 's', "lesson");
    hints_add_digits(hints, ALGORITHM_COUNT, "algorithm");
    /* A phone has too few buttons for this one, and lists it under "More…". */
    hints_add(hints, 'a', "all code")->use = HINT_FOR_FOOTER;
    hints_add(hints, 'w', "why");
    hints_add(hints, 'p', "practise");
    hints_add(hints, PRESS_DOWN, "next event");
    hints_add(hints, 'v', "compare");
    hints_add(hints, 'z', "quiz");
    hints_add(hints, 't', "tree");
    hints_add(hints, PRESS_LEFT, "back");
}

/* Where the tree leaves no corner, the running line takes a row from it. */
static void add_run_in_focus(Frame *frame, Rect body, Scene *scene) {
    enum { NARROWEST_CORNER = 24 };
    Rect line = split_run(body, scene).corner;
    if (line.width < NARROWEST_CORNER && !scene->hides_algorithm) {
        line = rect_inset(rect_rows(body, 0, 1));
        body = rect_rows(body, 1, body.height);
    }
    pane_run_add(frame, body, scene, true);
    if (scene->machine.line > 0 && !scene->hides_algorithm) {
        frame_add_pane(frame, line, pane_line_alone, scene);
    }
}

static void add_run_and_code(Frame *frame, Rect body, Scene *scene) {
    const SideSplit split = split_side(body, scene->tree, 1);
    const ListingSplit side = split_listing(split.side, &scene->machine);
    const bool needs_legend = scene->machine.line == 0;
    const bool is_whole_in_focus = split_run(body, scene).tree_is_whole;
    pane_run_add(frame, split.main, scene, true);
    if (is_whole_in_focus && !scene->whole) {
        hints_add(&frame->hints, 'f', "whole tree");
    }
    pane_listing_add_scrolled(frame, side.listing, scene);
    frame_add_pane(frame, split.rule, pane_upright_rule, scene);
    frame_add_pane(frame, side.note, pane_variables_note, scene);
    frame_add_pane(frame, side.variables, pane_changing_variables, scene);
    frame_add_pane(frame, side.counters, pane_counters, scene);
    if (!needs_legend) {
        frame_add_pane(frame, split.under, pane_line, scene);
    } else if (frame->split.legend.height == 0) {
        frame_add_pane(frame, split.under, pane_legend, scene);
    }
}

static void arrange(Frame *frame, const Viewer *viewer) {
    const View *view = &viewer->view;
    const Rect body = frame_begin(frame, viewer, (Needs){.story = SHORT_STORY});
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
    if (slideshow_arrow_turns(viewer, true)) {
        frame->story = text_without_advice(frame->story); /* the advice is to press → */
    }
    hints_add(&frame->hints, PRESS_RIGHT, "step");
    if (view->focus) {
        add_run_in_focus(frame, body, scene);
        offer_in_focus(&frame->hints);
    } else {
        add_run_and_code(frame, body, scene);
        offer_with_code(&frame->hints);
    }
}

static bool snapshot(Snapshot *snapshot, const Viewer *viewer, Text *error) {
    Panel *panel = snapshot_add_panel(snapshot, viewer);
    if (snapshot->options.names_a_node) {
        return snapshot_show_node(snapshot, panel, error);
    }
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
