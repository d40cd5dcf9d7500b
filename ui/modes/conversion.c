/* From Lin's tree to the strict binary tree, a stage at a time. */
#include "ui/export/snapshot.h"
#include "ui/figure/stages.h"
#include "ui/panes/tree.h"
#include "ui/words/node_name.h"
#include "ui/words/parse.h"

/* The least gaps that hold a sibling's arrow, and that leave a blank around each leaf's word. */
enum { GAP_FOR_ARROWS = 2, GAP_FOR_WORDS = 3 };

extern const Mode mode_conversion;

/* The default node is the root's second child, if there is one, as both of its links change. */
static uint64_t default_marked(int n) {
    const Node first = node_root(n, TREE_BINARY);
    return node_id(node_is_leaf(first) ? first : node_right(first));
}

static void renumber(Position *position) {
    position->view.conversion.n = position->n;
    position->view.conversion.marked = default_marked(position->n);
}

static bool read_options(Position *position, Given given, Text *error) {
    const char *node = given_value(given, "--node");
    int stage = STAGE_NONE;
    if (!parse_int(given_value(given, "--conversion"), "--conversion", STAGE_ORDERED,
                   STAGE_ROOT_DELETED, &stage, error)) {
        return false;
    }
    position->view.conversion.stage = (Stage)stage;
    renumber(position);
    return !node || node_name_parse(node, position->n, TREE_ORDERED,
                                    &position->view.conversion.marked, error);
}

static void spell(const Position *position, Text *command, Text *file_stem) {
    const int stage = (int)position->view.conversion.stage;
    text_add(command, " --conversion %d --node %s", stage,
             node_name(position->n, position->view.conversion.marked).chars);
    *file_stem = text_of("partree-n%d-stage%d", position->n, stage);
}

static void enter(Viewer *viewer) {
    const int n = machine_n(&viewer->machine);
    if (n > LINKED_MAX_N) {
        viewer_notify(viewer, ROLE_ERROR,
                      text_of("The conversion draws the whole tree, so n must be %d or less. "
                              "Press n to choose another.",
                              LINKED_MAX_N));
        return;
    }
    /* The conversion goes on where it was left, unless there is another tree or node to follow. */
    if (viewer->picking || viewer->view.conversion.n != n) {
        viewer->view.conversion.n = n;
        viewer->view.conversion.stage = STAGE_ORDERED;
        viewer->view.conversion.marked = viewer->picking ? viewer->picked : default_marked(n);
    }
    viewer_set_mode(viewer, &mode_conversion);
}

static Answer follow(Viewer *viewer, uint64_t id) {
    viewer->view.conversion.marked = id;
    viewer_moved(viewer);
    return REQUEST_TAKEN;
}

static Answer follow_neighbour(Viewer *viewer, const Figure *figure, bool forward) {
    const int index = figure_find_beside_chosen(figure, forward, false);
    return follow(viewer, node_id(figure->nodes[index].node));
}

static Answer click(Viewer *viewer, const Hit *hit) {
    if (!hit || hit->kind == HIT_BAR) {
        return REQUEST_PASSED;
    }
    return follow(viewer, hit->value);
}

static Answer take(Viewer *viewer, const Frame *frame, Request *request) {
    switch (request->action) {
    case DO_PICK:
    case DO_FOLD:
        return follow_neighbour(viewer, &frame->scenes[0].figure, request->forward);
    case DO_CLICK:
        return click(viewer, frame_hit_by(frame, request->key));
    case DO_EVENT:
    case DO_COMPOSITION:
    case DO_STEP_OVER:
        request->action = DO_STEP;
        return REQUEST_PASSED;
    case DO_TREE:
        viewer_notify(viewer, ROLE_STRONG,
                      text_of("The conversion shows both trees: Home goes to Lin's, and End to "
                              "the binary tree. Press c to close it."));
        return REQUEST_TAKEN;
    case DO_FOCUS:
        viewer_notify(viewer, ROLE_STRONG,
                      text_of("The conversion already shows the tree with no code. Press c to "
                              "close it."));
        return REQUEST_TAKEN;
    case DO_RUN_TO_LINE:
    case DO_GO_TO:
    case DO_ALGORITHM:
        viewer_notify(viewer, ROLE_STRONG,
                      text_of("That closed the conversion. Press c to go on with it at stage %d.",
                              (int)viewer->view.conversion.stage));
        return REQUEST_LEAVES;
    default:
        return REQUEST_PASSED;
    }
}

/* The stages are numbered in their order, so a place on the timeline counts from the first. */
static Progress progress(const Viewer *viewer) {
    return (Progress){viewer->view.conversion.stage - STAGE_ORDERED,
                      STAGE_ROOT_DELETED - STAGE_ORDERED};
}

static void seek(Viewer *viewer, uint64_t place) {
    viewer->view.conversion.stage = (Stage)(STAGE_ORDERED + place);
}

