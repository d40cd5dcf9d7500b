/* The student is the algorithm: each move is made by hand, and checked at once. */
#include <inttypes.h>

#include "ui/export/snapshot.h"
#include "ui/panes/run.h"
#include "ui/panes/sum.h"
#include "ui/panes/task_card.h"
#include "ui/panes/tree.h"
#include "ui/words/notation.h"

/* Beyond it, a whole run is too long to ask of someone who has only pressed a key. */
enum { LONGEST_WHOLE_RUN = 8 };

extern const Mode mode_practice;

/* The new attempt has no hand-in: a file keeps the one that it was opened for. */
static Answer start(Viewer *viewer, Task task, bool drawn) {
    const Exercise kind = {task, task_algorithm(task, viewer->machine.program->number),
                           .tree = viewer->view.tree};
    const int n = machine_n(&viewer->machine);
    drawn = drawn || n > LONGEST_WHOLE_RUN || n == 1;
    viewer->view.seed += drawn;
    const Exercise exercise =
        drawn ? exercise_draw(kind, viewer->view.seed) : exercise_whole(kind, n);
    viewer->practice = (Practice){.drawn = drawn, .seed = viewer->view.seed};
    attempt_start(&viewer->practice.attempt, &exercise);
    viewer->folds.count = 0;
    viewer_moved(viewer);
    return REQUEST_TAKEN;
}

static bool is_unsaved(const Practice *practice) {
    return practice->hand_in && practice->hand_in->trouble.length > 0;
}

static bool is_unfinished_homework(const Practice *practice) {
    return is_unsaved(practice) || (practice->hand_in && !attempt_is_over(&practice->attempt));
}

static void enter(Viewer *viewer) {
    const Practice *practice = &viewer->practice;
    const Attempt *attempt = &practice->attempt;
    const Program *program = viewer->machine.program;
    const bool goes_on =
        attempt->made > 0 && !attempt_is_over(attempt) &&
        task_algorithm(attempt->exercise.task, program->number) == attempt->exercise.algorithm &&
        (practice->drawn || attempt->exercise.n == machine_n(&viewer->machine));
    if (!goes_on && !is_unfinished_homework(practice)) {
        start(viewer, program->uses_array ? TASK_ARRAY : TASK_WALK, false);
    }
    viewer->folds.count = 0;
    viewer_set_mode(viewer, &mode_practice);
}

static Text command(const Viewer *viewer) {
    const Practice *practice = &viewer->practice;
    const Exercise *exercise = &practice->attempt.exercise;
    return text_of(
        "partree practice %s -a %d --task %s%s",
        (practice->drawn ? text_of("--seed %" PRIu64, practice->seed) : text_of("%d", exercise->n))
            .chars,
        exercise->algorithm, task_name(exercise->task),
        exercise->tree == TREE_ORDERED ? " --tree ordered" : "");
}

static Answer submit(Viewer *viewer, Text typed) {
    Practice *practice = &viewer->practice;
    if (attempt_move(&practice->attempt, typed.chars, &practice->entry.complaint)) {
        practice->entry.complaint = (Text){0};
        viewer_moved(viewer);
        if (practice->hand_in) {
            hand_in_add(practice->hand_in, &practice->attempt);
            hand_in_save(practice->hand_in, &practice->attempt.exercise);
        }
    }
    practice->entry.typed = (Text){0};
    return REQUEST_TAKEN;
}

static Answer click_node(Viewer *viewer, uint64_t id) {
    const int n = viewer->practice.attempt.exercise.n;
    const Node node = node_with_id(n, id);
    Composition sum;
    if (!node_is_leaf(node)) {
        return submit(viewer, text_of("push %d,%d", node.label.x, node.label.y));
    }
    composition_at_rank(&sum, n, node.leaves_before + 1);
    return submit(viewer, notation_parts(&sum, 0, ANY_WIDTH));
}

