/* The student is the algorithm: each move is made by hand, and checked at once. */
#include <inttypes.h>
#include <string.h>

#include "ui/export/snapshot.h"
#include "ui/panes/task.h"
#include "ui/panes/task_words.h"
#include "ui/words/notation.h"

/* Above this n, a whole run is too long to ask of someone who has only pressed a key. */
enum { LONGEST_WHOLE_RUN = 8 };
enum { WARM_UP_N_FOR_WALK = 5, WARM_UP_N = 4 };

/* No answer has this letter in it. */
enum { FREE_PRACTICE_KEY = 'f' };

typedef enum { ANSWERING, AFTER_WARM_UP, AFTER_HOMEWORK, AFTER_PRACTICE } Phase;

extern const Mode mode_practice;

static Phase phase_of(const Practice *practice) {
    if (!attempt_is_over(&practice->attempt)) {
        return ANSWERING;
    }
    if (practice->warming_up) {
        return AFTER_WARM_UP;
    }
    return practice_is_homework(practice) ? AFTER_HOMEWORK : AFTER_PRACTICE;
}

/* The new attempt has no hand-in: a file records only the attempt that it was opened for. */
static Answer start(Viewer *viewer, Task task, bool wants_drawn) {
    const Exercise kind = {task, task_algorithm(task, viewer->machine.program->number),
                           .tree = viewer->view.tree};
    const int n = machine_n(&viewer->machine);
    const bool drawn = wants_drawn || n > LONGEST_WHOLE_RUN || n == 1;
    if (drawn) {
        viewer->view.draw.seed++;
    }
    const Exercise exercise =
        drawn ? exercise_draw(kind, viewer->view.draw.seed) : exercise_whole(kind, n);
    viewer->practice = (Practice){
        .drawn = drawn, .seed = viewer->view.draw.seed, .begun_at = viewer_position(viewer)};
    attempt_start(&viewer->practice.attempt, &exercise);
    viewer->folds.count = 0;
    viewer_moved(viewer);
    return REQUEST_TAKEN;
}

/* Starts the exercise that follows a score. */
static Answer start_afresh(Viewer *viewer, Task task) {
    viewer_guard(viewer);
    return start(viewer, task, true);
}

/* Returns the real exercise, even while a warm-up has set it aside. */
static const Practice *exercise_itself(const Viewer *viewer) {
    return viewer->practice.warming_up ? &viewer->set_aside : &viewer->practice;
}

static bool is_unfinished_homework(const Practice *practice) {
    return practice_is_unsaved(practice) ||
           (practice_is_homework(practice) && !attempt_is_over(&practice->attempt));
}

static void enter(Viewer *viewer) {
    const Practice *practice = &viewer->practice;
    const Attempt *attempt = &practice->attempt;
    const Program *program = viewer->machine.program;
    const Position *begun_at = &practice->begun_at;
    const bool goes_on =
        attempt->made > 0 && !attempt_is_over(attempt) && begun_at->algorithm == program->number &&
        begun_at->n == machine_n(&viewer->machine) && begun_at->view.tree == viewer->view.tree;
    if (!goes_on && !is_unfinished_homework(practice)) {
        start(viewer, program->uses_array ? TASK_ARRAY : TASK_WALK, false);
    }
    viewer->folds.count = 0;
    viewer_set_mode(viewer, &mode_practice);
}

/* A warm-up is an ungraded run on a small tree. Ending it brings back the exercise as it was. */
static Answer toggle_warm_up(Viewer *viewer) {
    Practice *practice = &viewer->practice;
    if (practice->warming_up) {
        *practice = viewer->set_aside;
    } else {
        const Exercise kind = practice->attempt.exercise;
        const Exercise small =
            exercise_whole(kind, kind.task == TASK_WALK ? WARM_UP_N_FOR_WALK : WARM_UP_N);
        viewer->set_aside = *practice;
        *practice = (Practice){.warming_up = true};
        attempt_start(&practice->attempt, &small);
    }
    viewer_moved(viewer);
    return REQUEST_TAKEN;
}

static Text command(const Viewer *viewer) {
    const Practice *practice = exercise_itself(viewer);
    const Exercise *exercise = &practice->attempt.exercise;
    const Text which =
        practice->drawn ? text_of("--seed %" PRIu64, practice->seed) : text_of("%d", exercise->n);
    return text_of("partree practice %s -a %d --task %s%s", which.chars, exercise->algorithm,
                   task_name(exercise->task),
                   exercise->tree == TREE_ORDERED ? " --tree ordered" : "");
}

