/* The whole algorithm: everything but the tree. */
#include <inttypes.h>

#include "tree/seek.h"
#include "ui/export/snapshot.h"
#include "ui/panes/listing.h"
#include "ui/panes/numbers.h"
#include "ui/panes/recursion.h"
#include "ui/panes/split_code.h"
#include "ui/panes/stack.h"
#include "ui/panes/sum.h"
#include "ui/state/slideshow.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

enum { PAGE_WIDTH = 64, NARROWEST_PAGE = 40 };

extern const Mode mode_code;

static void spell(const Position *position, Text *command, Text *file_stem) {
    text_add(command, " --code");
    *file_stem = position_run_stem(position, "-code");
}

/* The mode behind may not suit another n. */
static void renumber(Position *position) {
    position->view.code.behind = NULL;
}

static void enter(Viewer *viewer) {
    viewer->view.code.behind = viewer->view.mode;
    viewer_set_mode(viewer, &mode_code);
}

static Answer take(Viewer *viewer, const Frame *frame, Request *request) {
    (void)viewer;
    (void)frame;
    switch (request->action) {
    case DO_TREE:
        return REQUEST_LEAVES;
    case DO_PICK:
    case DO_FOLD:
    case DO_UNFOLD:
    case DO_PAN_ACROSS:
    case DO_PAN_DOWN:
        return REQUEST_REFUSED;
    default:
        return REQUEST_PASSED;
    }
}

/* Returns the first line that never runs at this n, or 0 if all do. */
static int fade_idle_lines(Scene *scene) {
    const Program *program = scene->machine.program;
    scene->listing.fades = true;
    scene->listing.idle = seek_idle_lines(program, machine_n(&scene->machine));
    for (int line = 1; line <= program->line_count; line++) {
        if (scene->listing.idle & line_set_of(line)) {
            return line;
        }
    }
    return 0;
}

static void explain_marks(Legend *legend, const Scene *scene, int idle) {
    const Machine *machine = &scene->machine;
    if (idle > 0) {
        legend_add(legend, SAMPLE_NODE, MARK_VISITED, text_of("(%d)", idle).chars,
                   text_of("never runs at n = %d", machine_n(machine)).chars);
    }
    if (scene->listing.remarks == REMARKS_ENDINGS && machine->program->ratio > 1) {
        legend_add(legend, SAMPLE_EDGE, MARK_SIBLING, "…+x+y", "the sum's end");
    }
    if (scene_shows_array(scene)) {
        legend_add(legend, SAMPLE_NODE, MARK_VISITED, "( )", "not in use");
    }
    legend_add(legend, SAMPLE_NODE, MARK_STACKED, "[ ]", "the stack");
}

static void arrange(Frame *frame, const Viewer *viewer) {
    const Rect body = frame_begin(frame, viewer, (Needs){.story = SHORT_STORY});
    Scene *scene = &frame->scenes[0];
    const CodeSplit split = split_code(body, scene);
    frame_offer_run_titles(frame, viewer->machine.program);
    frame->story = narrate_without_tree(&viewer->machine, viewer->view.tree);
    if (slideshow_arrow_turns(viewer, true)) {
        frame->story = text_without_advice(frame->story); /* the advice is to press → */
    }
    hints_add(&frame->hints, PRESS_RIGHT, "step");
    hints_add(&frame->hints, 'a', "show the tree");
    hints_add_digits(&frame->hints, ALGORITHM_COUNT, "algorithm");
    hints_add(&frame->hints, 'r', "to a line");
    hints_add(&frame->hints, PRESS_DOWN, "next event");
    scene->listing = split.lines;
    explain_marks(&scene->legend, scene, fade_idle_lines(scene));
    pane_listing_add(frame, split.listing, scene);
    frame_add_pane(frame, split.recursion, pane_recursion, scene);
    frame_add_pane(frame, split.stack, pane_stack, scene);
    frame_add_pane(frame, split.sum, pane_sum, scene);
    frame_add_pane(frame, split.variables, pane_changing_variables, scene);
}

static void draw_on_paper(Panel *panel, int page_width, bool ascii) {
    const Scene *scene = &panel->scene;
    const Program *program = scene->machine.program;
    const int top = program->line_count + 1;
    const int width = clamped(page_width, NARROWEST_PAGE, PAGE_WIDTH) - 1;
    const int rows = program->ratio == 1 ? pane_recursion_rows(width, ascii) : 0;
    const Area area = canvas_reset(&panel->below, PAGE_WIDTH, top + rows, ascii);
    pane_listing(area, scene);
    pane_recursion(area_part(area, 1, top, width, rows), scene);
    canvas_crop(&panel->below);
    panel->below_is_a_table = true;
}

static bool snapshot(Snapshot *snapshot, const Viewer *viewer, Text *error) {
    (void)error;
    Panel *panel = snapshot_add_panel(snapshot, viewer);
    const Machine *machine = &viewer->machine;
    const Program *program = machine->program;
    snapshot->title = text_of("Algorithm %d (%s), n = %d", program->number,
                              notation_rule(program, viewer->view.tree).chars, machine_n(machine));
    const bool ascii = snapshot->options.ascii;
    listing_lay_out_whole(&panel->scene.listing, program, (Point){PAGE_WIDTH, MOST_LINES}, 1,
                          ascii);
    const int idle = fade_idle_lines(&panel->scene);
    draw_on_paper(panel, snapshot->width, ascii);
    if (program->ratio > 1) {
        panel_add_note(panel, text_of("…+x+y is how a line's sums end, after the stack's parts."));
    }
    if (idle > 0) {
        panel_add_note(panel,
                       text_of("Lines in round brackets never run at n = %d. Line %d first "
                               "runs at n = %d.",
                               machine_n(machine), idle, seek_first_n_of_line(program, idle)));
    }
    if (machine->line > 0) {
        text_add(&snapshot->title, ", step %" PRIu64 " of %" PRIu64, machine->count[COUNT_STEPS],
                 machine_last_step(machine));
        panel_note_state(panel, machine);
        if (program->uses_array) {
            panel_add_note(panel, text_of("In a, round brackets mark a cell not in use."));
        }
        snapshot->story = narrate_without_tree(machine, viewer->view.tree);
    }
    return true;
}

const Mode mode_code = {.name = "the listing",
                        .largest_n = TREE_MAX_N,
                        .folds_itself = true,
                        .spell = spell,
                        .renumber = renumber,
                        .enter = enter,
                        .take = take,
                        .progress = viewer_run_progress,
                        .seek = viewer_run_seek,
                        .arrange = arrange,
                        .snapshot = snapshot};
