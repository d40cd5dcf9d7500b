#include "ui/app/footer.h"

#include <string.h>

#include "ui/app/offers.h"
#include "ui/cells/caption_layout.h"
#include "ui/state/slideshow.h"
#include "ui/words/narrate.h"

static Text about_pick(const Scene *scene, const FigureNode *node) {
    const Text leaves = text_count(
        node->folded ? node->folded : node_leaves(node->node, scene->tree), "leaf", "leaves");
    Text text = node->merged
                    ? text_of("The fold of siblings that starts at %s holds %s.",
                              LABEL(node->node.label), leaves.chars)
                    : text_of("%s has %s under it.", LABEL(node->node.label), leaves.chars);
    /* In a quiz or an exercise, saying whether the node is pushed could give the answer. */
    if (!node->merged && !scene->hides_algorithm && !scene->viewer->view.mode->asks) {
        text_add(&text, " %s", narrate_push_verdict(scene->machine.program, node->node).chars);
    }
    text_add(&text, " Enter %s it, Tab picks the next, and Esc lets go.",
             node->folded ? "opens" : "folds");
    return text;
}

void footer_arrange(Frame *frame, const Viewer *viewer) {
    const Figure *figure = &frame->scenes[0].figure;
    const Rect room = frame->split.caption;
    const int picked = viewer->picking ? figure_find(figure, viewer->picked) : NO_NODE;
    if (picked != NO_NODE) {
        frame->story = about_pick(&frame->scenes[0], &figure->nodes[picked]);
        frame->lead = (Lead){0};
    }
    frame->caption_pages = 1;
    if (room.height > 0 && slideshow_shows_its_slide(viewer)) {
        frame->caption_pages =
            caption_pages(&slideshow_slide(viewer)->caption.on_screen, room, viewer->ascii);
    }
}

enum { HINT_GAP = 2 };

static int hint_width(Area area, const Hint *hint) {
    const int keys = area_measure(area, offers_spell_keys(hint).chars);
    return (keys > 0 ? keys + 1 : 0) + area_measure(area, hint->words);
}

/* Draws the hints that fit in `room`, and returns the column after them. */
static int draw_hints(Area area, const Hints *hints, int room) {
    int x = 0;
    for (const Hint *hint = hints->at; hint < hints->at + hints->count; hint++) {
        const int end = x + hint_width(area, hint);
        if (hint->use != HINT_FOR_BUTTON && end <= room) {
            area_text(area, x, 0, ROLE_STRONG, offers_spell_keys(hint).chars);
            area_text(area, end - area_measure(area, hint->words), 0, ROLE_FAINT, hint->words);
            x = end + HINT_GAP;
        }
    }
    return x;
}

static void draw_keys(Area area, const Viewer *viewer, const Hints *hints) {
    Hints always = hints_empty();
    hints_add(&always, '?', "help");
    if (viewer_can_quit(viewer)) {
        hints_add(&always, 'q', "quit");
    }
    const int x = draw_hints(area, hints, area.width - (int)strlen("  ? help  q quit"));
    draw_hints(area_part(area, x, 0, area.width, 1), &always, area.width);
}

static void draw_caption(const Frame *frame, Area area, const Viewer *viewer) {
    caption_draw(area, &slideshow_slide(viewer)->caption.on_screen,
                 smaller(viewer->slideshow.caption_page, frame->caption_pages - 1));
}

/* The width of the hints beside a slide's title: all on a wide screen, and else the first. */
static int slide_hints_width(Area area, const Hints *hints, bool wide) {
    int width = 0;
    for (const Hint *hint = hints->at; hint < hints->at + hints->count; hint++) {
        if (hint->use != HINT_FOR_BUTTON && (wide || width == 0)) {
            const int gap = width > 0 ? HINT_GAP : 0;
            width += gap + hint_width(area, hint);
        }
    }
    return wide ? width + 1 : width;
}

static void draw_slide(Frame *frame, const Viewer *viewer, const Hints *hints) {
    const Lesson *lesson = viewer->slideshow.lesson;
    const Area area = area_of(&frame->canvas, frame->split.slide);
    if (offers_are_the_modes(viewer) && !viewer_is_by_touch(viewer)) {
        const Text number = text_of("%d/%d", viewer->slideshow.slide + 1, lesson->count);
        const int x = area_text(area, 0, 0, ROLE_STRONG, number.chars) + HINT_GAP;
        draw_hints(area_part(area, x, 0, area.width, 1), hints, area.width - x);
        return;
    }
    const int width =
        viewer_is_by_touch(viewer) ? 0 : slide_hints_width(area, hints, frame->width >= FULL_WIDTH);
    const Slide *slide = slideshow_slide(viewer);
    const char *section = passage_text(&slide->section);
    Text heading = text_of("%d/%d %s", viewer->slideshow.slide + 1, lesson->count, section);
    /* A slide with no picture has its title in the header. */
    if (!viewer->view.mode->words_only) {
        text_add(&heading, "%s%s", *section ? ": " : "", passage_text(&slide->title));
    }
    area_paragraph(area_part(area, 0, 0, area.width - width - 1, 1), 0, ROLE_STRONG, heading.chars);
    draw_hints(area_part(area, area.width - width, 0, width, 1), hints, width);
}

static bool is_at_slide(const Viewer *viewer) {
    return slideshow_shows_its_slide(viewer) && !viewer->picking;
}

const char *footer_caption(const Viewer *viewer) {
    if (!is_at_slide(viewer)) {
        return NULL;
    }
    const Caption *caption = &slideshow_slide(viewer)->caption.on_screen;
    return caption->length > 0 ? caption->text : NULL;
}

void footer_draw(Frame *frame, const Viewer *viewer) {
    const ScreenSplit *split = &frame->split;
    const Area story = area_of(&frame->canvas, split->story);
    const Area caption = area_of(&frame->canvas, split->caption);
    const bool captioned = footer_caption(viewer) != NULL;
    const bool room_for_both = viewer->slideshow.is_on && story.y != caption.y;
    pane_legend(area_of(&frame->canvas, split->legend), &frame->scenes[0]);
    if (captioned) {
        draw_caption(frame, caption, viewer);
    }
    if (!captioned) {
        area_paragraph(story, 0, room_for_both ? ROLE_STRONG : ROLE_PLAIN, frame->story.chars);
        area_paragraph(story, 0, frame->lead.role, frame->lead.words.chars);
    }
    const Hints hints = offers_of(frame, viewer);
    if (viewer->slideshow.is_on) {
        draw_slide(frame, viewer, &hints);
    }
    draw_keys(area_of(&frame->canvas, split->keys), viewer, &hints);
    if (!viewer->view.mode->asks) {
        area_park_cursor(is_at_slide(viewer) ? area_of(&frame->canvas, split->slide) : story, 0, 0);
    }
}