static Answer submit(Viewer *viewer, Text typed) {
    Practice *practice = &viewer->practice;
    Attempt *attempt = &practice->attempt;
    HandIn *hand_in = practice->hand_in;
    Text *complaint = &practice->entry.complaint;
    viewer_guard(viewer);
    *complaint = attempt_excuse(attempt, typed.chars);
    if (complaint->length == 0 && attempt_move(attempt, typed.chars, complaint)) {
        practice->listing_page = 0;
        viewer_moved(viewer);
        if (hand_in) {
            hand_in_add(hand_in, attempt);
        }
        if (hand_in && hand_in->keep) {
            hand_in->keep(hand_in);
        }
    } else if (viewer_is_by_touch(viewer)) {
        return REQUEST_TAKEN; /* to mend an answer takes fewer taps than to type it again */
    }
    practice->entry.typed = (Text){0};
    practice->entry.source = ENTRY_TYPED;
    return REQUEST_TAKEN;
}

/* Says why a click on the node cannot be meant as a move, or returns "" if it can. */
static Text why_no_move(const Machine *machine, Node node, HitKind kind) {
    const uint64_t emitted = machine->count[COUNT_EMITTED];
    if (kind == HIT_STUB) {
        return text_of("That is a folded piece of the tree, and not a move.");
    }
    if (machine_has_stacked(machine, node)) {
        return text_of("%s is on the stack already. To pop, choose the stack itself.",
                       LABEL(node.label));
    }
    if (node_is_leaf(node)) {
        return node.leaves_before < emitted
                   ? text_of("The sum of that leaf has been emitted already.")
                   : (Text){0};
    }
    if (node.depth == 0) {
        return text_of("The top node gives no part, and is no move.");
    }
    if (node.leaves_before + node_leaves(node, TREE_ORDERED) <= emitted) {
        return text_of("Every sum that keeps the %d of %s has been emitted already.", node.label.x,
                       LABEL(node.label));
    }
    return (Text){0};
}

static Text move_at(Node node, int n) {
    Composition sum;
    if (!node_is_leaf(node)) {
        return text_of("push %d,%d", node.label.x, node.label.y);
    }
    composition_at_rank(&sum, n, node.leaves_before + 1);
    return notation_parts(&sum, 0, ANY_WIDTH);
}

/* Fills in the answer that a click has chosen, but never over one that was typed. */
static Answer propose(Practice *practice, Entry entry, uint64_t node) {
    if (practice->entry.typed.length > 0 && practice->entry.source == ENTRY_TYPED) {
        practice->entry.complaint =
            text_of("What you typed is kept; erase it to choose a move instead.");
    } else {
        practice->entry = entry;
        practice->proposed = node;
    }
    return REQUEST_TAKEN;
}

/*
 * A finger slips, and a click may be meant only to focus the window. Neither must cost a mark, so a
 * tap, or a click in graded work, only proposes the move.
 */
static Answer choose(Viewer *viewer, Text move, uint64_t node, bool by_finger) {
    const bool is_graded = exercise_itself(viewer)->hand_in != NULL;
    if (by_finger || is_graded) {
        return propose(&viewer->practice, (Entry){.typed = move, .source = ENTRY_PROPOSED}, node);
    }
    return submit(viewer, move);
}

static Answer click(Viewer *viewer, const Hit *hit, bool by_finger) {
    const uint64_t no_node = UINT64_MAX;
    Practice *practice = &viewer->practice;
    const Machine *machine = &practice->attempt.pictured;
    if (hit->kind == HIT_CELL) {
        const Text start = text_of("a[%d] = ", (int)hit->value);
        return propose(practice, (Entry){.typed = start, .source = ENTRY_STARTED}, no_node);
    }
    if (hit->kind == HIT_STACK) {
        const uint64_t top =
            machine->depth > 0 ? node_id(machine->stack[machine->depth - 1]) : no_node;
        return choose(viewer, text_of("pop"), top, by_finger);
    }
    if (practice->attempt.question.kind != ASK_MOVE ||
        (hit->kind != HIT_NODE && hit->kind != HIT_STUB)) {
        return REQUEST_TAKEN;
    }
    const Node node = node_with_id(machine_n(machine), hit->value);
    practice->entry.complaint = why_no_move(machine, node, hit->kind);
    if (practice->entry.complaint.length > 0) {
        return REQUEST_TAKEN;
    }
    return choose(viewer, move_at(node, machine_n(machine)), hit->value, by_finger);
}

/* Returns the next or the previous task, in the order of `Task`, wrapping round at the ends. */
static Task task_beside(Task task, bool forward) {
    const int step = forward ? 1 : -1;
    return (Task)(((int)task + step + TASK_COUNT) % TASK_COUNT);
}

