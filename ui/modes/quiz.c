/* Questions about what the run does next. */
#include <inttypes.h>

#include "tree/seek.h"

#include "ui/base/memory.h"
#include "ui/export/snapshot.h"
#include "ui/panes/run.h"
#include "ui/panes/split_side.h"
#include "ui/words/notation.h"
#include "ui/words/parse.h"

enum { CARD_ROWS = 5, CROWDED_CARD_ROWS = 12 };

extern const Mode mode_quiz;

static bool read_options(Position *position, Given given, Text *error) {
    const char *seed = given_value(given, "--seed");
    position->view.draw.seeded = seed != NULL;
    return !seed || parse_number(seed, "--seed", 0, UINT64_MAX, &position->view.draw.seed, error);
}

static void spell(const Position *position, Text *command, Text *file_stem) {
    (void)file_stem;
    text_add(command, " --quiz");
    if (position->view.draw.seeded) {
        text_add(command, " --seed %" PRIu64, position->view.draw.seed);
    }
}

static void start_round(Viewer *viewer) {
    quiz_start(&viewer->quiz, &viewer->machine, viewer->view.tree, viewer->view.draw.seed);
}

static void start_next_round(Viewer *viewer) {
    Quiz *quiz = &viewer->quiz;
    const uint64_t first_seed = quiz->first_seed;
    const uint64_t first_origin = quiz->first_origin;
    viewer->view.draw.seed++;
    seek_step(&viewer->machine, 0);
    start_round(viewer);
    quiz->first_seed = first_seed;
    quiz->first_origin = first_origin;
}

/* A slide names the first round of a series, and opens the latest. Returns NULL if there is none.
 */
static Quiz *round_named(const Viewer *viewer) {
    const uint64_t seed = viewer->view.draw.seed;
    const uint64_t step = viewer->machine.count[COUNT_STEPS];
    Quiz *named = NULL;
    for (int i = 0; i < viewer->left_rounds.count; i++) {
        Quiz *quiz = &viewer->left_rounds.at[i];
        if (!quiz_is_about(quiz, &viewer->machine)) {
            continue;
        }
        if (quiz->first_seed == seed && quiz->first_origin == step) {
            return quiz;
        }
        if (quiz->seed == seed && quiz->origin == step) {
            named = quiz;
        }
    }
    return named;
}

/* A round that was left goes on where it was, so no answer is lost and none is given twice. */
static void open_round(Viewer *viewer) {
    Quiz *quiz = &viewer->quiz;
    Rounds *left = &viewer->left_rounds;
    if (quiz->phase != QUIZ_UNSTARTED) {
        left->at = memory_reserve(left->at, &left->capacity, left->count + 1, sizeof(Quiz));
        left->at[left->count++] = *quiz;
    }
    Quiz *named = round_named(viewer);
    if (named) {
        *quiz = *named;
        *named = left->at[--left->count];
    } else {
        start_round(viewer);
    }
    quiz->question.tree = viewer->view.tree;
    viewer->view.draw.seeded = true;
    viewer->view.draw.seed = quiz->seed;
    seek_step(&viewer->machine, quiz->origin);
}

static void enter(Viewer *viewer) {
    const Quiz *quiz = &viewer->quiz;
    if (quiz->phase != QUIZ_OVER && quiz_is_about(quiz, &viewer->machine)) {
        viewer->view.draw.seed = quiz->first_seed;
        seek_step(&viewer->machine, quiz->first_origin);
    } else if (quiz->phase != QUIZ_UNSTARTED) {
        viewer->view.draw.seed = quiz->seed + 1;
    }
    open_round(viewer);
    viewer_set_mode(viewer, &mode_quiz);
}

static void go_on_with_quiz(Viewer *viewer) {
    Quiz *quiz = &viewer->quiz;
    if (quiz->phase == QUIZ_ASKING) {
        quiz_submit(quiz);
    } else if (quiz->phase == QUIZ_ANSWERED) {
        quiz_continue(quiz);
    } else {
        start_next_round(viewer);
    }
    viewer_guard(viewer);
    viewer_moved(viewer);
}

