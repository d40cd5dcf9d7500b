#include "ui/panes/bands.h"

#include "ui/cells/caption_layout.h"
#include "ui/state/mode.h"
#include "ui/state/slideshow.h"

enum { READABLE_WIDTH = 100, WIDEST_WORDS = 80, MESSAGE_ROWS = 3 };
enum { HEIGHT_FOR_RULES = 20, HEIGHT_FOR_CAPTION_AND_STORY = 30 };

static int story_rows(Point size, Needs needs) {
    const int rows = larger(needs.story, SHORT_STORY);
    if (size.x >= FULL_WIDTH) {
        return rows;
    }
    const bool narrow_and_tall = size.x < NARROW_WIDTH && size.y >= TALL_BODY;
    return rows + (narrow_and_tall ? 2 : 1);
}

/* A caption gets as many rows as it needs, so long as the tree of 6 still fits above it. */
static int rows_for_caption(Point size, const Viewer *viewer, Needs needs, int width, int spare) {
    if (needs.card > 0 && size.x < FULL_WIDTH && spare - LONG_STORY < BODY_FOR_SIX + needs.card) {
        return 0;
    }
    const Slide *slide = slideshow_slide(viewer);
    /* A mode that is opened over a slide shows no caption, and gives up no rows for it. */
    const int needed = slide->position.view.mode == viewer->view.mode
                           ? caption_rows(&slide->caption.on_screen, width, viewer->ascii)
                           : 0;
    return clamped(needed, story_rows(size, needs), smaller(spare - BODY_FOR_SIX, size.y / 2));
}

/* The caption stands a little above the middle of the body. */
static ScreenSplit split_for_words(Point size, const Viewer *viewer) {
    const Rect all = {0, 0, size.x, size.y};
    const int margin = size.x >= NARROW_WIDTH ? 3 : 1;
    const int width = smaller(size.x - 2 * margin, WIDEST_WORDS);
    const int rows =
        caption_rows(&slideshow_slide(viewer)->caption.on_screen, width, viewer->ascii);
    ScreenSplit split = {.header = rect_inset(rect_rows(all, 0, 1)),
                         .bar = rect_rows(all, 1, 1),
                         .body = rect_rows(all, 2, size.y - 3),
                         .footer = rect_rows(all, size.y - 1, 1)};
    split.slide = rect_inset(split.footer);
    split.caption = rect_part(split.body, (size.x - width) / 2,
                              larger(0, split.body.height - rows) / 3, width, size.y);
    return split;
}

/*
 * Puts an exercise's story above its panes. When a phone's keyboard leaves few rows, the story
 * shrinks first: what the next move needs matters more than the reason for the last.
 */
static ScreenSplit split_story_first(Point size, const Viewer *viewer, Needs needs) {
    enum { ROWS_FOR_A_MOVE = 16, HEIGHT_FOR_RULES_BY_TOUCH = 31 };
    const bool by_touch = viewer_is_by_touch(viewer);
    const Rect all = {0, 0, size.x, size.y};
    const int height_for_rules = by_touch ? HEIGHT_FOR_RULES_BY_TOUCH : HEIGHT_FOR_RULES;
    const int rule_rows = size.y >= height_for_rules ? 1 : 0;
    const int key_rows = by_touch ? 0 : 1;
    const int usual = story_rows(size, needs);
    const int story = by_touch ? clamped(size.y - ROWS_FOR_A_MOVE, SHORT_STORY, usual) : usual;
    const int body_top = 1 + rule_rows + story;
    const int footer_top = size.y - key_rows;
    return (ScreenSplit){.header = rect_inset(rect_rows(all, 0, 1)),
                         .bar = rect_rows(all, 1, rule_rows),
                         .story = rect_inset(rect_rows(all, 1 + rule_rows, story)),
                         .body = rect_rows(all, body_top, footer_top - rule_rows - body_top),
                         .legend = rect_rows(all, footer_top - rule_rows, rule_rows),
                         .footer = rect_rows(all, footer_top, key_rows),
                         .keys = rect_inset(rect_rows(all, footer_top, key_rows))};
}

static ScreenSplit split_bands(Point size, const Viewer *viewer, Needs needs) {
    if (viewer->slideshow.is_on && viewer->view.mode->words_only) {
        return split_for_words(size, viewer);
    }
    if (needs.story_first && !viewer->slideshow.is_on && size.x < FULL_WIDTH) {
        return split_story_first(size, viewer, needs);
    }
    const Rect all = {0, 0, size.x, size.y};
    const int rule_rows = size.y >= HEIGHT_FOR_RULES ? 1 : 0;
    const int key_rows = viewer->slideshow.is_on || !viewer_is_by_touch(viewer) ? 1 : 0;
    const int text_width = smaller(size.x - 2, READABLE_WIDTH);
    const bool own_story =
        needs.story > 0 && (!viewer->slideshow.is_on ||
                            (size.y >= HEIGHT_FOR_CAPTION_AND_STORY && size.x >= NARROW_WIDTH));
    const int story = own_story ? story_rows(size, needs) : 0;
    const int spare = size.y - 2 - 2 * rule_rows - story;
    const int caption =
        viewer->slideshow.is_on ? rows_for_caption(size, viewer, needs, text_width, spare) : 0;
    const int footer_rows = key_rows + caption + story;
    const int footer_top = size.y - footer_rows;
    ScreenSplit split = {.header = rect_inset(rect_rows(all, 0, 1)),
                         .bar = rect_rows(all, 1, rule_rows),
                         .body = rect_rows(all, 1 + rule_rows, footer_top - 1 - 2 * rule_rows),
                         .legend = rect_rows(all, footer_top - rule_rows, rule_rows),
                         .footer = rect_rows(all, footer_top, footer_rows)};
    const Rect footer = rect_inset(split.footer);
    if (viewer->slideshow.is_on) {
        split.slide = rect_rows(footer, 0, 1);
        split.caption = rect_part(footer, 0, 1, text_width, caption);
        split.story =
            own_story ? rect_part(footer, 0, 1 + caption, text_width, story) : split.caption;
        return split;
    }
    /* With no row of its own, the progress bar stands beside the keys. */
    const int bar_width = rule_rows > 0 ? 0 : footer.width / 6;
    split.story = rect_part(footer, 0, 0, text_width, story);
    split.keys = rect_part(footer, 0, story, footer.width - bar_width, 1);
    if (bar_width > 0) {
        split.bar = rect_part(footer, footer.width - bar_width + 1, story, bar_width, 1);
    }
    return split;
}

ScreenSplit split_screen(Point size, const Viewer *viewer, Needs needs) {
    ScreenSplit split = split_bands(size, viewer, needs);
    if (!viewer_is_beside_homework(viewer)) {
        return split;
    }
    /* The banner takes the progress bar's row if there is one, so the panes lose nothing. */
    if (split.bar.width == size.x && split.bar.height > 0) {
        split.banner = split.bar;
        split.bar = (Rect){0};
    } else {
        split.banner = rect_rows(split.body, 0, 1);
        split.body = rect_rows(split.body, 1, split.body.height);
    }
    return split;
}

Rect split_message(const ScreenSplit *split, int text_rows) {
    const int height = split->footer.y + split->footer.height;
    const int rows = clamped(text_rows + 1, larger(split->footer.height, MESSAGE_ROWS), height / 2);
    return (Rect){0, height - rows, split->footer.width, rows};
}
