#include "ui/export/snapshot.h"

#include "tree/count.h"
#include "ui/figure/node_row.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

enum { TEXT_WIDTH = 80, FOLDED_ROWS = 48, LIST_ROOM = 200, SUM_ROOM = 60 };

static Text nodes_text(const Node *nodes, int count, const Machine *machine) {
    return node_row_spell(nodes, count, machine, count > LINKED_MAX_N ? LIST_ROOM : 2 * LIST_ROOM);
}

static Text variables_note(const Machine *machine) {
    Text text = text_of("Variables:");
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        const Text shown = notation_variable(machine, variable);
        text_add(&text, "%s%s", shown.length ? " " : "", shown.chars);
    }
    if (machine->cells > 0) {
        Composition cells = {.count = machine->cells};
        for (int i = 0; i < cells.count; i++) {
            cells.parts[i] = machine->variables.a[i + 1];
        }
        text_add(&text, " a=%s", notation_parts(&cells, machine->depth, SUM_ROOM).chars);
    }
    return text;
}

static Text emitted_note(const Machine *machine, bool with_origin) {
    const uint64_t rank = machine->count[COUNT_EMITTED];
    Text text =
        text_of("Emitted %" PRIu64 " of %" PRIu64, rank, count_partitions(machine_n(machine)));
    if (rank > 0) {
        Composition latest;
        composition_at_rank(&latest, machine_n(machine), rank);
        const int stacked = composition_stacked_parts(&latest, machine->program->ratio);
        text_add(&text, ": %s", notation_parts(&latest, 0, 2 * SUM_ROOM).chars);
        if (with_origin) {
            text_add(&text, " (from the stack: %s)",
                     stacked ? notation_part_range(&latest, 0, stacked, SUM_ROOM).chars
                             : "nothing");
        }
    }
    return text;
}

static void add_notes(Panel *panel, const Machine *machine) {
    Text *note = panel->notes;
    *note++ = text_of("Stack, bottom to top: %s",
                      nodes_text(machine->stack, machine->depth, machine).chars);
    *note++ = emitted_note(machine, true);
    if (machine->line > 0) {
        *note++ = text_of("Line %d: %s", machine->line, machine_line(machine)->text);
    }
    if (machine_variable_is_live(machine, VAR_X) || machine_variable_is_live(machine, VAR_K)) {
        *note++ = variables_note(machine);
    }
    *note = text_of("So far:");
    for (Counter counter = COUNT_PUSHES; counter <= COUNT_ASSIGNMENTS; counter++) {
        text_add(note, "%s %s %" PRIu64, counter > COUNT_PUSHES ? "," : "",
                 notation_counter(counter), machine->count[counter]);
    }
    panel->note_count = (int)(note - panel->notes) + 1;
}

static Text run_heading(const Machine *machine) {
    const Program *program = machine->program;
    return text_of("Algorithm %d (%s), step %" PRIu64 " of %" PRIu64, program->number,
                   notation_rule(program).chars, machine->count[COUNT_STEPS],
                   machine_last_step(machine));
}

static Text tree_title(int n, TreeKind tree) {
    const uint64_t leaves = count_partitions(n);
    return text_of("%s of %d: %s, %s",
                   tree == TREE_BINARY ? "Strict binary partition tree"
                                       : "Lin's ordered partition tree",
                   n, text_count(2 * leaves - (tree == TREE_BINARY), "node", "nodes").chars,
                   text_count(leaves, "leaf", "leaves").chars);
}

Panel *snapshot_add_panel(Snapshot *snapshot, const Viewer *viewer) {
    Panel *panel = &snapshot->panels[snapshot->panel_count++];
    scene_begin(&panel->scene, viewer);
    return panel;
}

bool snapshot_show_run(Snapshot *snapshot, Panel *panel, bool with_marks, Text *error) {
    Scene *scene = &panel->scene;
    const Machine *machine = &scene->machine;
    const int n = machine_n(machine);
    const int width = snapshot->options.width;
    const TreeKind tree = scene->viewer->view.tree;
    const Cut cut =
        width > 0 ? scene_page(scene, width, n <= LINKED_MAX_N ? 2 * LINKED_MAX_N + 2 : FOLDED_ROWS)
                  : cut_whole(n, tree);
    Path path;
    figure_build(&scene->figure, &cut, NULL, 0);
    scene_path_above(scene, &path);
    snapshot->title = tree_title(n, tree);
    if (path.length > 1) {
        panel->above =
            text_of("Path from the root: %s\nLeaves outside this picture: %" PRIu64
                    " before, %" PRIu64 " after",
                    nodes_text(path.nodes, path.length - 1, machine).chars, cut.top.leaves_before,
                    count_partitions(n) - cut.top.leaves_before - node_leaves(cut.top, tree));
    }
    if (with_marks) {
        scene_mark(scene);
    }
    if (with_marks && scene_has_stack(scene)) {
        add_notes(panel, machine);
        panel->heading = run_heading(machine);
        snapshot->story = narrate_step(machine, tree);
    } else if (with_marks) {
        panel->notes[panel->note_count++] = emitted_note(machine, false);
    }
    scene->legend = legend_of_run(&scene->figure, scene_has_stack(scene));
    return width == 0 || scene->figure.width <= width ||
           text_fail(error, "even folded, this tree needs a width of %d, not %d",
                     scene->figure.width, width);
}

bool snapshot_make(Snapshot *snapshot, const Viewer *viewer, SnapshotOptions options, Text *error) {
    *snapshot = (Snapshot){options, .width = options.width > 0 ? options.width : TEXT_WIDTH};
    return viewer->view.mode->snapshot(snapshot, viewer, error);
}

void snapshot_free(Snapshot *snapshot) {
    for (int i = 0; i < LENGTH(snapshot->panels); i++) {
        figure_free(&snapshot->panels[i].scene.figure);
    }
}
