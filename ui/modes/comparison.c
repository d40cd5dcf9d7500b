/* Two algorithms side by side, kept level. */
#include "tree/seek.h"
#include "ui/export/snapshot.h"
#include "ui/panes/listing.h"
#include "ui/panes/split_pair.h"
#include "ui/panes/stack.h"
#include "ui/panes/sum.h"
#include "ui/panes/tally.h"
#include "ui/panes/tree.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"
#include "ui/words/parse.h"

extern const Mode mode_comparison;

static bool read_options(Position *position, Given given, Text *error) {
    int *versus = &position->view.comparison.versus;
    if (!parse_int(given_value(given, "--versus"), "--versus", 1, ALGORITHM_COUNT, versus, error)) {
        return false;
    }
    return *versus != position->algorithm ||
           text_fail(error, "--versus %d would set Algorithm %d beside itself; give another, or -a",
                     *versus, *versus);
}

static void spell(const Position *position, Text *command, Text *file_stem) {
    text_add(command, " --versus %d", position->view.comparison.versus);
    *file_stem =
        position_run_stem(position, text_of("v%d", position->view.comparison.versus).chars);
}

static Text rival_hint(const Viewer *viewer) {
    (void)viewer;
    return text_of("1 pushes every inner node, 2 only if 2x ≤ y, 3 only if 3x ≤ y. With an "
                   "array: 4 and 5 are like 2, and 6 is like 3.");
}

static bool accept_rival(Viewer *viewer, const char *typed, Text *error) {
    int versus = 0;
    if (!parse_int(typed, "The algorithm", 1, ALGORITHM_COUNT, &versus, error)) {
        return false;
    }
    if (versus == viewer->machine.program->number) {
        return text_fail(error, "Algorithm %d is the one on screen; choose another.", versus);
    }
    viewer->view.comparison.versus = versus;
    viewer_set_mode(viewer, &mode_comparison);
    return true;
}

static void enter(Viewer *viewer) {
    static const int best_rival[ALGORITHM_COUNT + 1] = {
        [1] = 3, [2] = 3, [3] = 1, [4] = 5, [5] = 2, [6] = 3};
    static const PromptKind rival = {"Compare with Algorithm: ", rival_hint, accept_rival, NULL};
    viewer_prompt(viewer, &rival, text_of("%d", best_rival[viewer->machine.program->number]));
}

static bool has_room_for_two_trees(const Frame *frame) {
    const PairSplit split = split_pair(frame->split.body, frame->scenes, false);
    return !split_pair_is_shared(&split);
}

/* In focus the two runs share one tree, with no code. A small screen shows only that anyway. */
static Answer take(Viewer *viewer, const Frame *frame, Request *request) {
    if (request->action != DO_FOCUS) {
        return REQUEST_PASSED;
    }
    if (has_room_for_two_trees(frame)) {
        viewer->view.focus = !viewer->view.focus;
        viewer->view.no_stack = false;
        viewer_moved(viewer);
    } else {
        viewer_notify(viewer, ROLE_STRONG,
                      text_of("At this size the comparison already shows one tree, with no code. "
                              "Press v to close it."));
    }
    return REQUEST_TAKEN;
}

static void draw_heading(Area area, const Scene *scene) {
    const Program *program = scene->machine.program;
    const Text full =
        text_of("Algorithm %d: %s", program->number, notation_rule(program, scene->tree).chars);
    if (area_measure(area, full.chars) <= area.width) {
        area_text(area, 0, 0, ROLE_STRONG, full.chars);
    } else {
        area_text_centred(area, 0, ROLE_STRONG, text_of("Alg. %d", program->number).chars);
    }
}

static void offer_titles(Frame *frame, const Viewer *viewer) {
    const int n = machine_n(&viewer->machine);
    const int one = viewer->machine.program->number;
    const int other = viewer->view.comparison.versus;
    frame_offer_title(frame, text_of("n = %d   Algorithm %d beside Algorithm %d", n, one, other));
    frame_offer_title(frame, text_of("n = %d   Algorithm %d beside %d", n, one, other));
    frame_offer_title(frame, text_of("n=%d A%d v %d", n, one, other));
}

/* On a shared tree, a node that only one of the two has pushed gets a hollow dot. */
static unsigned mark_savings(const Scene *scene, Node node, unsigned marks) {
    const bool pushed = marks & MARK_PUSHED || machine_has_pushed(&scene->rival->machine, node);
    const int ratio = larger(scene->machine.program->ratio, scene->rival->machine.program->ratio);
    if (pushed && !label_is_pushed(node.label, ratio)) {
        return (marks & ~(unsigned)MARK_PUSHED) | MARK_SAVED;
    }
    return marks;
}

static Legend shared_legend(const Scene *scene) {
    const Program *one = scene->machine.program;
    const Program *other = scene->rival->machine.program;
    Legend legend = legend_of_run(&scene->figure, true);
    legend.count = 1; /* keeps only the current node's entry */
    legend_add(&legend, SAMPLE_NODE, MARK_PUSHED, "●", "both pushed");
    if (one->ratio != other->ratio) {
        const Program *pushes_more = one->ratio < other->ratio ? one : other;
        legend_add(&legend, SAMPLE_NODE, MARK_SAVED, "○",
                   text_of("only Alg. %d pushed", pushes_more->number).chars);
    }
    legend_add_stub(&legend, &scene->figure);
    legend_add(&legend, SAMPLE_NODE, MARK_STACKED, "[ ]", "on the stack");
    legend_add(&legend, SAMPLE_NODE, MARK_VISITED, "✓", "emitted");
    return legend;
}

