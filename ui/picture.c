#include "ui/picture.h"

#include "tree/census.h"
#include "tree/seek.h"
#include "ui/conversion.h"
#include "ui/fold.h"
#include "ui/marks.h"
#include "ui/narrate.h"
#include "ui/notation.h"
#include "ui/quiz.h"
#include "ui/strip.h"

enum { TEXT_WIDTH = 80, FOLDED_ROWS = 48, LIST_ROOM = 200, SUM_ROOM = 60 };

static Text nodes_text(const Node *nodes, int count, const Machine *machine) {
    return strip_spell(nodes, count, machine, count > LINKED_MAX_N ? LIST_ROOM : 2 * LIST_ROOM);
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
            cells.parts[i] = machine->memory.a[i + 1];
        }
        text_add(&text, " a=%s", notation_parts(&cells, machine->depth, SUM_ROOM).chars);
    }
    return text;
}

static Text emitted_note(const Machine *machine, bool with_origin) {
    const uint64_t rank = machine->count[COUNT_EMITTED];
    Text text =
        text_of("Emitted %" PRIu64 " of %" PRIu64, rank, census_partitions(machine_n(machine)));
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

static void fill_panel(Panel *panel, const Snapshot *snapshot, const Machine *machine) {
    const int n = snapshot->position.n;
    const TreeKind tree = snapshot->position.view.tree;
    Cut cut = cut_whole(n, tree);
    if (snapshot->width > 0) {
        Pager pager = {0};
        const int rows = n <= LINKED_MAX_N ? 2 * LINKED_MAX_N + 2 : FOLDED_ROWS;
        cut = fold_page(&pager, &panel->figure, (FoldPane){n, tree, snapshot->width, rows},
                        machine_stop(machine));
    }
    figure_build(&panel->figure, &cut, NULL, 0);
    Path path;
    path_to_stop(&path, n, tree, node_arrival(cut.top));
    if (path.length > 1) {
        const uint64_t later =
            census_partitions(n) - cut.top.leaves_before - node_leaves(cut.top, tree);
        panel->above = text_of("Path from the root: %s",
                               nodes_text(path.nodes, path.length - 1, machine).chars);
        text_add(&panel->above,
                 "\nLeaves outside this picture: %" PRIu64 " before, %" PRIu64 " after",
                 cut.top.leaves_before, later);
    }
    if (snapshot->with_marks) {
        marks_apply(&panel->figure, machine);
        if (view_hides_stack(&snapshot->position.view)) {
            panel->notes[panel->note_count++] = emitted_note(machine, false);
        } else {
            add_notes(panel, machine);
        }
    }
}

static Text run_heading(const Machine *machine) {
    const Program *program = machine->program;
    return text_of("Algorithm %d (%s), step %" PRIu64 " of %" PRIu64, program->number,
                   notation_rule(program).chars, machine->count[COUNT_STEPS],
                   machine_last_step(machine));
}

/* As on screen, the picture of a question does not give its answer away. */
static void pose_question(Picture *picture, const Snapshot *snapshot, Machine *machine) {
    Panel *panel = &picture->panels[0];
    Quiz quiz;
    quiz_start(&quiz, machine);
    machine->depth = quiz_hides_stack(&quiz) ? 0 : machine->depth;
    fill_panel(panel, snapshot, machine);
    quiz_conceal_figure(&quiz, &panel->figure);
    panel->heading = run_heading(machine);
    panel->note_count = 0;
    if (quiz.phase == QUIZ_ASKING) {
        picture->story = question_text(&quiz.question, panel->figure.tree);
    }
}

static void make_walk(Picture *picture, const Snapshot *snapshot) {
    const Position *position = &snapshot->position;
    const TreeKind tree = position->view.tree;
    const uint64_t leaves = census_partitions(position->n);
    Machine machine;
    Machine follower;
    Program unstacked;
    position_run(position, &machine);
    if (view_hides_stack(&position->view)) {
        machine = position_without_stack(&machine, &unstacked);
    }
    picture->title = text_of(
        "%s of %d: %s, %s",
        tree == TREE_BINARY ? "Strict binary partition tree" : "Lin's ordered partition tree",
        position->n, text_count(2 * leaves - (tree == TREE_BINARY), "node", "nodes").chars,
        text_count(leaves, "leaf", "leaves").chars);
    if (position->view.mode == MODE_QUIZ) {
        pose_question(picture, snapshot, &machine);
        return;
    }
    fill_panel(&picture->panels[0], snapshot, &machine);
    if (position->view.mode == MODE_COMPARISON) {
        seek_level_with(&follower, position->view.versus, &machine);
        fill_panel(&picture->panels[picture->panel_count++], snapshot, &follower);
        picture->panels[0].heading = run_heading(&machine);
        picture->panels[1].heading = run_heading(&follower);
        picture->story = narrate_comparison(&machine, &follower, tree);
    } else if (snapshot->with_marks && !view_hides_stack(&position->view)) {
        picture->panels[0].heading = run_heading(&machine);
        picture->story = narrate_step(&machine, tree);
    }
}

static void make_conversion(Picture *picture, const Snapshot *snapshot) {
    const int n = snapshot->position.n;
    const View *view = &snapshot->position.view;
    conversion_figure(&picture->panels[0].figure, n, view->stage, view->marked, picture->width);
    picture->title = text_of("Converting the tree of %d, stage %d of %d: %s", n, (int)view->stage,
                             STAGE_ROOT_DELETED, conversion_stage_name(view->stage));
    picture->story = conversion_story(n, view->stage, view->marked);
}

bool picture_make(Picture *picture, const Snapshot *snapshot, Text *error) {
    const View *view = &snapshot->position.view;
    *picture = (Picture){.panel_count = 1,
                         .width = snapshot->width > 0 ? snapshot->width : TEXT_WIDTH,
                         .outline = snapshot->outline};
    (view->mode == MODE_CONVERSION ? make_conversion : make_walk)(picture, snapshot);
    picture->legend = legend_for(view, &picture->panels[0].figure);
    const int needed = larger(picture->panels[0].figure.width, picture->panels[1].figure.width);
    return snapshot->width == 0 || needed <= snapshot->width ||
           text_fail(error, "%s needs a width of %d, not %d",
                     view->mode == MODE_CONVERSION ? "the conversion is never folded, and this one"
                                                   : "even folded, this tree",
                     needed, snapshot->width);
}

void picture_free(Picture *picture) {
    for (int i = 0; i < LENGTH(picture->panels); i++) {
        figure_free(&picture->panels[i].figure);
    }
}
