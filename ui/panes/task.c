#include "ui/panes/task.h"

#include "ui/panes/listing.h"
#include "ui/panes/numbers.h"
#include "ui/panes/run.h"
#include "ui/panes/split_array.h"
#include "ui/panes/split_side.h"
#include "ui/panes/sum.h"
#include "ui/panes/task_words.h"
#include "ui/panes/tree.h"

/* Shows the nodes that have been grown, asks for the next, and hides all after it. */
static unsigned mark_growth(const Scene *scene, Node node, unsigned marks) {
    const Attempt *attempt = &scene->viewer->practice.attempt;
    const uint64_t newest = node_arrival(attempt->question.after.node);
    (void)marks;
    if (node_arrival(node) > newest) {
        return MARK_HIDDEN;
    }
    if (attempt_is_over(attempt)) {
        return 0;
    }
    if (node_arrival(node) == newest) {
        return MARK_SECRET | MARK_PICKED;
    }
    return node_id(node) == node_id(question_parent(&attempt->question)) ? MARK_CURRENT : 0;
}

void pane_task_begin(Scene *scene, const Attempt *attempt) {
    const Question *question = &attempt->question;
    const bool builds = attempt->exercise.task == TASK_BUILD;
    scene->machine = attempt->pictured;
    /* The node of the next move must be there to click; a pop is made on the stack. */
    const bool needs_node = attempt->exercise.task != TASK_ARRAY && !question->after.popped;
    scene_aim(scene, (Aim){machine_stop(builds ? &question->before : &attempt->pictured),
                           machine_stop(needs_node ? &question->after : &attempt->pictured)});
    if (builds) {
        scene_hide_algorithm(scene);
    }
}

static unsigned mark_proposal(const Scene *scene, Node node, unsigned marks) {
    const Practice *practice = &scene->viewer->practice;
    const bool is_proposed =
        practice->entry.source == ENTRY_PROPOSED && node_id(node) == practice->proposed;
    return is_proposed ? marks | MARK_PICKED : marks;
}

static void add_tree(Frame *frame, Rect room, Task task) {
    Scene *scene = &frame->scenes[0];
    if (task == TASK_BUILD) {
        scene->remark = mark_growth;
        pane_tree_add(frame, room, scene);
        scene->legend.count = 0;
        legend_add(&scene->legend, SAMPLE_NODE, MARK_PICKED, "( ? )", "the next node");
        legend_add_stub(&scene->legend, &scene->figure);
        return;
    }
    scene->remark = mark_proposal;
    const RunSplit split = pane_run_add(frame, room, scene, false);
    frame_add_hit(frame, split.stack, (Rect){0, 0, split.stack.width, split.stack.height},
                  HIT_STACK, 0);
}

/* The array task shows no tree: that would not help, and the whole listing needs the room. */
static void add_array_task(Frame *frame, Rect body, const Practice *practice) {
    Scene *scene = &frame->scenes[0];
    const int card_rows = viewer_is_by_touch(scene->viewer) ? 1 : TASK_CARD_ROWS;
    const ArraySplit split = split_array_task(body, &scene->machine, card_rows);
    scene->listing =
        listing_paged(&scene->machine, (Point){split.listing.width, split.listing.height},
                      practice->listing_page);
    frame_add_pane(frame, split.listing, pane_listing, scene);
    if (scene->listing.count_place.width > 0) {
        hints_add(&frame->hints, PRESS_DOWN, "other lines");
    }
    frame_add_pane(frame, split.variables, pane_variables, scene);
    task_fill_card(&scene->card, practice, split.card.height);
    frame_add_card(frame, split.card);
    legend_add(&scene->legend, SAMPLE_NODE, MARK_PICKED, ">", "the line just run");
    legend_add(&scene->legend, SAMPLE_NODE, MARK_STACKED, "[ ]", "on the stack");
    pane_sum_add(frame, split.array, scene);
    pane_sum_add_hits(frame, split.array, scene);
}

/*
 * The card's height on a narrow screen. The tree gives way to the card's rules only in the build
 * task, where no move can be made without them, and to the final score.
 */
static int rows_for_card(Rect body, const Viewer *viewer) {
    enum { ROWS_FOR_THE_WALK = 16, FEWEST_TREE_ROWS = 5, ALL_MOVES_IN_BRIEF = 2 };
    const Practice *practice = &viewer->practice;
    const bool by_touch = viewer_is_by_touch(viewer);
    Card card;
    card_clear(&card, by_touch);
    task_fill_card(&card, practice, WALK_CARD_ROWS);
    const int whole = card_rows(&card, body.width - 1, viewer->ascii);
    if (practice->attempt.exercise.task == TASK_BUILD || attempt_is_over(&practice->attempt)) {
        return smaller(whole, body.height - FEWEST_TREE_ROWS);
    }
    return clamped(body.height - ROWS_FOR_THE_WALK, by_touch ? ALL_MOVES_IN_BRIEF : TASK_CARD_ROWS,
                   whole);
}

void pane_task_add(Frame *frame, Rect body, const Practice *practice) {
    const Exercise *exercise = &practice->attempt.exercise;
    Scene *scene = &frame->scenes[0];
    if (exercise->task == TASK_ARRAY && !attempt_is_over(&practice->attempt)) {
        add_array_task(frame, body, practice);
        return;
    }
    const int least = rows_for_card(body, scene->viewer);
    const int under =
        viewer_is_by_touch(scene->viewer) ? least : larger(least, split_rows_under(body, least));
    const SideSplit split = split_side(body, exercise->tree, under);
    const Rect card = split.side.width > 0 ? split.side : split.under;
    add_tree(frame, split.main, exercise->task);
    frame_add_pane(frame, split.rule, pane_upright_rule, scene);
    task_fill_card(&scene->card, practice, card.height);
    frame_add_card(frame, rect_part(card, 1, 0, card.width, card.height));
}
