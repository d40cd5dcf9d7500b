#include "ui/why/show.h"

#include "tree/count.h"
#include "ui/panes/tree.h"

/* The strip of a picture under a tree is taller once the main room has ROOMY_HEIGHT. */
enum { LOW_STRIP_ROWS = 2, STRIP_ROWS = 4, ROOMY_HEIGHT = 16 };

/* The most rows of a pane on paper: for one frame, for a list that is cut, and for a whole list. */
enum { FRAME_ROWS = 17, LIST_ROWS = 24, SHEET_ROWS = 96 };

enum { WIDEST_PICTURE = 130, TALLEST_PICTURE = 26, ROWS_FOR_SIX = 14, FEWEST_UNDER = 6 };

static void begin_scene(Scene *scene, const Topic *topic, const Why *why) {
    scene->why = *why;
    scene->tree = topic->ideas[why->idea].tree;
    scene_aim_at_node(scene, why->subject);
    scene->remark = topic->ideas[why->idea].marks;
    scene->machine.depth = 0;
    topic->legend(why, &scene->legend);
}

static void mark_tree(Scene *scene) {
    scene_mark(scene);
    scene->why.dots = figure_count_marked(&scene->figure, MARK_PUSHED);
    legend_add_stub(&scene->legend, &scene->figure);
}

/* On a narrow screen, `side` is the rows under the main room, or empty if too few are spare. */
static SideSplit split_for_side(Rect body, const Topic *topic, const Why *why) {
    enum { SIDE_MARGINS = 2 };
    const Idea *idea = &topic->ideas[why->idea];
    const int strip = idea->marks && idea->picture ? LOW_STRIP_ROWS : 0;
    const int spare = body.height - ROWS_FOR_SIX - strip;
    const int rows_under = spare >= FEWEST_UNDER ? smaller(spare, body.height / 2) : 0;
    const int wanted = topic->side_width ? topic->side_width(why) + SIDE_MARGINS : 0;
    const int least_main = topic->main_width ? topic->main_width(why) : WIDTH_FOR_SIX;
    SideSplit split = split_beside(body, larger(SIDE_WIDTH, wanted), least_main, rows_under);
    if (split.side.width == 0 && rows_under > 0) {
        split.side = split.under;
    }
    return split;
}

/* A picture chooses its glyphs by its room, so it is drawn once to learn which they are. */
static void fit_legend(Scene *scene, const Idea *idea, Rect picture) {
    Canvas trial = {0};
    NodeRow above = {0};
    if (idea->marks) {
        scene_path_above(scene, &above);
    } else if (idea->picture && scene->legend.count > 0) {
        idea->picture(canvas_reset(&trial, picture.width, picture.height, scene->viewer->ascii),
                      scene);
    }
    const Text path = node_row_spell(&above, scene->view.width);
    legend_keep_drawn(&scene->legend,
                      (LegendSubject){MEDIUM_SCREEN, &scene->figure, path.chars, &trial});
    canvas_free(&trial);
}

void show_arrange(Frame *frame, Rect body, const Topic *topic, const Why *why) {
    const Idea *idea = &topic->ideas[why->idea];
    Scene *scene = &frame->scenes[0];
    if (!idea->marks) {
        /* A table or a diagram does not grow with the screen, so it keeps to the middle. */
        const int rows = body.width < FULL_WIDTH ? body.height : TALLEST_PICTURE;
        body = rect_part(body, (body.width - WIDEST_PICTURE) / 2, (body.height - rows) / 2,
                         WIDEST_PICTURE, rows);
    }
    begin_scene(scene, topic, why);
    const SideSplit split =
        idea->side ? split_for_side(body, topic, why) : (SideSplit){.main = body};
    if (idea->needs_side && split.side.width == 0) {
        frame_add_pane(frame, rect_inset(body), idea->side, scene);
        scene->legend.count = 0;
        return;
    }
    frame_add_pane(frame, split.rule, pane_upright_rule, scene);
    frame_add_pane(frame, rect_inset(split.side), idea->side, scene);
    int tree_rows = 0;
    if (idea->marks) {
        const int strip = split.main.height >= ROOMY_HEIGHT ? STRIP_ROWS : LOW_STRIP_ROWS;
        tree_rows = split.main.height - (idea->picture ? strip : 0);
        const Rect room = rect_rows(split.main, 0, tree_rows);
        pane_tree_build(scene, room);
        mark_tree(scene);
        pane_figure_add(frame, room, scene);
    }
    const Rect picture = rect_inset(rect_rows(split.main, tree_rows, body.height));
    if (idea->picture) {
        frame_add_pane(frame, picture, idea->picture, scene);
    }
    fit_legend(scene, idea, picture);
}

