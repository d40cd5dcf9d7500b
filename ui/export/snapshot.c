#include "ui/export/snapshot.h"

#include <assert.h>
#include <string.h>

#include "tree/count.h"
#include "ui/figure/node_row.h"
#include "ui/figure/tidy.h"
#include "ui/panes/parts.h"
#include "ui/panes/stack.h"
#include "ui/panes/sum.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

enum {
    FOLDED_ROWS = 48,
    LIST_ROOM = 200,
    SUM_ROOM = 60,
    STACK_GAP = 2,
    FEWEST_STACK_ROWS = 8,
    NARROWEST_TREE = 30
};

static int room_for_nodes(int count) {
    return count > LINKED_MAX_N ? LIST_ROOM : 2 * LIST_ROOM;
}

/* Spells the array as "[1+1]+2+2 (1) (1)": the sum so far, and then each cell after it. */
static Text array_text(const Machine *machine) {
    enum { MOST_CELLS_UNMERGED = 12, SHORTEST_RUN = 3 };
    Parts parts;
    Composition sum = {0};
    parts_in_array(&parts, machine, 0);
    while (sum.count < parts.count && part_is_in_sum(&parts.at[sum.count])) {
        sum.parts[sum.count] = parts.at[sum.count].value;
        sum.count++;
    }
    Text text = notation_parts(&sum, machine->depth, SUM_ROOM);
    if (parts.count - sum.count > MOST_CELLS_UNMERGED) {
        parts_merge(&parts, SHORTEST_RUN);
    }
    for (const Part *part = parts.at; part < parts.at + parts.count; part++) {
        if (part_is_in_sum(part) || part->kind == PART_EMPTY) {
            continue;
        }
        if (text.length > LIST_ROOM) {
            text_add(&text, " …");
            break;
        }
        text_add(&text, " %s", text_trimmed(part_text(part).chars).chars);
    }
    return text_trimmed(text.chars);
}

static Text variables_note(const Machine *machine) {
    Text text = {0};
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        const Text equation = notation_variable(machine, variable, "=");
        text_add(&text, "%s%s", equation.length ? "  " : "", equation.chars);
    }
    if (machine->variables.a[1] > 0) {
        text_add(&text, "  a=%s", array_text(machine).chars);
    }
    if (line_reads_cell(machine_line(machine)) && machine->variables.var[VAR_K] == 0) {
        text_add(&text, "  a[0]=%d", machine->variables.a[0]);
    }
    return text_of("Variables: %s", text_trimmed(text.chars).chars);
}

static Text emitted_note(const Machine *machine) {
    const uint64_t rank = machine->count[COUNT_EMITTED];
    Text text =
        text_of("Emitted %" PRIu64 " of %" PRIu64, rank, count_partitions(machine_n(machine)));
    if (rank > 0) {
        Composition latest;
        composition_at_rank(&latest, machine_n(machine), rank);
        const int stacked = composition_stacked_parts(&latest, machine->program->ratio);
        text_add(&text, ": %s", notation_parts(&latest, 0, 2 * SUM_ROOM).chars);
        text_add(&text, " (from the stack: %s)",
                 stacked ? notation_part_range(&latest, 0, stacked, SUM_ROOM).chars : "nothing");
    }
    return text;
}

/* Lists the latest sums as the screen does, for a snapshot that shows no stack. */
static Text latest_sums(const Machine *machine) {
    enum { MOST_SUMS = 11 };
    const uint64_t last = machine->count[COUNT_EMITTED];
    Text text = text_of("Emitted:%s", last > MOST_SUMS ? " …," : "");
    const uint64_t first = last > MOST_SUMS ? last - MOST_SUMS + 1 : 1;
    for (uint64_t rank = first; rank <= last; rank++) {
        Composition sum;
        composition_at_rank(&sum, machine_n(machine), rank);
        text_add(&text, " %s%s", notation_parts(&sum, 0, SUM_ROOM).chars, rank < last ? "," : "");
    }
    return text;
}

static Text stack_note(const Machine *machine) {
    return text_of("Stack, bottom to top: %s%s",
                   node_row_spell_stack(machine, room_for_nodes(machine->depth)).chars,
                   machine->program->uses_array && machine->depth > 0 ? " (only each x is stored)"
                                                                      : "");
}