/* Neither homework that is open nor its warm-up can be left by a slip of the finger. */
static Answer take_way_out(Viewer *viewer, const Request *request) {
    const Practice *practice = &viewer->practice;
    const Action action = request->action;
    const bool over = attempt_is_over(&practice->attempt);
    const bool held = practice->warming_up || is_unfinished_homework(practice);
    if (action == DO_PICK && !held && (over || practice->attempt.made == 0)) {
        return start(viewer, task_beside(practice->attempt.exercise.task, request->forward),
                     practice->drawn);
    }
    /* Esc does nothing here, because the walk behind the exercise would show the answers. */
    if (action == DO_CLOSE && held) {
        return REQUEST_TAKEN;
    }
    if (action == DO_MODE || action == DO_TREE || action == DO_CHOOSE_N || action == DO_LESSON) {
        return over && !held ? REQUEST_LEAVES : REQUEST_REFUSED;
    }
    return request_is_safe_in_a_question(action) ? REQUEST_PASSED : REQUEST_REFUSED;
}

/* A button stands for its key. */
static const Hit *resolve_click(const Frame *frame, Request *request) {
    const Hit *hit = frame_hit_by(frame, request->key);
    if (!hit || hit->kind != HIT_KEY) {
        return hit;
    }
    *request = (Request){.key.code = (uint32_t)hit->value};
    return NULL;
}

static bool is_key(const Request *request, uint32_t code) {
    return request->key.code == code && !request->key.pasted;
}

static Answer take_while_answering(Viewer *viewer, const Request *request, const Hit *hit) {
    Practice *practice = &viewer->practice;
    const Action action = request->action;
    if (entry_take_key(&practice->entry, request->key)) {
        return REQUEST_TAKEN;
    }
    if (is_key(request, 'w') || (practice->warming_up && action == DO_CLOSE)) {
        return toggle_warm_up(viewer);
    }
    if (is_key(request, PRESS_ENTER)) {
        /* With no answer, a complaint would only take the verdict away. */
        const bool is_idle = practice->attempt.made > 0 && practice->entry.typed.length == 0;
        return is_idle ? REQUEST_TAKEN : submit(viewer, practice->entry.typed);
    }
    if (hit) {
        return click(viewer, hit, request->key.by_finger);
    }
    if ((action == DO_STEP || action == DO_EVENT) &&
        practice->attempt.exercise.task == TASK_ARRAY) {
        practice->listing_page += request->forward ? 1 : -1;
        return REQUEST_TAKEN;
    }
    return take_way_out(viewer, request);
}

static Answer take_after_warm_up(Viewer *viewer, const Request *request) {
    const bool goes_back =
        is_key(request, 'w') || is_key(request, PRESS_ENTER) || request->action == DO_CLOSE;
    if (!goes_back) {
        return take_way_out(viewer, request);
    }
    viewer_guard(viewer);
    return toggle_warm_up(viewer);
}

/* The score stays on screen through a doubled Enter, and one more answer typed out of habit. */
static Answer take_after_homework(Viewer *viewer, const Request *request) {
    Practice *practice = &viewer->practice;
    if (practice_is_unsaved(practice)) {
        if (is_key(request, PRESS_ENTER)) {
            practice->hand_in->keep(practice->hand_in);
        }
    } else if (is_key(request, FREE_PRACTICE_KEY)) {
        return start_afresh(viewer, practice->attempt.exercise.task);
    }
    const bool may_be_an_answer = is_key(request, PRESS_ENTER) || key_is_character(request->key) ||
                                  request->action == DO_PICK;
    const Action action = request->action;
    if (may_be_an_answer && action != DO_HELP && action != DO_QUIT && action != DO_EXPORT) {
        return REQUEST_TAKEN;
    }
    return take_way_out(viewer, request);
}

static Answer take_after_practice(Viewer *viewer, const Request *request) {
    if (is_key(request, PRESS_ENTER)) {
        return start_afresh(viewer, viewer->practice.attempt.exercise.task);
    }
    if (request->action == DO_ALGORITHM) {
        viewer_set_algorithm(viewer, (int)request->key.code - '0');
        return start_afresh(viewer, viewer->machine.program->uses_array ? TASK_ARRAY : TASK_WALK);
    }
    return take_way_out(viewer, request);
}

static Answer take(Viewer *viewer, const Frame *frame, Request *request) {
    const Hit *hit = request->action == DO_CLICK ? resolve_click(frame, request) : NULL;
    switch (phase_of(&viewer->practice)) {
    case ANSWERING:
        return take_while_answering(viewer, request, hit);
    case AFTER_WARM_UP:
        return take_after_warm_up(viewer, request);
    case AFTER_HOMEWORK:
        return take_after_homework(viewer, request);
    default:
        return take_after_practice(viewer, request);
    }
}