static void begin_rival(Scene *scene, Scene *rival) {
    const Viewer *viewer = scene->viewer;
    scene_begin(rival, viewer);
    seek_level_with(&rival->machine, viewer->view.comparison.versus, &viewer->machine);
    scene->rival = rival;
}

static void arrange(Frame *frame, const Viewer *viewer) {
    const Rect body = frame_begin(frame, viewer, (Needs){.story = SHORT_STORY});
    Scene *scenes = frame->scenes;
    begin_rival(&scenes[0], &scenes[1]);
    offer_titles(frame, viewer);
    frame->story = narrate_comparison(&scenes[0].machine, &scenes[1].machine, viewer->view.tree);
    hints_add(&frame->hints, PRESS_RIGHT, "step");
    hints_add(&frame->hints, ']', "next sum");
    hints_add(&frame->hints, 'v', "close");
    hints_add(&frame->hints, PRESS_END, "finish");
    hints_add(&frame->hints, PRESS_LEFT, "back");
    hints_add(&frame->hints, ' ', "play");
    if (viewer->view.focus && has_room_for_two_trees(frame)) {
        hints_add(&frame->hints, 'f', "two trees");
    }
    const PairSplit split = split_pair(body, scenes, viewer->view.focus);
    const bool shared = split_pair_is_shared(&split);
    scenes[0].spacing = split.spacing;
    scenes[0].remark = shared ? mark_savings : NULL;
    for (int side = 0; side < 2; side++) {
        const Half *half = &split.halves[side];
        if (side == 0 || !shared) {
            pane_tree_add(frame, half->tree, &scenes[side]);
        }
        pane_listing_add_scrolled(frame, half->listing, &scenes[side]);
        frame_add_pane(frame, half->heading, draw_heading, &scenes[side]);
        frame_add_pane(frame, half->stack, pane_stack, &scenes[side]);
        pane_sum_add(frame, half->sum, &scenes[side]);
    }
    if (shared) {
        scenes[0].legend = shared_legend(scenes);
    }
    frame_add_pane(frame, split.rule, pane_upright_rule, scenes);
    frame_add_pane(frame, split.table, shared ? pane_tally_with_sums : pane_tally, scenes);
}

/* On paper the two stacks stand side by side, each under its algorithm's name. */
static void draw_stacks(Canvas *canvas, const Scene *scene, bool ascii) {
    enum { GAP = 2, MOST_ROWS = 11 };
    const Scene *const sides[] = {scene, scene->rival};
    const int width = pane_stack_width(&scene->machine);
    const int rows = split_pair_stack_rows(scene, MOST_ROWS);
    const Area area = canvas_reset(canvas, 2 * width + GAP, 1 + rows, ascii);
    for (int side = 0; side < 2; side++) {
        draw_heading(area_part(area, side * (width + GAP), 0, width, 1), sides[side]);
        pane_stack(area_part(area, side * (width + GAP), 1, width, rows), sides[side]);
    }
}

static Text name_with_rule(const Scene *scene) {
    const Program *program = scene->machine.program;
    return text_of("Algorithm %d (%s)", program->number, notation_rule(program, scene->tree).chars);
}

static bool snapshot(Snapshot *snapshot, const Viewer *viewer, Text *error) {
    const bool ascii = snapshot->options.ascii;
    Panel *panel = snapshot_add_panel(snapshot, viewer);
    Scene *scene = &panel->scene;
    begin_rival(scene, &snapshot->rival);
    snapshot->title = snapshot_tree_name(machine_n(&scene->machine), scene->tree);
    snapshot->story = narrate_comparison(&scene->machine, &scene->rival->machine, scene->tree);
    panel->heading =
        text_of("%s beside %s", name_with_rule(scene).chars, name_with_rule(scene->rival).chars);

    draw_stacks(&panel->beside, scene, ascii);
    pane_tally_with_sums(canvas_reset(&panel->below, snapshot->width, TALLY_ROWS + 1, ascii),
                         scene);
    canvas_crop(&panel->below);
    panel->below_is_a_table = true;

    const Cut cut = snapshot_cut(snapshot, panel, panel->beside.width);
    figure_build(&scene->figure, &cut, NULL, 0);
    scene->remark = mark_savings;
    scene_mark(scene);
    scene->legend = shared_legend(scene);
    return snapshot_settle_figure(snapshot, panel, error);
}

const Mode mode_comparison = {.name = "the comparison",
                              .largest_n = TREE_MAX_N,
                              .read = read_options,
                              .spell = spell,
                              .enter = enter,
                              .take = take,
                              .progress = viewer_run_progress,
                              .seek = viewer_run_seek,
                              .arrange = arrange,
                              .snapshot = snapshot};