static bool add_tree(Snapshot *snapshot, Panel *panel, Text *error) {
    if (snapshot->options.width == 0 && panel->scene.why.n > LAST_N_IN_FULL) {
        snapshot->options.width = snapshot->width;
    }
    const Cut cut = snapshot_cut(snapshot, panel, 0);
    figure_build(&panel->scene.figure, &cut, NULL, 0);
    mark_tree(&panel->scene);
    return snapshot_settle_figure(snapshot, panel, error);
}

/* Draws the panes one under the other, each cut down to what it has drawn. `rows` is for the first.
 */
static void add_panes(const Snapshot *snapshot, Panel *panel, PaneDraw *first, PaneDraw *second,
                      int rows) {
    PaneDraw *const panes[] = {first, second};
    const int heights[] = {rows, FRAME_ROWS};
    const bool ascii = snapshot->options.ascii;
    Canvas all = {0};
    Canvas one = {0};
    const Area area = canvas_reset(&all, snapshot->width, rows + 1 + FRAME_ROWS, ascii);
    int y = 0;
    for (int i = 0; i < LENGTH(panes); i++) {
        if (panes[i]) {
            panes[i](canvas_reset(&one, snapshot->width, heights[i], ascii), &panel->scene);
            canvas_crop(&one);
            area_copy(area, y, &one);
            y += one.height + 1;
        }
    }
    canvas_free(&one);
    canvas_crop(&all);
    panel->below = all;
    panel->below_is_a_table = true;
}

static Text title_of(const Topic *topic, const Why *why) {
    return text_of("n = %d: %s", why->n, topic_question(topic, why).chars);
}

bool show_frame(Snapshot *snapshot, const Viewer *viewer, const Topic *topic, const Why *why,
                Text *error) {
    const Idea *idea = &topic->ideas[why->idea];
    Panel *panel = snapshot_add_panel(snapshot, viewer);
    begin_scene(&panel->scene, topic, why);
    snapshot->title = title_of(topic, why);
    add_panes(snapshot, panel, idea->picture, idea->side,
              idea->picture && idea->marks ? STRIP_ROWS : FRAME_ROWS);
    const bool fits = !idea->marks || add_tree(snapshot, panel, error);
    snapshot->story = topic_sentence(topic, &panel->scene.why);
    return fits;
}

void show_alone(Snapshot *snapshot, const Viewer *viewer, const Why *why, PaneDraw *pane,
                int rows) {
    Panel *panel = snapshot_add_panel(snapshot, viewer);
    panel->scene.why = *why;
    add_panes(snapshot, panel, pane, NULL, rows);
}

/* Paper has no keys to press, so it gets no advice. */
static void add_sentences(Panel *panel, const Topic *topic, const Why *why, unsigned said) {
    for (int idea = 0; idea < topic->idea_count; idea++) {
        if ((said & SAID(idea)) && topic_frames(topic, why, idea) > 0) {
            const Why there = topic_why_at(topic, *why, idea);
            panel_add_note(panel, text_without_advice(topic_sentence(topic, &there)));
        }
    }
}

bool show_whole(Snapshot *snapshot, const Viewer *viewer, const Topic *topic, const Why *why,
                Text *error) {
    const bool cuts_lists = !topic->never_cut && why->n > LAST_N_IN_FULL;
    bool fits = true;
    snapshot->title = title_of(topic, why);
    for (int i = 0; i < LENGTH(topic->halves) && topic->halves[i].draw; i++) {
        const PageHalf *half = &topic->halves[i];
        Panel *panel = snapshot_add_panel(snapshot, viewer);
        int idea = half->idea;
        while (topic_frames(topic, why, idea) == 0) {
            idea++;
        }
        const Why at_idea = topic_why_at(topic, *why, idea);
        begin_scene(&panel->scene, topic, &at_idea);
        add_panes(snapshot, panel, half->draw, NULL, cuts_lists ? LIST_ROWS : SHEET_ROWS);
        if (fits && half->with_tree) {
            fits = add_tree(snapshot, panel, error);
        }
        add_sentences(panel, topic, &panel->scene.why, half->said);
    }
    return fits;
}
