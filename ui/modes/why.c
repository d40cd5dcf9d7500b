/* Why the paper's theorems hold: questions, each answered a frame at a time. */
#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "tree/count.h"
#include "tree/pairing.h"
#include "ui/why/show.h"
#include "ui/words/notation.h"
#include "ui/words/parse.h"

/* A topic's own frames count from 1. */
enum { MENU_FRAME = 0 };

extern const Mode mode_why;

static const Topic *topic_of(const Viewer *viewer) {
    return topic_at(viewer->view.why.topic);
}

static Why why_of(const Viewer *viewer) {
    const Position position = viewer_position(viewer);
    return topic_why(&position);
}

static bool read_topic(View *view, const char *name, Text *error) {
    Text choices = {0};
    for (int topic = 0; topic < TOPIC_COUNT; topic++) {
        if (strcasecmp(name, topic_at(topic)->name) == 0) {
            view->why.topic = topic;
            return true;
        }
        text_add_choice(&choices, topic_at(topic)->name, topic, TOPIC_COUNT);
    }
    return text_fail(error, "--why is '%s'; give %s", text_printable(name).chars, choices.chars);
}

static bool read_sum(Position *position, Given given, Text *error) {
    const char *own = given_value(given, "--sum");
    const char *typed = own ? own : given_value(given, "--at");
    Composition sum;
    if (!topic_at(position->view.why.topic)->leads_a_sum) {
        return !own || text_fail(error, "--sum picks the sum that --why leaves follows");
    }
    if (typed && !parse_composition(typed, position->n, &sum, error)) {
        return false;
    }
    position->view.why.sum = typed ? composition_rank(&sum) : 0;
    return true;
}

/* The command line counts the forks from 1, and the view from 0. */
static bool read_fork(View *view, const Why *why, const char *typed, Text *error) {
    const uint64_t pushes = count_endings(why->n, 1, why->ratio) - 1;
    uint64_t number = 0;
    if (!parse_number(typed, "--fork", 1, pushes > 0 ? pushes : 1, &number, error)) {
        return false;
    }
    view->why.fork = number - 1;
    return true;
}

static bool read_options(Position *position, Given given, Text *error) {
    View *view = &position->view;
    const char *ratio = given_value(given, "--ratio");
    const char *frame = given_value(given, "--frame");
    const char *fork = given_value(given, "--fork");
    const bool last_frame = frame && strcasecmp(frame, "last") == 0;
    if (!read_topic(view, given_value(given, "--why"), error)) {
        return false;
    }
    view->why.ratio = program_get(position->algorithm)->ratio;
    /* Stored lessons number frames and forks by the algorithm's ratio, even if they name none. */
    const bool ratio_is_settled =
        given_value(given, "--algorithm") || fork || (frame && !last_frame);
    if (!ratio_is_settled) {
        view->why.ratio = larger(view->why.ratio, topic_at(view->why.topic)->usual_ratio);
    }
    if ((ratio && !parse_int(ratio, "--ratio", 1, LARGEST_RATIO, &view->why.ratio, error)) ||
        !read_sum(position, given, error)) {
        return false;
    }
    const Why why = topic_why(position);
    const uint64_t last = topic_last_frame(topic_at(view->why.topic), &why);
    if (fork && !read_fork(view, &why, fork, error)) {
        return false;
    }
    if (frame && !last_frame) {
        return parse_number(frame, "--frame", 0, last, &view->why.frame, error);
    }
    view->why.frame = last_frame ? last : 1;
    return true;
}

static void spell(const Position *position, Text *command, Text *file_stem) {
    const View *view = &position->view;
    const char *name = topic_at(view->why.topic)->name;
    text_add(command, " --why %s --ratio %d --frame %" PRIu64, name, view->why.ratio,
             view->why.frame);
    if (view->why.fork > 0) {
        text_add(command, " --fork %" PRIu64, view->why.fork + 1);
    }
    if (view->why.sum > 0) {
        Composition sum;
        composition_at_rank(&sum, position->n, view->why.sum);
        text_add(command, " --sum %s", notation_parts(&sum, 0, ANY_WIDTH).chars);
    }
    *file_stem = text_of("partree-n%d-why-%s-%" PRIu64, position->n, name, view->why.frame);
}

