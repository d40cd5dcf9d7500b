#include "ui/footer.h"

#include <stdlib.h>
#include <string.h>

#include "tree/seek.h"
#include "ui/body.h"
#include "ui/conversion.h"
#include "ui/header.h"
#include "ui/legend.h"
#include "ui/narrate.h"
#include "ui/notation.h"

enum { NARROW = 56, TALL = 16, CAPTION_ROWS = 4, FULL_HEIGHT = 24, ROOM_FOR_BOTH = 28 };

static int story_rows(int width, int height) {
    if (width >= FULL_WIDTH) {
        return 2;
    }
    return width < NARROW && height >= TALL ? 4 : 3;
}

static int caption_rows(const Viewer *viewer, int width, int height) {
    if (viewer->view.mode == MODE_QUIZ && width < FULL_WIDTH && height < FULL_HEIGHT) {
        return 0;
    }
    return height >= FULL_HEIGHT ? CAPTION_ROWS : CAPTION_ROWS - 1;
}

int footer_rows(const Viewer *viewer, int width, int height) {
    const View *view = &viewer->view;
    if (viewer->lesson) {
        return 1 + caption_rows(viewer, width, height) +
               (height >= ROOM_FOR_BOTH ? story_rows(width, height) : 0);
    }
    const bool silent = view->mode == MODE_QUIZ || (view->mode == MODE_WALK && view->focus);
    return 1 + (silent ? 0 : story_rows(width, height));
}

static Text about_pick(const Figure *figure, int picked) {
    const FigureNode *node = &figure->nodes[picked];
    const Text leaves = text_count(
        node->folded ? node->folded : node_leaves(node->node, figure->tree), "leaf", "leaves");
    return text_of("%s%s %s under %s. Enter %s it, Tab picks the next, and Esc lets go.",
                   notation_label(node->node.label).chars,
                   node->merged ? " and its next siblings have" : " has", leaves.chars,
                   node->merged ? "them" : "it", node->folded ? "opens" : "folds");
}

static Text story(const Frame *frame, const Viewer *viewer) {
    const View *view = &viewer->view;
    const Figure *figure = &frame->trees[0].figure;
    const int picked = viewer->picking ? figure_find(figure, viewer->picked) : NO_NODE;
    Machine follower;
    if (picked != NO_NODE) {
        return about_pick(figure, picked);
    }
    switch (view->mode) {
    case MODE_CONVERSION:
        return conversion_story(machine_n(&viewer->machine), view->stage, view->marked);
    case MODE_COMPARISON:
        seek_level_with(&follower, view->versus, &viewer->machine);
        return narrate_comparison(&viewer->machine, &follower, view->tree);
    case MODE_QUIZ:
        return (Text){0};
    default:
        return narrate_step(&viewer->machine, view->tree);
    }
}

/* Pairs of key and meaning, split at '|'. Those in the middle go first when room is short. */
static const char *hints(const Viewer *viewer) {
    if (viewer->playing) {
        return "Space pause|+ faster|- slower";
    }
    switch (viewer->view.mode) {
    case MODE_CONVERSION:
        return "→ next stage|← back|c close|Tab follow another|e export";
    case MODE_COMPARISON:
        return "→ step|] next sum|v close|End finish|← back|Space play";
    case MODE_QUIZ:
        return "Enter answer, go on|z leave the quiz";
    default:
        return viewer->view.focus ? "→ step|f leave focus|↓ push/pop/visit|] next sum"
                                  : "→ step|1-6 algorithm|v compare|↓ push/pop/visit|t tree|← back";
    }
}

/* Returns the column after them. */
static int draw_hints(Area area, const char *list, int room) {
    int x = 0;
    while (*list) {
        const int length = (int)strcspn(list, "|");
        const int key = (int)strcspn(list, " ");
        if (x + area_measure(area, text_of("%.*s", length, list).chars) <= room) {
            x = area_text(area, x, 0, ROLE_STRONG, text_of("%.*s", key, list).chars);
            x = 2 +
                area_text(area, x, 0, ROLE_FAINT, text_of("%.*s", length - key, list + key).chars);
        }
        list += length + (list[length] == '|');
    }
    return x;
}