static Answer click(Viewer *viewer, const Hit *hit) {
    Practice *practice = &viewer->practice;
    const Question *question = &practice->attempt.question;
    if (hit->kind == HIT_CHOICE && hit->value == PRESS_ENTER) {
        return submit(viewer, practice->entry.typed);
    }
    if (hit->kind == HIT_CHOICE) {
        entry_take_key(&practice->entry, (Key){.code = (uint32_t)hit->value});
    } else if (hit->kind == HIT_CELL && machine_line(&question->after)->target[0] == 'a') {
        practice->entry = (Entry){.typed = text_of("a[%d] = ", (int)hit->value)};
    } else if (hit->kind == HIT_CELL || hit->kind == HIT_STACK) {
        return submit(viewer,
                      hit->kind == HIT_CELL ? text_of("%d", (int)hit->value) : text_of("pop"));
    } else if (question->kind == ASK_MOVE && (hit->kind == HIT_NODE || hit->kind == HIT_STUB)) {
        return click_node(viewer, hit->value);
    }
    return REQUEST_TAKEN;
}

static Answer take_at_end(Viewer *viewer, Request *request) {
    Practice *practice = &viewer->practice;
    const Task task = practice->attempt.exercise.task;
    if (is_unfinished_homework(practice)) {
        hand_in_save(practice->hand_in, &practice->attempt.exercise);
        return REQUEST_TAKEN;
    }
    if (request->action != DO_ALGORITHM) {
        return start(viewer, task, true);
    }
    viewer_set_algorithm(viewer, (int)request->key.code - '0');
    return start(viewer, viewer->machine.program->uses_array ? TASK_ARRAY : TASK_WALK, true);
}

static Answer take(Viewer *viewer, const Frame *frame, Request *request) {
    Practice *practice = &viewer->practice;
    const bool over = attempt_is_over(&practice->attempt);
    const Action action = request->action;
    const Hit *hit = action == DO_CLICK ? frame_hit_at(frame, request->key.at) : NULL;
    if (!over && entry_take_key(&practice->entry, request->key)) {
        return REQUEST_TAKEN;
    }
    if (over && (action == DO_FOLD || action == DO_ALGORITHM || (hit && hit->kind == HIT_CHOICE))) {
        return take_at_end(viewer, request);
    }
    if (action == DO_FOLD) {
        return submit(viewer, practice->entry.typed);
    }
    if (hit && !over) {
        return click(viewer, hit);
    }
    if (action == DO_PICK && !is_unfinished_homework(practice) &&
        (over || practice->attempt.made == 0)) {
        return start(viewer,
                     (practice->attempt.exercise.task + (request->forward ? 1 : TASK_COUNT - 1)) %
                         TASK_COUNT,
                     practice->drawn);
    }
    /* The walk behind it would show the answers. */
    if (action == DO_CLOSE && is_unfinished_homework(practice)) {
        return REQUEST_TAKEN;
    }
    if (action == DO_MODE || action == DO_TREE || action == DO_CHOOSE_N || action == DO_LESSON) {
        return over && !is_unfinished_homework(practice) ? REQUEST_LEAVES : REQUEST_REFUSED;
    }
    return request_moves_the_run(action) ? REQUEST_REFUSED : REQUEST_PASSED;
}

static Progress progress(const Viewer *viewer) {
    const Attempt *attempt = &viewer->practice.attempt;
    return (Progress){(uint64_t)attempt->made, (uint64_t)attempt->exercise.moves};
}

static Text invitation(const Attempt *attempt) {
    const Exercise *exercise = &attempt->exercise;
    Composition sum;
    if (exercise->task == TASK_BUILD) {
        return text_of("Grow the tree of %d, a node at a time%s. A node x,y takes the part x and "
                       "leaves y to split.",
                       exercise->n, exercise->start > 0 ? ", from where it has got to" : "");
    }
    if (exercise->task == TASK_ARRAY) {
        return text_of("You keep Algorithm %d's array: make each change to a cell or a pointer. "
                       "The other lines run "
                       "by themselves.",
                       exercise->algorithm);
    }
    return text_of("You are Algorithm %d: make each push, pop and emission in turn. %s",
                   exercise->algorithm,
                   machine_emitted(&attempt->question.before, &sum)
                       ? text_of("It has just emitted %s, at the marked leaf.",
                                 notation_parts(&sum, 0, ANY_WIDTH).chars)
                             .chars
                       : "Start at the marked node, with an empty stack.");
}

static Text story(const Practice *practice) {
    const Judgement *judgement = &practice->attempt.judgement;
    if (is_unsaved(practice)) {
        return text_of("Not saved: %s. %s tries again, and q prints your work.",
                       practice->hand_in->trouble.chars,
                       attempt_is_over(&practice->attempt) ? "Enter" : "Each move");
    }
    if (practice->entry.complaint.length > 0) {
        return text_of("%s That cost nothing.", practice->entry.complaint.chars);
    }
    if (practice->attempt.made == 0) {
        return invitation(&practice->attempt);
    }
    return text_of(judgement->right ? "Right: %s. %s" : "Not quite: it was %s. %s",
                   judgement->expected.chars, judgement->reason.chars);
}