static void renumber(Position *position) {
    if (position->view.why.frame != MENU_FRAME) {
        position->view.why.frame = 1;
    }
    position->view.why.fork = position->view.why.sum = 0;
}

/* Algorithm 1 saves no push, so its questions are asked of Algorithm 2. */
static void enter(Viewer *viewer) {
    viewer->view.why.ratio = larger(2, viewer->machine.program->ratio);
    viewer->view.why.frame = MENU_FRAME;
    viewer->view.why.fork = viewer->view.why.sum = 0;
    viewer->folds.count = 0;
    viewer_set_mode(viewer, &mode_why);
}

static Answer go(Viewer *viewer, uint64_t frame) {
    viewer->view.why.frame = frame;
    viewer->playing = false;
    viewer_moved(viewer);
    return REQUEST_TAKEN;
}

static Answer go_to_idea(Viewer *viewer, int idea, uint64_t item) {
    const Topic *topic = topic_of(viewer);
    const Why why = why_of(viewer);
    const uint64_t frames = idea < topic->idea_count ? topic_frames(topic, &why, idea) : 0;
    const uint64_t last_item = frames > 0 ? frames - 1 : 0;
    const uint64_t frame =
        topic_first_frame(topic, &why, idea) + (item < last_item ? item : last_item);
    const uint64_t last = topic_last_frame(topic, &why);
    return go(viewer, frame < last ? frame : last);
}

/* A sum or a fork belongs to the topic that it was picked in. */
static void choose_topic(View *view, int topic) {
    if (topic != view->why.topic) {
        view->why.fork = view->why.sum = 0;
    }
    view->why.topic = topic;
}

static Answer open_topic(Viewer *viewer, int topic) {
    choose_topic(&viewer->view, topic);
    return go(viewer, 1);
}

static Answer take_in_menu(Viewer *viewer, const Frame *frame, const Request *request) {
    const int numbered = (int)request->key.code - '1'; /* the key 1 is for topic 0 */
    const Hit *hit = request->action == DO_CLICK ? frame_hit_by(frame, request->key) : NULL;
    if (numbered >= 0 && numbered < TOPIC_COUNT && !request->key.pasted) {
        return open_topic(viewer, numbered);
    }
    switch (request->action) {
    case DO_CLICK:
        return hit && hit->kind == HIT_CHOICE ? open_topic(viewer, (int)hit->value) : REQUEST_TAKEN;
    case DO_EVENT:
    case DO_PICK:
        choose_topic(&viewer->view,
                     (viewer->view.why.topic + (request->forward ? 1 : TOPIC_COUNT - 1)) %
                         TOPIC_COUNT);
        return REQUEST_TAKEN;
    case DO_STEP:
    case DO_FOLD:
    case DO_PLAY:
        return request->forward ? go(viewer, 1) : REQUEST_TAKEN;
    case DO_ALGORITHM:
    case DO_COMPOSITION:
    case DO_STEP_OVER:
    case DO_RUN_TO_LINE:
    case DO_GO_TO:
    case DO_TREE:
    case DO_EXPORT:
        return REQUEST_REFUSED;
    default:
        return REQUEST_PASSED;
    }
}

static Answer set_ratio(Viewer *viewer, int ratio) {
    const Why why = why_of(viewer);
    if (!topic_of(viewer)->has_ratio) {
        return REQUEST_REFUSED;
    }
    viewer->view.why.ratio = ratio;
    viewer->view.why.fork = 0;
    viewer->view.why.frame = 1;
    return go_to_idea(viewer, why.idea, why.item);
}

static Answer skip_idea(Viewer *viewer, bool forward) {
    const Why why = why_of(viewer);
    if (forward) {
        return go_to_idea(viewer, why.idea + 1, 0);
    }
    /* From the first frame of an idea, this goes to the idea before. */
    if (viewer->view.why.frame > 1) {
        viewer->view.why.frame--;
    }
    return go_to_idea(viewer, why_of(viewer).idea, 0);
}

static Answer lead_sum(Viewer *viewer, uint64_t rank) {
    viewer->view.why.sum = rank;
    return go_to_idea(viewer, topic_of(viewer)->list, 0);
}