static void draw_keys(Frame *frame, Area area, const Viewer *viewer, bool with_progress) {
    static const char always[] = "? help|q quit";
    const int bar = with_progress ? area.width / 6 : 0;
    const int x = draw_hints(area, hints(viewer), area.width - bar - (int)sizeof always - 2);
    draw_hints(area_part(area, x, 0, area.width, 1), always, area.width);
    if (bar > 0) {
        header_draw_progress(frame, area_part(area, area.width - bar + 1, 0, bar, 1), viewer);
    }
}

static void draw_caption(Frame *frame, Area area, const Viewer *viewer) {
    if (area.height == 0) {
        return;
    }
    char *caption = lesson_plain(viewer->lesson->slides[viewer->slide].caption);
    const int rows = text_wrapped_rows(caption, area.width, viewer->ascii);
    frame->caption_pages = larger(1, (rows + area.height - 1) / area.height);
    const int first = smaller(viewer->caption_page, frame->caption_pages - 1) * area.height;
    const char *rest = caption;
    for (int row = 0; *rest && row < first + area.height; row++) {
        const Text line = text_wrap(&rest, area.width, viewer->ascii);
        area_text(area, 0, row - first, ROLE_PLAIN, line.chars);
    }
    free(caption);
}

static void draw_slide(Frame *frame, Area area, const Viewer *viewer) {
    const Lesson *lesson = viewer->lesson;
    const int rows = caption_rows(viewer, frame->width, frame->height);
    const bool exploring = !viewer_is_at_slide(viewer) || viewer->picking;
    const bool both = area.height > rows + 1;
    if (both || !exploring) {
        draw_caption(frame, area_rows(area, 1, rows), viewer);
    }
    if (exploring) {
        area_park_cursor(area, 0, both ? rows + 1 : 1);
        area_paragraph(area, both ? rows + 1 : 1, both ? ROLE_STRONG : ROLE_PLAIN,
                       story(frame, viewer).chars);
    }
    const char *keys = viewer->slide + 1 < lesson->count ? "PgDn next|? help" : "q quit|? help";
    if (viewer->view.mode == MODE_QUIZ && viewer->slide + 1 < lesson->count) {
        keys = "PgDn next|z leave quiz";
    }
    if (viewer->playing) {
        keys = "Space pause|+ faster";
    } else if (exploring) {
        keys = "Backspace to slide|? help";
    } else if (viewer->caption_page + 1 < frame->caption_pages) {
        keys = "PgDn read on…|? help";
    }
    const int width = (area.width < FULL_WIDTH ? (int)strcspn(keys, "|") : (int)strlen(keys) + 1);
    char *title = lesson_plain(lesson->slides[viewer->slide].title);
    area_paragraph(area_part(area, 0, 0, area.width - width - 1, 1), 0, ROLE_PUSHED,
                   text_of("%d/%d %s", viewer->slide + 1, lesson->count, title).chars);
    free(title);
    draw_hints(area_part(area, area.width - width, 0, width, 1), keys, width);
}

void footer_draw(Frame *frame, Area area, const Viewer *viewer, bool with_progress) {
    area = area_inset(area);
    if (viewer->view.mode != MODE_QUIZ) {
        area_park_cursor(area, 0, 0);
    }
    if (viewer->lesson) {
        draw_slide(frame, area, viewer);
        return;
    }
    area_paragraph(area_rows(area, 0, area.height - 1), 0, ROLE_PLAIN, story(frame, viewer).chars);
    draw_keys(frame, area_rows(area, area.height - 1, 1), viewer, with_progress);
}

void footer_draw_legend(Area area, const Viewer *viewer, const Figure *figure) {
    const Legend legend = legend_for(&viewer->view, figure);
    int x = area_repeat(area, 0, 0, 1, ROLE_FAINT, "─");
    for (int i = 0; i < legend.count; i++) {
        const LegendEntry *entry = &legend.entries[i];
        if (x + area_measure(area, entry->glyph) + area_measure(area, entry->meaning) + 3 >
            area.width) {
            break;
        }
        x = area_text(area, x + 1, 0, entry->role, entry->glyph);
        x = area_text(area, x + 1, 0, ROLE_PLAIN, entry->meaning) + 1;
    }
    area_repeat(area, x, 0, area.width - x, ROLE_FAINT, "─");
}