/* The keys that would step through the run go on with the quiz instead. */
static Answer take(Viewer *viewer, const Frame *frame, Request *request) {
    (void)frame;
    const QuizPhase phase = viewer->quiz.phase;
    /* Backspace that is held to erase an answer must not run on, and leave the question. */
    const bool goes_to_slide = request->key.code == PRESS_BACKSPACE &&
                               viewer->slideshow.exploring && !viewer->quiz.entry.has_been_edited;
    if (phase == QUIZ_ASKING && !goes_to_slide &&
        entry_take_key(&viewer->quiz.entry, request->key)) {
        return REQUEST_TAKEN;
    }

    switch (request->action) {
    case DO_ALGORITHM:
        if (phase != QUIZ_OVER) {
            return REQUEST_REFUSED;
        }
        viewer_set_algorithm(viewer, (int)request->key.code - '0');
        go_on_with_quiz(viewer);
        return REQUEST_TAKEN;
    case DO_FOLD:
    case DO_STEP:
    case DO_EVENT:
    case DO_PLAY:
        if (!request->forward) {
            return REQUEST_REFUSED;
        }
        if (request->action != DO_PLAY || phase != QUIZ_ASKING) {
            go_on_with_quiz(viewer);
        }
        return REQUEST_TAKEN;
    case DO_MODE:
        return request->mode == &mode_quiz ? REQUEST_PASSED : REQUEST_REFUSED;
    case DO_TREE:
        viewer->quiz.question.tree = viewer->view.tree == TREE_BINARY ? TREE_ORDERED : TREE_BINARY;
        return REQUEST_PASSED;
    default:
        return request_is_safe_in_a_question(request->action) ? REQUEST_PASSED : REQUEST_REFUSED;
    }
}

static Progress progress(const Viewer *viewer) {
    const Quiz *quiz = &viewer->quiz;
    const int answered = quiz->phase == QUIZ_ASKING ? quiz->asked - 1 : quiz->asked;
    return (Progress){(uint64_t)answered, (uint64_t)quiz->length};
}

static void ask(Card *card, const Quiz *quiz, int gap) {
    const bool complains = quiz->entry.complaint.length > 0;
    const Text advice =
        quiz->question.kind == ASK_ARRAY
            ? answer_example(&quiz->question)
            : text_of("Enter checks your answer. With none, it shows the right one.");
    card_say(card, CARD_TEXT, ROLE_STRONG, gap, question_text(&quiz->question));
    card_ask(card, gap, &quiz->entry.typed, "");
    card_say(card, CARD_TEXT, complains ? ROLE_PLAIN : ROLE_FAINT, gap,
             complains ? quiz->entry.complaint : advice);
    const Text held = notation_what_x_and_y_hold(&quiz->question.before);
    if (quiz->question.kind == ASK_ARRAY && held.length > 0) {
        card_say(card, CARD_EXTRA, ROLE_FAINT, gap, text_of("Here %s.", held.chars));
    }
}

static void give_verdict(Card *card, const Quiz *quiz, int gap) {
    const bool wrong = !quiz->judgement.right && quiz->entry.typed.length > 0;
    const char *opening = wrong ? "Not quite. The answer is" : "The answer is";
    if (gap > 0 && quiz->question.kind != ASK_ARRAY) {
        card_say(
            card, CARD_TEXT, ROLE_PLAIN, gap,
            text_of("%s\n> %.60s", question_text(&quiz->question).chars, quiz->entry.typed.chars));
    }
    card_say(card, CARD_NEWS, wrong ? ROLE_ERROR : ROLE_STRONG, gap,
             text_of("%s %s.", quiz->judgement.right ? "Right:" : opening,
                     quiz->judgement.expected.chars));
    card_say(card, CARD_TEXT, ROLE_PLAIN, 0, quiz->judgement.reason);
    card_say(card, CARD_TEXT, ROLE_FAINT, gap, text_of("Enter goes on."));
}