static Text sum_hint(const Viewer *viewer) {
    return text_of("Any sum of %d, with + between its parts.", machine_n(&viewer->machine));
}

static bool accept_sum(Viewer *viewer, const char *typed, Text *error) {
    Composition sum;
    if (!parse_composition(typed, machine_n(&viewer->machine), &sum, error)) {
        return false;
    }
    lead_sum(viewer, composition_rank(&sum));
    return true;
}

/* The idea after the fork's own speaks of the same fork. */
static bool is_about_fork(const Topic *topic, int idea) {
    return topic->fork != NO_IDEA && (idea == topic->fork || idea == topic->fork + 1);
}

/*
 * Goes to the node's frame in the list, or with `as_fork` to its fork, where the topic shows forks.
 * Returns false if the node has no frame.
 */
static bool show_node(Viewer *viewer, Node node, bool as_fork) {
    const Topic *topic = topic_of(viewer);
    const Why why = why_of(viewer);
    uint64_t item = 0;
    if (node_is_leaf(node) || !topic->item_of || !topic->item_of(&why, node, &item)) {
        return false;
    }
    if (!as_fork || topic->fork == NO_IDEA || why.idea == topic->list) {
        go_to_idea(viewer, topic->list, item);
    } else {
        viewer->view.why.fork = item;
        go_to_idea(viewer, is_about_fork(topic, why.idea) ? why.idea : topic->fork, 0);
    }
    return true;
}

static Answer pick(Viewer *viewer, const Figure *figure, bool forward) {
    const int count = figure->count;
    const int start = figure_find_marked(figure, MARK_CURRENT);
    const int step = forward ? 1 : -1;
    for (int i = 1; i <= count; i++) {
        /* Two whole turns keep the index from going negative, even where the start is NO_NODE. */
        const int index = (start + step * i + 2 * count) % count;
        if (show_node(viewer, figure->nodes[index].node, true)) {
            break;
        }
    }
    return REQUEST_TAKEN;
}

static Answer click(Viewer *viewer, const Hit *hit) {
    if (!hit || hit->kind == HIT_BAR) {
        return REQUEST_PASSED;
    }
    const Node node = node_with_id(machine_n(&viewer->machine), hit->value);
    if (topic_of(viewer)->leads_a_sum) {
        return lead_sum(viewer, node.leaves_before + 1);
    }
    if (!topic_of(viewer)->item_of) {
        return REQUEST_TAKEN;
    }
    if (!show_node(viewer, node, true)) {
        viewer_notify(viewer, ROLE_STRONG,
                      text_of("%s is %s.", LABEL(node.label),
                              node_is_leaf(node) ? "a leaf; choose an inner node"
                                                 : "not pushed; choose a node marked ●"));
    }
    return REQUEST_TAKEN;
}

static Text go_to_hint(const Viewer *viewer) {
    const Why why = why_of(viewer);
    return text_of(
        "A frame from 1 to %s%s.", GROUPED(topic_last_frame(topic_of(viewer), &why)),
        topic_of(viewer)->list == NO_IDEA ? "" : ", a sum in the list, or its number such as #1");
}

static bool go_to(Viewer *viewer, const char *typed, Text *error) {
    const Topic *topic = topic_of(viewer);
    const Why why = why_of(viewer);
    const Text text = text_trimmed(typed);
    const uint64_t listed = topic->list == NO_IDEA ? 0 : topic_frames(topic, &why, topic->list);
    const uint64_t items = topic->leads_a_sum ? count_partitions(why.n) : listed;
    uint64_t number = 0;
    Composition sum;
    if (items > 0 && text.chars[0] == '#') {
        if (!parse_number(text.chars + 1, "The number", 1, items, &number, error)) {
            return false;
        }
        if (topic->leads_a_sum) {
            lead_sum(viewer, number);
        } else {
            go_to_idea(viewer, topic->list, number - 1);
        }
        return true;
    }
    if (parse_number(typed, "The frame", 1, topic_last_frame(topic, &why), &number, error)) {
        go(viewer, number);
        return true;
    }
    /* For a number, or where there is no list, the complaint about the frame stands. */
    const bool is_number = strspn(text.chars, "-0123456789.") == text.length;
    if (items == 0 || is_number || !parse_composition(typed, why.n, &sum, error)) {
        return false;
    }
    if (topic->leads_a_sum) {
        lead_sum(viewer, composition_rank(&sum));
        return true;
    }
    return (sum.count > 1 && show_node(viewer, pairing_node_of(&sum), false)) ||
           text_fail(error, "%s names no node of this list.", text_printable(typed).chars);
}

