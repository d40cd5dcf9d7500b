/* The student is the algorithm: each move is made by hand, and checked at once. */
#include <inttypes.h>

#include "ui/base/unicode.h"
#include "ui/export/snapshot.h"
#include "ui/panes/listing.h"
#include "ui/panes/numbers.h"
#include "ui/panes/run.h"
#include "ui/panes/sum.h"
#include "ui/panes/task_words.h"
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
    viewer->view.draw.seed += drawn;
    const Exercise exercise =
        drawn ? exercise_draw(kind, viewer->view.draw.seed) : exercise_whole(kind, n);
    viewer->practice = (Practice){.drawn = drawn, .seed = viewer->view.draw.seed};
    attempt_start(&viewer->practice.attempt, &exercise);
    viewer->folds.count = 0;
    viewer_moved(viewer);
    return REQUEST_TAKEN;
}

static bool is_unfinished_homework(const Practice *practice) {
    return practice_is_unsaved(practice) ||
           (practice->hand_in && practice->hand_in->keep && !attempt_is_over(&practice->attempt));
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

/* A whole small tree, unmarked, and then back to the exercise as it was left. */
static Answer toggle_warm_up(Viewer *viewer) {
    Practice *practice = &viewer->practice;
    if (practice->warming_up) {
        *practice = viewer->set_aside;
    } else {
        const Exercise kind = practice->attempt.exercise;
        const Exercise small = exercise_whole(kind, kind.task == TASK_WALK ? 5 : 4);
        viewer->set_aside = *practice;
        *practice = (Practice){.warming_up = true};
        attempt_start(&practice->attempt, &small);
    }
    viewer_moved(viewer);
    return REQUEST_TAKEN;
}

static Text command(const Viewer *viewer) {
    const Practice *practice = viewer->practice.warming_up ? &viewer->set_aside : &viewer->practice;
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
    Attempt *attempt = &practice->attempt;
    HandIn *hand_in = practice->hand_in;
    if (attempt_repeats(attempt, typed.chars)) {
        practice->entry.complaint = text_of("%s has just been made; now give the move after it.",
                                            attempt->judgement.expected.chars);
    } else if (attempt_move(attempt, typed.chars, &practice->entry.complaint)) {
        practice->entry.complaint = (Text){0};
        practice->listing_shift = 0;
        viewer_moved(viewer);
        if (hand_in) {
            hand_in_add(hand_in, attempt);
        }
        if (hand_in && hand_in->keep) {
            hand_in->keep(hand_in);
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
    if (hit->kind == HIT_CELL) {
        practice->entry = (Entry){.typed = text_of("a[%d] = ", (int)hit->value)};
    } else if (hit->kind == HIT_LINE) {
        practice->listing_shift++;
    } else if (hit->kind == HIT_STACK) {
        return submit(viewer, text_of("pop"));
    } else if (practice->attempt.question.kind == ASK_MOVE &&
               (hit->kind == HIT_NODE || hit->kind == HIT_STUB)) {
        return click_node(viewer, hit->value);
    }
    return REQUEST_TAKEN;
}

static Answer take_at_end(Viewer *viewer, Request *request) {
    Practice *practice = &viewer->practice;
    const Task task = practice->attempt.exercise.task;
    if (is_unfinished_homework(practice)) {
        practice->hand_in->keep(practice->hand_in);
        return REQUEST_TAKEN;
    }
    if (request->action != DO_ALGORITHM) {
        return start(viewer, task, true);
    }
    viewer_set_algorithm(viewer, (int)request->key.code - '0');
    return start(viewer, viewer->machine.program->uses_array ? TASK_ARRAY : TASK_WALK, true);
}

/* Neither homework that is open nor its warm-up can be left by a slip of the finger. */
static Answer take_way_out(Viewer *viewer, const Request *request) {
    const Practice *practice = &viewer->practice;
    const Action action = request->action;
    const bool over = attempt_is_over(&practice->attempt);
    const bool held = practice->warming_up || is_unfinished_homework(practice);
    if (action == DO_PICK && !held && (over || practice->attempt.made == 0)) {
        return start(viewer,
                     (practice->attempt.exercise.task + (request->forward ? 1 : TASK_COUNT - 1)) %
                         TASK_COUNT,
                     practice->drawn);
    }
    /* The walk behind it would show the answers. */
    if (action == DO_CLOSE && held) {
        return REQUEST_TAKEN;
    }
    if (action == DO_MODE || action == DO_TREE || action == DO_CHOOSE_N || action == DO_LESSON) {
        return over && !held ? REQUEST_LEAVES : REQUEST_REFUSED;
    }
    return request_moves_the_run(action) ? REQUEST_REFUSED : REQUEST_PASSED;
}

/* A button stands for its key. The second click of a double click may type, but makes no move. */
static const Hit *resolve_click(const Frame *frame, Request *request) {
    const Hit *hit = frame_hit_at(frame, request->key.at);
    const bool is_button = hit && hit->kind == HIT_CHOICE;
    if (request->key.repeated &&
        !(is_button && is_digit((char)hit->value) && hit->value < PRESS_LEFT)) {
        *request = (Request){DO_CLICK, .key = {0}};
        return NULL;
    }
    if (is_button) {
        request->key = (Key){.code = (uint32_t)hit->value};
        request->action = hit->value == PRESS_ENTER ? DO_FOLD : DO_NOTHING;
    }
    return is_button ? NULL : hit;
}

static Answer take(Viewer *viewer, const Frame *frame, Request *request) {
    Practice *practice = &viewer->practice;
    const bool over = attempt_is_over(&practice->attempt);
    const Hit *hit = request->action == DO_CLICK ? resolve_click(frame, request) : NULL;
    const Action action = request->action;
    if (!over && entry_take_key(&practice->entry, request->key)) {
        return REQUEST_TAKEN;
    }
    if (practice->warming_up
            ? request->key.code == 'w' || action == DO_CLOSE || (over && action == DO_FOLD)
            : request->key.code == 'w' && !over) {
        return toggle_warm_up(viewer);
    }
    if (over && !practice->warming_up && (action == DO_FOLD || action == DO_ALGORITHM)) {
        return take_at_end(viewer, request);
    }
    if (action == DO_FOLD) {
        return submit(viewer, practice->entry.typed);
    }
    if (hit && !over) {
        return click(viewer, hit);
    }
    if ((action == DO_STEP || action == DO_EVENT) &&
        practice->attempt.exercise.task == TASK_ARRAY) {
        practice->listing_shift += request->forward ? 1 : -1;
        return REQUEST_TAKEN;
    }
    return take_way_out(viewer, request);
}

static Progress progress(const Viewer *viewer) {
    const Attempt *attempt = &viewer->practice.attempt;
    return (Progress){(uint64_t)attempt->made, (uint64_t)attempt->exercise.moves};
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
    frame_add_hit(frame, split.stack, (Rect){0, 0, split.stack.width, split.stack.height},
                  HIT_STACK, 0);
}

/* The tree would not help here, and the whole listing needs its room. */
static void add_array_work(Frame *frame, Rect body, const Practice *practice) {
    Scene *scene = &frame->scenes[0];
    const ArraySplit split = split_array_task(body, scene->machine.program);
    pane_listing_add_columns(frame, split.listing, scene, practice->listing_shift);
    frame_add_pane(frame, split.array, pane_sum, scene);
    pane_sum_add_hits(frame, split.array, scene);
    frame_add_pane(frame, split.variables, pane_variables, scene);
    task_fill_card(&scene->card, practice, split.card.height);
    frame_add_card(frame, split.card);
    legend_add(&scene->legend, SAMPLE_NODE, MARK_PICKED, ">", "the line just run");
    legend_add(&scene->legend, SAMPLE_NODE, MARK_STACKED, "[ ]", "on the stack");
}

static const char *hints_for(const Practice *practice) {
    const bool over = attempt_is_over(&practice->attempt);
    if (practice->warming_up) {
        return over ? "Enter back to the exercise" : "Enter make the move|Esc end warm-up";
    }
    if (over) {
        return "Enter a fresh exercise|Tab another task|1-6 algorithm|Esc leave";
    }
    if (practice->hand_in && !practice->hand_in->keep) {
        return "Enter make the move|Unsaved: start with -o FILE to hand in";
    }
    if (practice->hand_in) {
        return "Enter make the move|w warm-up";
    }
    return practice->attempt.made == 0 ? "Enter make the move|Tab another task|Esc leave"
                                       : "Enter make the move|Esc leave";
}

static void arrange(Frame *frame, const Viewer *viewer) {
    const Practice *practice = &viewer->practice;
    const Attempt *attempt = &practice->attempt;
    const Exercise *exercise = &attempt->exercise;
    const Rect body = frame_begin(frame, viewer, (Needs){.story = LONG_STORY});
    const SideSplit split =
        split_side(body, exercise->tree, split_rows_under(body, TASK_CARD_ROWS));
    begin_scene(frame->scenes, attempt);
    frame_count(frame, practice->warming_up ? "warm-up" : "move", (uint64_t)attempt->made + 1,
                (uint64_t)exercise->moves);
    frame->counter = attempt_is_over(attempt) ? text_of("finished") : frame->counter;
    if (exercise->task == TASK_BUILD) {
        frame_offer_title(frame, text_of("n = %d   Build %s%s", exercise->n,
                                         exercise->tree == TREE_BINARY ? "the " : "",
                                         notation_tree(exercise->tree)));
        frame_offer_title(frame, text_of("n=%d build", exercise->n));
    } else {
        frame_offer_run_titles(frame, program_get(exercise->algorithm));
    }
    frame->story = task_story(practice);
    frame->story_is_bad_news =
        practice_is_unsaved(practice) || practice->entry.complaint.length > 0;
    frame->hints = hints_for(practice);
    if (exercise->task == TASK_ARRAY && !attempt_is_over(attempt)) {
        add_array_work(frame, body, practice);
        return;
    }
    add_work(frame, split.main, attempt);
    frame_add_pane(frame, split.rule, pane_upright_rule, frame->scenes);
    const Rect card = split.side.width > 0 ? split.side : split.under;
    task_fill_card(&frame->scenes[0].card, practice, card.height);
    frame_add_card(frame, rect_part(card, 1, 0, card.width, card.height));
}

/* Keys type the moves, so this is only ever the end of an exercise. */
static bool snapshot(Snapshot *snapshot, const Viewer *viewer, Text *error) {
    Panel *panel = snapshot_add_panel(snapshot, viewer);
    begin_scene(&panel->scene, &viewer->practice.attempt);
    return snapshot_show_run(snapshot, panel, true, error);
}

const Mode mode_practice = {.name = "practice",
                            .largest_n = EXERCISE_MAX_N,

                            .asks = true,
                            .command = command,
                            .enter = enter,
                            .take = take,
                            .progress = progress,
                            .arrange = arrange,
                            .snapshot = snapshot};