/* The nodes so far, the one that is asked for, and none after it. */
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

static void begin_scene(Scene *scene, const Attempt *attempt) {
    const Question *question = &attempt->question;
    const bool builds = attempt->exercise.task == TASK_BUILD;
    scene->machine = attempt->shown;
    scene->tree = attempt->exercise.tree;
    /* The node of the next move must be there to click; a pop is made on the stack. */
    const bool needs_node = attempt->exercise.task != TASK_ARRAY && !question->after.popped;
    scene->stop = machine_stop(needs_node ? &question->after : &attempt->shown);
    scene->since = machine_stop(builds ? &question->before : &attempt->shown);
    if (builds) {
        scene_hide_stack(scene);
    }
}

static void add_work(Frame *frame, Rect room, const Attempt *attempt) {
    Scene *scene = &frame->scenes[0];
    if (attempt->exercise.task == TASK_BUILD) {
        scene->remark = mark_growth;
        pane_tree_add(frame, room, scene);
        scene->legend.count = 0;
        legend_add(&scene->legend, SAMPLE_NODE, MARK_PICKED, "( ? )", "the next node");
        legend_add_stub(&scene->legend, &scene->figure);
        return;
    }
    const RunSplit split = pane_run_add(frame, room, scene, false);
    if (attempt->exercise.task == TASK_ARRAY) {
        pane_sum_add_hits(frame, split.sum, scene);
    } else {
        frame_add_hit(frame, split.stack, (Rect){0, 0, split.stack.width, split.stack.height},
                      HIT_STACK, 0);
    }
}

static const char *hints_for(const Practice *practice) {
    if (attempt_is_over(&practice->attempt)) {
        return "Enter a fresh exercise|Tab another task|1-6 algorithm|Esc leave";
    }
    if (practice->hand_in) {
        return "Enter make the move";
    }
    return practice->attempt.made == 0 ? "Enter make the move|Tab another task|Esc leave"
                                       : "Enter make the move|Esc leave";
}

static void arrange(Frame *frame, const Viewer *viewer) {
    const Practice *practice = &viewer->practice;
    const Attempt *attempt = &practice->attempt;
    const Exercise *exercise = &attempt->exercise;
    const SideSplit split =
        split_side(frame_begin(frame, viewer, true), exercise->tree, TASK_CARD_ROWS);
    begin_scene(frame->scenes, attempt);
    frame_count(frame, "move", (uint64_t)smaller(attempt->made + 1, exercise->moves),
                (uint64_t)exercise->moves);
    if (exercise->task == TASK_BUILD) {
        frame_offer_title(frame, text_of("n = %d   Build %s%s", exercise->n,
                                         exercise->tree == TREE_BINARY ? "the " : "",
                                         notation_tree(exercise->tree)));
        frame_offer_title(frame, text_of("n=%d build", exercise->n));
    } else {
        frame_offer_run_titles(frame, program_get(exercise->algorithm));
    }
    frame->story = story(practice);
    frame->story_is_bad_news = is_unsaved(practice) || practice->entry.complaint.length > 0;
    frame->hints = hints_for(practice);
    add_work(frame, split.main, attempt);
    frame_add_pane(frame, split.rule, pane_upright_rule, frame->scenes);
    const Rect card = split.side.width > 0 ? split.side : split.under;
    pane_task_card_add(frame, rect_part(card, 1, 0, card.width, card.height), frame->scenes);
}

/* Keys type the moves, so this is only ever the end of an exercise. */
static bool snapshot(Snapshot *snapshot, const Viewer *viewer, Text *error) {
    Panel *panel = snapshot_add_panel(snapshot, viewer);
    begin_scene(&panel->scene, &viewer->practice.attempt);
    return snapshot_show_run(snapshot, panel, true, error);
}

const Mode mode_practice = {.name = "practice",
                            .largest_n = EXERCISE_MAX_N,
                            .wordy = true,
                            .asks = true,
                            .command = command,
                            .enter = enter,
                            .take = take,
                            .progress = progress,
                            .arrange = arrange,
                            .snapshot = snapshot};
