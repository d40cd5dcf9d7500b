#include "ui/app/footer.h"

#include <string.h>

#include "ui/words/notation.h"

static Text about_pick(const Figure *figure, int picked) {
    const FigureNode *node = &figure->nodes[picked];
    const Text leaves = text_count(
        node->folded ? node->folded : node_leaves(node->node, figure->tree), "leaf", "leaves");
    return text_of("%s%s %s under %s. Enter %s it, Tab picks the next, and Esc lets go.",
                   notation_label(node->node.label).chars,
                   node->merged ? " and its next siblings have" : " has", leaves.chars,
                   node->merged ? "them" : "it", node->folded ? "opens" : "folds");
}

void footer_arrange(Frame *frame, const Viewer *viewer) {
    const Figure *figure = &frame->scenes[0].figure;
    const Rect room = frame->split.caption;
    const int picked = viewer->picking ? figure_find(figure, viewer->picked) : NO_NODE;
    if (picked != NO_NODE) {
        frame->story = about_pick(figure, picked);
    }
    const char *advice = strstr(frame->story.chars, " Press →");
    if (advice && viewer_arrow_turns_slide(viewer, true)) {
        frame->story = text_of("%.*s", (int)(advice - frame->story.chars), frame->story.chars);
    }
    frame->caption_pages = 1;
    if (room.height > 0 && (room.y != frame->split.story.y || viewer_is_at_slide(viewer))) {
        const int rows = caption_rows(&viewer->lesson->slides[viewer->slide].caption.shown,
                                      room.width, viewer->ascii);
        frame->caption_pages = larger(1, (rows + room.height - 1) / room.height);
    }
}

/* Returns the column after them. */
static int draw_hints(Area area, const Viewer *viewer, const char *list, int room) {
    int x = 0;
    while (*list) {
        const int length = (int)strcspn(list, "|");
        const int key = (int)strcspn(list, " ");
        if (x + area_measure(area, text_of("%.*s", length, list).chars) <= room &&
            (*list != 'q' || viewer_can_quit(viewer))) {
            x = area_text(area, x, 0, ROLE_STRONG, text_of("%.*s", key, list).chars);
            x = 2 +
                area_text(area, x, 0, ROLE_FAINT, text_of("%.*s", length - key, list + key).chars);
        }
        list += length + (list[length] == '|');
    }
    return x;
}

static void draw_keys(Area area, const Viewer *viewer, const char *hints) {
    static const char always[] = "? help|q quit";
    const int x = draw_hints(area, viewer, hints, area.width - (int)sizeof always - 2);
    draw_hints(area_part(area, x, 0, area.width, 1), viewer, always, area.width);
}

static void draw_caption(const Frame *frame, Area area, const Viewer *viewer) {
    caption_draw(area, &viewer->lesson->slides[viewer->slide].caption.shown,
                 smaller(viewer->caption_page, frame->caption_pages - 1) * area.height);
}

const char *footer_hints(const Frame *frame, const Viewer *viewer) {
    const Mode *mode = viewer->view.mode;
    if (viewer->playing) {
        return viewer->lesson ? "Space pause|+ faster" : "Space pause|+ faster|- slower";
    }
    if (!viewer->lesson) {
        return frame->hints;
    }
    if (!viewer_arrow_turns_slide(viewer, true)) {
        return mode->asks ? frame->hints : "→ step|Backspace to slide";
    }
    if (viewer->caption_page + 1 < frame->caption_pages) {
        return "→ read on…|? help";
    }
    if (viewer->slide + 1 == viewer->lesson->count) {
        return viewer->exploring ? "Backspace to slide|q quit" : "p practise|← back|q quit";
    }
    if (viewer->exploring) {
        return "→ next slide|Backspace to slide";
    }
    if (mode->asks) {
        return "→ next slide|Enter answer, go on";
    }
    return mode->words_only ? "→ next slide|? help" : "→ next slide|↓↑ explore";
}

static void draw_slide(Frame *frame, const Viewer *viewer) {
    const Lesson *lesson = viewer->lesson;
    const Area area = area_of(&frame->canvas, frame->split.slide);
    const char *keys = footer_hints(frame, viewer);
    const int width =
        frame->split.wide
            ? area_measure(area, keys) + 2
            : area_measure(area, text_of("%.*s", (int)strcspn(keys, "|"), keys).chars);
    const Slide *slide = &lesson->slides[viewer->slide];
    const char *section = passage_text(&slide->section);
    area_paragraph(area_part(area, 0, 0, area.width - width - 1, 1), 0, ROLE_STRONG,
                   text_of("%d/%d %s%s%s", viewer->slide + 1, lesson->count, section,
                           *section && !viewer->view.mode->words_only ? ": " : "",
                           viewer->view.mode->words_only ? "" : passage_text(&slide->title))
                       .chars);
    draw_hints(area_part(area, area.width - width, 0, width, 1), viewer, keys, width);
}

static bool is_at_slide(const Viewer *viewer) {
    return viewer->lesson && viewer_is_at_slide(viewer) && !viewer->picking;
}

const char *footer_caption(const Frame *frame, const Viewer *viewer) {
    /* A mode that asks and also tells keeps its story in place of the caption. */
    const bool tells = viewer->view.mode->asks && frame->story.length > 0;
    const Caption *caption =
        is_at_slide(viewer) && !tells ? &viewer->lesson->slides[viewer->slide].caption.shown : NULL;
    return caption && caption->length > 0 ? caption->text : NULL;
}

void footer_draw(Frame *frame, const Viewer *viewer) {
    const ScreenSplit *split = &frame->split;
    const Area story = area_of(&frame->canvas, split->story);
    const Area caption = area_of(&frame->canvas, split->caption);
    const bool captioned = footer_caption(frame, viewer) != NULL;
    const bool both = viewer->lesson && story.y != caption.y;
    pane_legend(area_of(&frame->canvas, split->legend), &frame->scenes[0]);
    if (captioned || both) {
        draw_caption(frame, caption, viewer);
    }
    if (!captioned) {
        const Role role = both ? ROLE_STRONG : ROLE_PLAIN;
        area_paragraph(story, 0, frame->story_is_bad_news ? ROLE_ERROR : role, frame->story.chars);
    }
    if (viewer->lesson) {
        draw_slide(frame, viewer);
    }
    draw_keys(area_of(&frame->canvas, split->keys), viewer, footer_hints(frame, viewer));
    if (!viewer->view.mode->asks) {
        area_park_cursor(is_at_slide(viewer) ? area_of(&frame->canvas, split->slide) : story, 0, 0);
    }
}