static Text counts_note(const Machine *machine) {
    static const Counter counters[] = {COUNT_PUSHES, COUNT_POPS, COUNT_TESTS, COUNT_ASSIGNMENTS};
    Text text = text_of("So far:");
    for (int i = 0; i < LENGTH(counters); i++) {
        text_add(&text, "%s %s %" PRIu64, i > 0 ? "," : "", notation_counter(counters[i]),
                 machine->count[counters[i]]);
    }
    return text;
}

void panel_add_note(Panel *panel, Text note) {
    assert(panel->note_count < MOST_NOTES);
    panel->notes[panel->note_count++] = note;
}

void panel_note_state(Panel *panel, const Machine *machine) {
    panel_add_note(panel, stack_note(machine));
    panel_add_note(panel, emitted_note(machine));
    if (machine->line > 0) {
        panel_add_note(panel, text_of("Line %d: %s", machine->line, machine_line(machine)->text));
    }
    if (machine_variable_is_live(machine, VAR_X) || machine_variable_is_live(machine, VAR_K)) {
        panel_add_note(panel, variables_note(machine));
    }
}

static void set_notes(Panel *panel, const Machine *machine) {
    panel_note_state(panel, machine);
    const Text held = notation_what_x_and_y_hold(machine);
    if (held.length > 0) {
        panel_add_note(panel, text_of("Here %s", held.chars));
    }
    panel_add_note(panel, counts_note(machine));
}

static Text run_heading(const Machine *machine, TreeKind tree) {
    const Program *program = machine->program;
    return text_of("Algorithm %d (%s), step %" PRIu64 " of %" PRIu64, program->number,
                   notation_rule(program, tree).chars, machine->count[COUNT_STEPS],
                   machine_last_step(machine));
}

Text snapshot_tree_name(int n, TreeKind tree) {
    return text_of("%s partition tree of %d",
                   tree == TREE_BINARY ? "Strict binary" : "Lin's ordered", n);
}

static Text tree_title(int n, TreeKind tree) {
    const uint64_t leaves = count_partitions(n);
    const uint64_t nodes = tree == TREE_BINARY ? 2 * leaves - 1 : 2 * leaves;
    return text_of("%s: %" PRIu64 " node%s, %" PRIu64 " %s", snapshot_tree_name(n, tree).chars,
                   nodes, nodes == 1 ? "" : "s", leaves, leaves == 1 ? "leaf" : "leaves");
}

Panel *snapshot_add_panel(Snapshot *snapshot, const Viewer *viewer) {
    assert(snapshot->panel_count < LENGTH(snapshot->panels));
    Panel *panel = &snapshot->panels[snapshot->panel_count++];
    scene_begin(&panel->scene, viewer);
    /* A snapshot's numbers are pasted into commands and read by scripts. */
    panel->scene.spacing.grouped = false;
    panel->scene.on_paper = true;
    panel->least_gap = 1;
    return panel;
}

static int stack_column(int stack_width) {
    return stack_width > 0 ? stack_width + STACK_GAP : 0;
}

/*
 * The tree moves right, to make room for the stack, as far as the width lets it. Returns false if
 * the corner that this leaves could not hold the deepest stack of the run.
 */
static bool place_stack_by_whole_tree(Panel *panel, int width, int stack_width) {
    const Figure *figure = &panel->scene.figure;
    panel->indent = smaller(stack_column(stack_width), width - figure->width);
    if (panel->indent == stack_column(stack_width)) {
        return true;
    }
    panel->stack_foot = tidy_rows_clear_of(figure, stack_width + 1 - panel->indent);
    return panel->stack_foot >=
           larger(pane_stack_least_rows(&panel->scene.machine), panel->beside.height);
}

/*
 * The labels close up before the stack moves under the tree. Returns false if the tree cannot be
 * whole either way.
 */
static bool keep_whole(Panel *panel, int width, int rows, int stack_width) {
    Scene *scene = &panel->scene;
    const int usual_gap = scene->spacing.gap;
    for (int below = 0; below <= 1; below++) {
        for (int gap = usual_gap; gap >= smaller(panel->least_gap, usual_gap); gap--) {
            scene->spacing.gap = gap;
            const Cut whole = scene_whole(scene);
            panel->stack_foot = 0;
            if (figure_fits(&scene->figure, &whole, width, rows) &&
                place_stack_by_whole_tree(panel, width, below ? 0 : stack_width)) {
                panel->stack_is_below = below;
                return true;
            }
        }
    }
    scene->spacing.gap = usual_gap;
    panel->stack_foot = 0;
    return false;
}