static void fill_card(Card *card, const Quiz *quiz, int rows) {
    const int gap = rows > CROWDED_CARD_ROWS ? 1 : 0;
    if (quiz->phase == QUIZ_OVER && quiz->asked == 0) {
        card_say(card, CARD_TEXT, ROLE_PLAIN, 0,
                 text_of("A tree with one node leaves nothing to ask. Press n for a larger one."));
    } else if (quiz->phase == QUIZ_OVER) {
        card_head(card, ROLE_STRONG, text_of("Score: %d of %d", quiz->right, quiz->asked),
                  (Text){0});
        card_say(card, CARD_TEXT, ROLE_PLAIN, gap,
                 text_of("Enter starts another round. The keys 1 to 6 choose the algorithm, n "
                         "another number, and z leaves the quiz."));
    } else {
        card_head(card, ROLE_STRONG, text_of("Question %d of %d", quiz->asked, quiz->length),
                  text_of("%d right", quiz->right));
        if (quiz->phase == QUIZ_ASKING) {
            ask(card, quiz, gap);
        } else {
            give_verdict(card, quiz, gap);
        }
    }
}

static unsigned conceal(const Scene *scene, Node node, unsigned marks) {
    return quiz_conceal(&scene->viewer->quiz, node, marks);
}

static void arrange(Frame *frame, const Viewer *viewer) {
    const Rect body = frame_begin(frame, viewer, (Needs){.card = CARD_ROWS});
    const SideSplit split = split_side(body, viewer->view.tree, split_rows_under(body, CARD_ROWS));
    Scene *scene = &frame->scenes[0];
    scene->machine = *quiz_machine(&viewer->quiz);
    scene->remark = conceal;
    scene->stack_is_secret = quiz_hides_stack(&viewer->quiz);
    scene->sum_is_secret = quiz_hides_sum(&viewer->quiz);
    frame_count(frame, "step", scene->machine.count[COUNT_STEPS],
                machine_last_step(&scene->machine));
    frame_offer_run_titles(frame, viewer->machine.program);
    frame->hints.back_key = frame->hints.on_key = PRESS_NOTHING;
    hints_add(&frame->hints, PRESS_ENTER, "answer, go on");
    if (viewer->slideshow.exploring && !viewer->quiz.entry.has_been_edited) {
        hints_add(&frame->hints, PRESS_BACKSPACE, "to slide");
    }
    hints_add(&frame->hints, 'z', "leave the quiz");
    pane_run_add(frame, split.main, scene, false);
    frame_add_pane(frame, split.rule, pane_upright_rule, scene);
    const Rect card = rect_inset(split.side.width > 0 ? split.side : split.under);
    fill_card(&scene->card, &viewer->quiz, card.height);
    frame_add_card(frame, card);
}

/* An open question's snapshot hides the answer, as the screen does. Any other shows the step. */
static bool snapshot(Snapshot *snapshot, const Viewer *viewer, Text *error) {
    const Quiz *quiz = &viewer->quiz;
    Panel *panel = snapshot_add_panel(snapshot, viewer);
    panel->scene.machine = *quiz_machine(quiz);
    panel->scene.remark = quiz->phase == QUIZ_ASKING ? conceal : NULL;
    panel->scene.stack_is_secret = quiz_hides_stack(quiz);
    panel->scene.sum_is_secret = quiz_hides_sum(quiz);
    const bool fits = snapshot_show_run(snapshot, panel, true, error);
    if (quiz->phase == QUIZ_ASKING) {
        panel->note_count = 0;
        snapshot->story = question_text(&quiz->question);
    }
    return fits;
}

const Mode mode_quiz = {.name = "the quiz",
                        .largest_n = TREE_MAX_N,
                        .asks = true,
                        .read = read_options,
                        .spell = spell,
                        .enter = enter,
                        .open = open_round,
                        .take = take,
                        .progress = progress,
                        .arrange = arrange,
                        .snapshot = snapshot};