static void begin_stage(Scene *scene, Stage stage) {
    const Node marked =
        node_with_id(machine_n(&scene->machine), scene->viewer->view.conversion.marked);
    scene->tree = stage_tree(stage);
    scene->spacing = stage_spacing(stage);
    scene_aim_at_node(scene, marked);
    scene->remark = scene_no_marks;
    scene->machine.depth = 0;
}

/* A cut of the binary tree from its root gets Lin's root above it, until that is deleted. */
static void build_stage(Scene *scene, Cut cut, Stage stage) {
    if (stage == STAGE_LEFT_AND_RIGHT && node_arrival(cut.top) == 1) {
        cut.top = node_root(cut.n, TREE_ORDERED);
    }
    figure_build(&scene->figure, &cut, NULL, 0);
    stage_mark(&scene->figure, stage, scene->viewer->view.conversion.marked);
    scene->legend = legend_of_stage(&scene->figure, stage);
}

static void arrange(Frame *frame, const Viewer *viewer) {
    /* A narrower screen needs only SHORT_STORY, because bands.c adds a row there. */
    const int story = frame->width >= FULL_WIDTH ? LONG_STORY : SHORT_STORY;
    Rect room = frame_begin(frame, viewer, (Needs){.story = story});
    const int n = machine_n(&viewer->machine);
    const Stage stage = viewer->view.conversion.stage;
    Scene *scene = &frame->scenes[0];
    frame_count_pictures(frame, "stage", stage, STAGE_ROOT_DELETED);
    frame_offer_title(frame, text_of("n = %d   Conversion: %s", n, stage_name(stage)));
    frame_offer_title(frame, text_of("n = %d   Conversion", n));
    frame->story = stage_story(n, stage, viewer->view.conversion.marked);
    hints_add(&frame->hints, PRESS_RIGHT, "next stage");
    hints_add(&frame->hints, PRESS_LEFT, "back");
    hints_add(&frame->hints, 'c', "close");
    hints_add(&frame->hints, PRESS_TAB, "follow another");
    hints_add(&frame->hints, 'e', "export");
    begin_stage(scene, stage);
    /* The lowest leaf needs a row for its word. */
    scene->spacing = scene_closed_up(scene, GAP_FOR_ARROWS, room.width, room.height - 1);
    const int root_rows = stage_tree(stage) == TREE_BINARY ? 2 : 0; /* for Lin's root above it */
    const Cut cut = viewer->view.unfolded ? scene_whole(scene)
                                          : scene_page(scene, room.width, room.height - root_rows);
    if (stage == STAGE_ROOT_DELETED && cut.last == UINT64_MAX && !viewer->view.unfolded) {
        /* The nodes stay where they were when the root above them goes. */
        build_stage(scene, cut, STAGE_LEFT_AND_RIGHT);
        scene_place(scene, room);
        const int pitch = scene->figure.pitch;
        room = rect_rows(room, scene->origin.y + pitch, scene->figure.height - pitch + 1);
    }
    build_stage(scene, cut, stage);
    pane_figure_add(frame, room, scene);
}

static bool snapshot(Snapshot *snapshot, const Viewer *viewer, Text *error) {
    Panel *panel = snapshot_add_panel(snapshot, viewer);
    const int n = machine_n(&viewer->machine);
    const Stage stage = viewer->view.conversion.stage;
    begin_stage(&panel->scene, stage);
    /* A snapshot is not spread as the screen is, and the words under its leaves need the room. */
    panel->scene.spacing.gap = larger(panel->scene.spacing.gap, GAP_FOR_WORDS);
    /* Lin's tree closes up as on screen, but not in a drawing, whose nodes are wider. */
    const bool may_close_up = snapshot->options.is_text && stage_tree(stage) == TREE_ORDERED;
    panel->least_gap = may_close_up ? GAP_FOR_ARROWS : GAP_FOR_WORDS;
    build_stage(&panel->scene, snapshot_cut(snapshot, panel, 0), stage);
    if (snapshot->options.bare && !snapshot->options.names_a_node) {
        stage_mark(&panel->scene.figure, stage, NO_NODE_ID);
    }
    snapshot->story = stage_story(n, stage, viewer->view.conversion.marked);
    snapshot->title = text_of("Converting the tree of %d, stage %d of %d: %s", n, (int)stage,
                              STAGE_ROOT_DELETED, stage_name(stage));
    return snapshot_settle_figure(snapshot, panel, error);
}

const Mode mode_conversion = {.name = "the conversion",
                              .largest_n = LINKED_MAX_N,
                              .read = read_options,
                              .spell = spell,
                              .renumber = renumber,
                              .enter = enter,
                              .take = take,
                              .progress = progress,
                              .seek = seek,
                              .arrange = arrange,
                              .snapshot = snapshot};