static Answer take(Viewer *viewer, const Frame *frame, Request *request) {
    static const PromptKind prompt = {"Go to: ", go_to_hint, go_to, NULL};
    static const PromptKind sum_prompt = {"Sum: ", sum_hint, accept_sum, NULL};
    const int digit = (int)request->key.code - '0';
    if (viewer->view.why.frame == MENU_FRAME) {
        return take_in_menu(viewer, frame, request);
    }
    if (digit >= 1 && digit <= LARGEST_RATIO && !request->key.pasted) {
        if (!topic_of(viewer)->leads_a_sum) {
            return set_ratio(viewer, digit);
        }
        viewer_prompt(viewer, &sum_prompt, text_of("%d", digit));
        viewer->prompt.offered = false;
        return REQUEST_TAKEN;
    }
    switch (request->action) {
    case DO_TREE:
        return set_ratio(viewer, viewer->view.why.ratio % LARGEST_RATIO + 1);
    case DO_EVENT:
    case DO_STEP_OVER:
        return skip_idea(viewer, request->forward);
    case DO_COMPOSITION:
    case DO_FOLD:
        request->action = DO_STEP;
        return REQUEST_PASSED;
    case DO_PICK:
        return pick(viewer, &frame->scenes[0].figure, request->forward);
    case DO_CLICK:
        return click(viewer, frame_hit_by(frame, request->key));
    case DO_GO_TO:
        viewer_prompt(viewer, &prompt, (Text){0});
        return REQUEST_TAKEN;
    case DO_MODE:
        if (request->mode != &mode_why) {
            return REQUEST_PASSED;
        }
        viewer->view.why.sum = 0;
        return go(viewer, MENU_FRAME);
    case DO_RUN_TO_LINE:
        return REQUEST_REFUSED;
    default:
        return REQUEST_PASSED;
    }
}

static Progress progress(const Viewer *viewer) {
    const Why why = why_of(viewer);
    const uint64_t frame = viewer->view.why.frame;
    const uint64_t done = frame == MENU_FRAME ? 0 : frame - 1;
    return (Progress){done, topic_last_frame(topic_of(viewer), &why) - 1};
}

static void seek(Viewer *viewer, uint64_t place) {
    viewer->view.why.frame = place + 1;
}

static Rect menu_row(Rect body, int topic) {
    enum { MENU_WIDTH = 55 };
    const int pitch = body.height > 2 * TOPIC_COUNT ? 2 : 1;
    const int top = (body.height - pitch * (TOPIC_COUNT - 1)) / 2;
    return rect_part(body, (body.width - MENU_WIDTH) / 2, top + pitch * topic, body.width, 1);
}

static void draw_menu(Area area, const Scene *scene) {
    for (int topic = 0; topic < TOPIC_COUNT; topic++) {
        const Rect rect = menu_row((Rect){0, 0, area.width, area.height}, topic);
        const bool chosen = topic == scene->viewer->view.why.topic;
        area_paragraph(area_part(area, rect.x, rect.y, rect.width, 1), 0,
                       chosen ? ROLE_SELECTED : ROLE_PLAIN,
                       text_of("%c%d  %s", chosen ? '>' : ' ', topic + 1,
                               topic_question(topic_at(topic), &scene->why).chars)
                           .chars);
    }
}