static Cut fold_to_width(Panel *panel, int width, int rows, int stack_width) {
    Scene *scene = &panel->scene;
    panel->stack_is_below = width - stack_column(stack_width) < NARROWEST_TREE;
    for (;;) {
        panel->indent = panel->stack_is_below ? 0 : stack_column(stack_width);
        const Cut cut = scene_page(scene, width - panel->indent, rows);
        if (figure_fits(&scene->figure, &cut, width - panel->indent, 2 * FIGURE_MAX_LEVELS) ||
            scene->spacing.gap == 1) {
            return cut;
        }
        /* The labels of a page close up only once no stack is left to move out of the way. */
        if (panel->indent == 0) {
            scene->spacing.gap--;
        }
        panel->stack_is_below = true;
    }
}

Cut snapshot_cut(const Snapshot *snapshot, Panel *panel, int stack_width) {
    const SnapshotOptions *options = &snapshot->options;
    const int rows =
        machine_n(&panel->scene.machine) <= LINKED_MAX_N ? 2 * LINKED_MAX_N + 2 : FOLDED_ROWS;
    const bool has_limit = options->width > 0 || options->is_text;
    if (has_limit && keep_whole(panel, snapshot->width, rows, stack_width)) {
        return scene_whole(&panel->scene);
    }
    if (options->width > 0) {
        return fold_to_width(panel, options->width, rows, stack_width);
    }
    panel->indent = stack_column(stack_width);
    return scene_whole(&panel->scene);
}

bool snapshot_settle_figure(const Snapshot *snapshot, Panel *panel, Text *error) {
    const Scene *scene = &panel->scene;
    const Figure *figure = &scene->figure;
    const Node top = figure->nodes[0].node;
    const int width = snapshot->options.width;
    NodeRow above;
    scene_path_above(scene, &above);
    if (above.count > 0) {
        panel->above = text_of(
            "Path from the root: %s\nLeaves outside this picture: %" PRIu64 " before, %" PRIu64
            " after",
            node_row_spell(&above, room_for_nodes(above.count)).chars, top.leaves_before,
            count_partitions(figure->n) - top.leaves_before - node_leaves(top, figure->tree));
    }
    return width == 0 || figure->width <= width ||
           text_fail(error, "even folded, this tree needs a width of %d, not %d", figure->width,
                     width);
}

/* The top rows of the sum's pane: its heading, and for a plain sum the blank row under that. */
static int sum_heading_rows(const Scene *scene) {
    return scene_shows_array(scene) ? 1 : 2;
}

/* In a strip the sum takes no more columns than it must, or than the tree does. */
static int sum_width(const Snapshot *snapshot, const Panel *panel) {
    const int words = (int)strlen(" not yet emitted");
    const int roomy = pane_sum_width(&panel->scene, true) + words;
    const int snug = pane_sum_width(&panel->scene, false) + words;
    if (snapshot->options.in_strip) {
        return smaller(larger(snug - words / 2, panel->indent + panel->scene.figure.width),
                       snapshot->width);
    }
    return smaller(roomy <= snapshot->width ? roomy : snug, snapshot->width);
}

static void draw_panes(const Snapshot *snapshot, Panel *panel) {
    const Scene *scene = &panel->scene;
    const Machine *machine = &scene->machine;
    const bool ascii = snapshot->options.ascii;
    if (!scene->hides_algorithm) {
        const int most = larger(scene->figure.height + 1, FEWEST_STACK_ROWS);
        const int rows = snapshot->options.keeps_still ? pane_stack_rows(machine, most)
                                                       : pane_stack_rows_now(machine, most);
        pane_stack(canvas_reset(&panel->beside, pane_stack_width(machine), rows, ascii), scene);
    }
    if (!scene->sum_is_secret) {
        const int width = sum_width(snapshot, panel);
        const int dropped_rows =
            snapshot->options.bare || snapshot->options.in_strip ? sum_heading_rows(scene) : 0;
        Canvas whole = {0};
        pane_sum(canvas_reset(&whole, width, pane_sum_rows(scene), ascii), scene);
        const Canvas rest = {.width = width,
                             .height = whole.height - dropped_rows,
                             .cells = whole.cells + (ptrdiff_t)dropped_rows * width};
        area_copy(canvas_reset(&panel->below, width, rest.height, ascii), 0, &rest);
        canvas_free(&whole);
    }
}