static Progress progress(const Viewer *viewer) {
    const Attempt *attempt = &viewer->practice.attempt;
    return (Progress){(uint64_t)attempt->made, (uint64_t)attempt->exercise.moves};
}

static void offer_while_answering(Hints *hints, const Practice *practice) {
    hints_add(hints, PRESS_ENTER, "make the move");
    if (practice->warming_up) {
        hints_add(hints, PRESS_ESCAPE, "end warm-up");
    } else if (practice_is_homework(practice)) {
        hints_add(hints, 'w', "warm-up");
    } else if (practice->hand_in) {
        hints_add(hints, PRESS_NOTHING, "Unsaved: start with -o FILE to hand in")->use =
            HINT_FOR_FOOTER;
    } else {
        if (practice->attempt.made == 0) {
            hints_add(hints, PRESS_TAB, "another task");
        }
        hints_add(hints, 'w', "warm-up")->use = HINT_FOR_BUTTON;
        hints_add(hints, PRESS_ESCAPE, "leave");
    }
}

static void offer_keys(Hints *hints, const Practice *practice) {
    const Phase phase = phase_of(practice);
    hints->back_key = hints->on_key = PRESS_NOTHING;
    if (phase == ANSWERING) {
        offer_while_answering(hints, practice);
    } else if (phase == AFTER_WARM_UP) {
        hints_add(hints, PRESS_ENTER, "back to the exercise");
    } else if (practice_is_unsaved(practice)) {
        hints_add(hints, PRESS_ENTER, "save again");
    } else if (phase == AFTER_HOMEWORK) {
        hints_add(hints, FREE_PRACTICE_KEY, "free practice");
        hints_add(hints, PRESS_ESCAPE, "leave");
    } else {
        hints_add(hints, PRESS_ENTER, "a fresh exercise");
        hints_add(hints, PRESS_TAB, "another task");
        hints_add_digits(hints, ALGORITHM_COUNT, "algorithm");
        hints_add(hints, PRESS_ESCAPE, "leave");
    }
}

/* The header shows the score unless the card does. */
static void fill_header(Frame *frame, const Practice *practice) {
    const Attempt *attempt = &practice->attempt;
    const Exercise *exercise = &attempt->exercise;
    frame_count(frame, practice->warming_up ? "warm-up" : "move", (uint64_t)attempt->made + 1,
                (uint64_t)exercise->moves);
    if (attempt_is_over(attempt)) {
        frame->counter = text_of("finished");
    } else if (attempt->made > 0 && frame->scenes[0].card.heading.length == 0) {
        frame->counter = text_of("%s, %s", task_score(attempt).chars, frame->counter.chars);
        frame->title_room =
            frame->split.header.width - (int)frame->counter.length - (int)strlen("   ");
    }
    if (exercise->task == TASK_BUILD) {
        frame_offer_title(frame, text_of("n = %d   Build %s%s", exercise->n,
                                         exercise->tree == TREE_BINARY ? "the " : "",
                                         notation_tree(exercise->tree)));
        frame_offer_title(frame, text_of("n=%d build", exercise->n));
    } else {
        frame_offer_run_titles(frame, program_get(exercise->algorithm));
    }
}

static void arrange(Frame *frame, const Viewer *viewer) {
    const Practice *practice = &viewer->practice;
    const Rect body = frame_begin(frame, viewer, (Needs){.story = LONG_STORY, .story_first = true});
    frame->story = task_story(practice);
    frame->lead = task_lead(practice);
    offer_keys(&frame->hints, practice);
    pane_task_begin(frame->scenes, &practice->attempt);
    pane_task_add(frame, body, practice);
    fill_header(frame, practice);
}

/* During an exercise the e key types a letter, so a snapshot only ever shows an exercise's end. */
static bool snapshot(Snapshot *snapshot, const Viewer *viewer, Text *error) {
    Panel *panel = snapshot_add_panel(snapshot, viewer);
    pane_task_begin(&panel->scene, &viewer->practice.attempt);
    return snapshot_show_run(snapshot, panel, true, error);
}

const Mode mode_practice = {.name = "practice",
                            .largest_n = EXERCISE_MAX_N,
                            .asks = true,
                            .shows_practice = true,
                            .command = command,
                            .enter = enter,
                            .take = take,
                            .progress = progress,
                            .arrange = arrange,
                            .snapshot = snapshot};
