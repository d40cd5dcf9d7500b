#include "tree/census.h"
#include "tree/seek.h"
#include "ui/body.h"
#include "ui/layout.h"
#include "ui/notation.h"
#include "ui/pane_stack.h"
#include "ui/pane_tree.h"

enum { TALLY_ROWS = 2, ROOMY_BODY = 14 };

static void draw_heading(Area area, const Program *program) {
    const Text name = text_of("Algorithm %d", program->number);
    const Text full = text_of("%s: %s", name.chars, notation_rule(program).chars);
    const Text brief = text_of("%d: %s", program->number, notation_rule(program).chars);
    const Text *heading = area_measure(area, full.chars) <= area.width ? &full : &brief;
    area_text(area, 0, 0, ROLE_STRONG,
              area_measure(area, heading->chars) <= area.width ? heading->chars : name.chars);
}

/* A ● for each push; or where there are too many, bars to one scale. */
static void draw_pushes(Area area, const Machine *machine) {
    const uint64_t pushes = machine->count[COUNT_PUSHES];
    const uint64_t most = census_partitions(machine_n(machine)) - 1;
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

static void draw_other_counters(Area area, const Machine *machine) {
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

/* The trees of 6 are a little wider than half of 80 columns, but their outlines interlock. */
static bool draw_interlocked(Frame *frame, Area area, const Viewer *viewer,
                             const Machine *const machines[2]) {
    Figure *figure = &frame->trees[0].figure;
    const Cut whole = cut_whole(machine_n(machines[0]), viewer->view.tree);
    if (viewer->folds.count > 0 || !figure_fits(figure, &whole, area.width, area.height) ||
        2 * figure->width < area.width || !layout_interlocks(figure, area.width - figure->width)) {
        return false;
    }
    const int width = figure->width;
    for (int side = 0; side < 2; side++) {
        TreePane *pane = &frame->trees[side];
        pane_tree_prepare(pane, viewer, machines[side], width, area.height);
        pane_figure_place(frame, area, &pane->figure, (Point){side * (area.width - width), 0});
    }
    return true;
}

static Area half(Area area, int side) {
    const int width = (area.width - 1) / 2;
    return area_part(area, side * (area.width - width), 0, width, area.height);
}

void body_comparison(Frame *frame, Area area, const Viewer *viewer) {
    Machine follower;
    seek_level_with(&follower, viewer->view.versus, &viewer->machine);
    const Machine *const machines[2] = {&viewer->machine, &follower};
    const int tally_rows = area.height >= ROOMY_BODY ? TALLY_ROWS : 1;
    const Area tally = area_rows(area, area.height - tally_rows, tally_rows);
    Area trees = area_rows(area, 1, area.height - 1 - tally_rows);
    const Area stacks = body_take_stack(&trees, &frame->trees[0], viewer);
    const bool interlocked = draw_interlocked(frame, trees, viewer, machines);
    for (int side = 0; side < 2; side++) {
        const Machine *machine = machines[side];
        const Area column =
            area_part(half(area, side), 1 - side, 0, (area.width - 1) / 2 - 1, area.height);
        draw_heading(column, machine->program);
        pane_stack_draw(area_rows(column, stacks.y - area.y, stacks.height), machine);
        draw_pushes(area_rows(column, tally.y - area.y, 1), machine);
        draw_other_counters(area_rows(column, tally.y - area.y + 1, 1), machine);
        if (!interlocked) {
            const Area tree = half(trees, side);
            pane_tree_prepare(&frame->trees[side], viewer, machine, tree.width, tree.height);
            pane_tree_draw(frame, tree, &frame->trees[side], viewer, machine);
        }
    }
    for (int y = interlocked ? stacks.y - area.y : 0; y < area.height; y++) {
        area_text(area, (area.width - 1) / 2, y, ROLE_FAINT, "│");
    }
}