bool snapshot_show_run(Snapshot *snapshot, Panel *panel, bool with_marks, Text *error) {
    Scene *scene = &panel->scene;
    const Machine *machine = &scene->machine;
    const bool with_stack = with_marks && !scene->hides_algorithm;
    const Cut cut = snapshot_cut(snapshot, panel, with_stack ? pane_stack_width(machine) : 0);
    figure_build(&scene->figure, &cut, NULL, 0);
    snapshot->title = tree_title(machine_n(machine), scene->tree);
    if (with_marks) {
        scene_mark(scene);
        draw_panes(snapshot, panel);
    }
    if (with_marks && !with_stack && machine->count[COUNT_EMITTED] > 0) {
        panel_add_note(panel, latest_sums(machine));
    }
    if (with_stack) {
        set_notes(panel, machine);
        panel->heading = run_heading(machine, scene->tree);
        snapshot->story = narrate_step(machine, scene->tree);
    }
    scene->legend = legend_of_run(&scene->figure, !scene->hides_algorithm);
    if (with_marks && scene_shows_array(scene) && !scene->sum_is_secret) {
        legend_add_stale_cell(&scene->legend);
    }
    return snapshot_settle_figure(snapshot, panel, error);
}

bool snapshot_show_node(Snapshot *snapshot, Panel *panel, Text *error) {
    Scene *scene = &panel->scene;
    Figure *figure = &scene->figure;
    const int n = machine_n(&scene->machine);
    scene_aim_at_node(scene, node_with_id(n, snapshot->options.node));
    const Cut cut = snapshot_cut(snapshot, panel, 0);
    figure_build(figure, &cut, NULL, 0);
    snapshot->title = snapshot_tree_name(n, scene->tree);
    const int marked = figure_find(figure, snapshot->options.node);
    assert(marked != NO_NODE); /* a cut holds the node that it is aimed at */
    figure->nodes[marked].marks = MARK_PICKED;
    legend_add(&scene->legend, SAMPLE_NODE, MARK_PICKED, "( )", "the marked node");
    legend_add_stub(&scene->legend, figure);
    return snapshot_settle_figure(snapshot, panel, error);
}

static void drop_prose(Snapshot *snapshot) {
    snapshot->title = (Text){0};
    snapshot->story = (Text){0};
    for (int i = 0; i < snapshot->panel_count; i++) {
        Panel *panel = &snapshot->panels[i];
        panel->heading = (Text){0};
        panel->above = (Text){0};
        panel->note_count = 0;
        panel->scene.legend.count = 0;
    }
}

/* A picture on paper does not change, so its legend has all its marks and no others. */
static void fit_legend(Panel *panel, SnapshotOptions options) {
    Scene *scene = &panel->scene;
    const bool is_one_run = scene->remark == NULL && !scene->hides_algorithm;
    if (!options.outline) {
        legend_add_path(&scene->legend, &scene->figure,
                        is_one_run ? "gives a part with no push" : "gives a part");
    }
    legend_keep_drawn(&scene->legend,
                      (LegendSubject){options.is_text ? MEDIUM_TEXT : MEDIUM_DRAWING,
                                      &scene->figure, panel->above.chars, &panel->below});
}

bool snapshot_make(Snapshot *snapshot, const Viewer *viewer, SnapshotOptions options, Text *error) {
    *snapshot = (Snapshot){options, .width = options.width > 0 ? options.width : TEXT_WIDTH};
    const bool made = viewer->view.mode->snapshot(snapshot, viewer, error);
    snapshot->story = text_without_advice(snapshot->story); /* paper has no keys to press */
    for (int i = 0; i < snapshot->panel_count; i++) {
        fit_legend(&snapshot->panels[i], options);
    }
    if (options.bare) {
        drop_prose(snapshot);
    }
    return made;
}

void snapshot_free(Snapshot *snapshot) {
    for (int i = 0; i < snapshot->panel_count; i++) {
        Panel *panel = &snapshot->panels[i];
        figure_free(&panel->scene.figure);
        canvas_free(&panel->beside);
        canvas_free(&panel->below);
    }
}