static void arrange_menu(Frame *frame, Rect body, const Why *why) {
    frame->scenes[0].why = *why;
    frame->counter = text_of("%d questions", TOPIC_COUNT);
    frame->title_room = frame->split.header.width - (int)frame->counter.length;
    frame_offer_title(frame, text_of("n = %d   Why?", why->n));
    frame->story =
        text_of("Each question is answered in a few pictures. Choose one by its number.");
    hints_add_digits(&frame->hints, TOPIC_COUNT, "choose");
    hints_add(&frame->hints, PRESS_DOWN, "next");
    hints_add(&frame->hints, PRESS_ENTER, "open");
    hints_add(&frame->hints, PRESS_ESCAPE, "close");
    hints_add(&frame->hints, 'n', "another n");
    frame_add_pane(frame, body, draw_menu, frame->scenes);
    for (int topic = 0; topic < TOPIC_COUNT; topic++) {
        frame_add_hit(frame, menu_row(body, topic), (Rect){0, 0, body.width, 1}, HIT_CHOICE,
                      (uint64_t)topic);
    }
}

static void offer_keys(Hints *hints, const Viewer *viewer, const Why *why) {
    enum { LAST_DIGIT = 9 };
    const Topic *topic = topic_of(viewer);
    const bool at_end = viewer->view.why.frame == topic_last_frame(topic, why);
    const bool at_fork = is_about_fork(topic, why->idea);
    if (at_end) {
        hints_add(hints, 'w', "more questions");
    } else {
        hints_add(hints, PRESS_RIGHT, "next");
    }
    if (topic->leads_a_sum) {
        hints_add_digits(hints, LAST_DIGIT, "type a sum");
    } else if (!at_end && why->idea == topic->list) {
        hints_add(hints, PRESS_DOWN, "skip the list");
    } else if (!at_end && at_fork) {
        hints_add(hints, PRESS_TAB, "another fork");
    } else if (topic->has_ratio) {
        hints_add_digits(hints, LAST_DIGIT, "another rule");
    }
    hints_add(hints, PRESS_LEFT, "back");
    if (!at_end) {
        hints_add(hints, 'w', "questions");
    } else if (!topic->leads_a_sum && !topic->has_ratio) {
        hints_add(hints, 'n', "another n");
    }
    hints_add(hints, PRESS_ESCAPE, "close");
}

static void arrange(Frame *frame, const Viewer *viewer) {
    const Rect body = frame_begin(frame, viewer, (Needs){.story = LONG_STORY});
    const Topic *topic = topic_of(viewer);
    const Why why = why_of(viewer);
    if (viewer->view.why.frame == MENU_FRAME) {
        arrange_menu(frame, body, &why);
        return;
    }
    const Text ratio =
        topic->has_ratio ? text_of(", %s", notation_test(why.ratio).chars) : (Text){0};
    frame_count_pictures(frame, "frame", viewer->view.why.frame, topic_last_frame(topic, &why));
    frame_offer_title(frame, text_of("n = %d   %s", why.n, topic_question(topic, &why).chars));
    frame_offer_title(frame, text_of("n = %d   Why: %s%s", why.n, topic->name, ratio.chars));
    frame_offer_title(frame, text_of("n=%d why", why.n));
    frame_offer_title(frame, text_of("n=%d", why.n));
    offer_keys(&frame->hints, viewer, &why);
    show_arrange(frame, body, topic, &why);
    frame->story = topic_sentence(topic, &frame->scenes[0].why);
}

static bool snapshot(Snapshot *snapshot, const Viewer *viewer, Text *error) {
    const Why why = why_of(viewer);
    if (snapshot->options.one_frame && viewer->view.why.frame == MENU_FRAME) {
        show_alone(snapshot, viewer, &why, draw_menu, TOPIC_COUNT);
        snapshot->title = text_of("n = %d: Why?", why.n);
        return true;
    }
    if (snapshot->options.one_frame) {
        return show_frame(snapshot, viewer, topic_of(viewer), &why, error);
    }
    return show_whole(snapshot, viewer, topic_of(viewer), &why, error);
}

const Mode mode_why = {.name = "the explanation",
                       .largest_n = TREE_MAX_N,
                       .folds_itself = true,
                       .keeps_its_footer = true,
                       .read = read_options,
                       .spell = spell,
                       .renumber = renumber,
                       .enter = enter,
                       .take = take,
                       .progress = progress,
                       .seek = seek,
                       .arrange = arrange,
                       .snapshot = snapshot};
