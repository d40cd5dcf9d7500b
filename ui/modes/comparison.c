/* Two algorithms side by side, kept level. */
#include "tree/count.h"
#include "tree/seek.h"
#include "ui/export/snapshot.h"
#include "ui/panes/stack.h"
#include "ui/panes/tree.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"
#include "ui/words/parse.h"

extern const Mode mode_comparison;

static bool read_options(Position *position, Given given, Text *error) {
    int *versus = &position->view.versus;
    return parse_int(given_value(given, "--versus"), "--versus", 1, ALGORITHM_COUNT, versus,
                     error) &&
           (*versus != position->algorithm ||
            text_fail(error,
                      "--versus %d would set Algorithm %d beside itself; give another, or -a",
                      *versus, *versus));
}

static void spell(const Position *position, Text *command, Text *file_stem) {
    text_add(command, " --versus %d", position->view.versus);
    *file_stem = position_run_stem(position, text_of("v%d", position->view.versus).chars);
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
    viewer->view.versus = versus;
    viewer_set_mode(viewer, &mode_comparison);
    return true;
}

static void enter(Viewer *viewer) {
    static const int best_rival[ALGORITHM_COUNT + 1] = {0, 3, 3, 1, 5, 2, 3};
    static const PromptKind rival = {"Compare with Algorithm: ", rival_hint, accept_rival, NULL};
    viewer_prompt(viewer, &rival, text_of("%d", best_rival[viewer->machine.program->number]));
}

static void draw_heading(Area area, const Scene *scene) {
    const Program *program = scene->machine.program;
    const Text name = text_of("Algorithm %d", program->number);
    const Text full = text_of("%s: %s", name.chars, notation_rule(program).chars);
    const Text brief = text_of("%d: %s", program->number, notation_rule(program).chars);
    const Text *heading = area_measure(area, full.chars) <= area.width ? &full : &brief;
    area_text(area, 0, 0, ROLE_STRONG,
              area_measure(area, heading->chars) <= area.width ? heading->chars : name.chars);
}

/* A ● for each push; or where there are too many, bars to one scale. */
static void draw_pushes(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    const uint64_t pushes = machine->count[COUNT_PUSHES];
    const uint64_t most = count_partitions(machine_n(machine)) - 1;
    const int digits = (int)text_of("%" PRIu64, most).length;
    const int x =
        1 + area_text(area, 0, 0, ROLE_PUSHED, text_of("pushes %*" PRIu64, digits, pushes).chars);
    const uint64_t room = (uint64_t)larger(area.width - x, 0);
    if (most <= room) {
        area_repeat(area, x, 0, (int)pushes, ROLE_PUSHED, "●");
    } else {
        area_repeat(area, x, 0, (int)((pushes * room + most - 1) / most), ROLE_PUSHED, "■");
    }
}

static void draw_other_counters(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    static const Counter counters[] = {COUNT_POPS, COUNT_TESTS, COUNT_ASSIGNMENTS, COUNT_STEPS};
    int x = 0;
    for (int i = 0; i < LENGTH(counters); i++) {
        const char *name =
            counters[i] == COUNT_ASSIGNMENTS ? "assigns" : notation_counter(counters[i]);
        const Text text = text_of("%s %" PRIu64, name, machine->count[counters[i]]);
        if (x + (int)text.length > area.width) {
            return;
        }
        x = area_text(area, x, 0, ROLE_PLAIN, text.chars) + 1;
    }
}

static void offer_titles(Frame *frame, const Viewer *viewer) {
    const int n = machine_n(&viewer->machine);
    const int one = viewer->machine.program->number;
    const int other = viewer->view.versus;
    const Text both = text_of("n = %d  Algorithm %d beside Algorithm %d", n, one, other);
    frame_offer_title(frame, text_of("%s   %s", both.chars, notation_tree(viewer->view.tree)));
    frame_offer_title(frame, both);
    frame_offer_title(frame, text_of("n = %d  Algorithm %d beside %d", n, one, other));
    frame_offer_title(frame, text_of("n=%d A%d beside %d", n, one, other));
}

static void arrange(Frame *frame, const Viewer *viewer) {
    const Rect body = frame_begin(frame, viewer, true);
    Scene *scenes = frame->scenes;
    scene_begin(&scenes[1], viewer);
    seek_level_with(&scenes[1].machine, viewer->view.versus, &viewer->machine);
    offer_titles(frame, viewer);
    frame->story = narrate_comparison(&scenes[0].machine, &scenes[1].machine, viewer->view.tree);
    frame->hints = "→ step|] next sum|v close|End finish|← back|Space play";
    const PairSplit split = split_pair(body, scenes);
    for (int side = 0; side < 2; side++) {
        const Half *half = &split.halves[side];
        pane_tree_add(frame, half->tree, &scenes[side]);
        frame_add_pane(frame, half->heading, draw_heading, &scenes[side]);
        frame_add_pane(frame, half->stack, pane_stack, &scenes[side]);
        frame_add_pane(frame, half->pushes, draw_pushes, &scenes[side]);
        frame_add_pane(frame, half->counters, draw_other_counters, &scenes[side]);
    }
    frame_add_pane(frame, split.rule, pane_upright_rule, scenes);
}

static bool snapshot(Snapshot *snapshot, const Viewer *viewer, Text *error) {
    Panel *one = snapshot_add_panel(snapshot, viewer);
    Panel *other = snapshot_add_panel(snapshot, viewer);
    seek_level_with(&other->scene.machine, viewer->view.versus, &viewer->machine);
    const bool fits = snapshot_show_run(snapshot, one, true, error) &&
                      snapshot_show_run(snapshot, other, true, error);
    snapshot->story =
        narrate_comparison(&viewer->machine, &other->scene.machine, viewer->view.tree);
    return fits;
}

const Mode mode_comparison = {.name = "the comparison",
                              .largest_n = TREE_MAX_N,
                              .read = read_options,
                              .spell = spell,
                              .enter = enter,
                              .progress = viewer_run_progress,
                              .seek = viewer_run_seek,
                              .arrange = arrange,
                              .snapshot = snapshot};
