#include "ui/app/offers.h"

#include "ui/app/keys.h"
#include "ui/app/undo.h"
#include "ui/state/slideshow.h"

static void offer_in_help(Hints *hints) {
    hints->back_key = hints->on_key = PRESS_NOTHING;
    hints_add(hints, PRESS_DOWN, "more");
    hints_add(hints, PRESS_UP, "back");
    hints_add(hints, PRESS_ESCAPE, "close");
}

static void offer_at_prompt(Hints *hints, const PromptKind *kind) {
    hints->back_key = hints->on_key = PRESS_NOTHING;
    hints_add(hints, PRESS_ENTER, "accept");
    if (kind->on_tab) {
        hints_add(hints, PRESS_TAB, "another format");
    }
    hints_add(hints, PRESS_ESCAPE, "cancel");
}

static void offer_while_playing(Hints *hints, const Viewer *viewer) {
    hints_add(hints, ' ', "pause");
    hints_add(hints, '+', "faster");
    hints_add(hints, '-', "slower")->use =
        viewer->slideshow.is_on ? HINT_FOR_BUTTON : HINT_FOR_BOTH;
}

/* A slide's footer has room for two hints. Whatever else the slide can do is a button alone. */
static void offer_on_slide(Hints *hints, const Frame *frame, const Viewer *viewer) {
    const Mode *mode = viewer->view.mode;
    const bool has_more_words = viewer->slideshow.caption_page + 1 < frame->caption_pages;
    const bool is_last = viewer->slideshow.slide + 1 == viewer->slideshow.lesson->count;
    if (!slideshow_arrow_turns(viewer, true)) {
        hints_add(hints, PRESS_RIGHT, "step");
    } else if (has_more_words || !is_last) {
        hints_add(hints, PRESS_RIGHT, has_more_words ? "read on…" : "next slide")->use =
            HINT_FOR_FOOTER;
    } else if (!viewer->slideshow.exploring && !mode->asks) {
        hints_add(hints, 'p', "practise");
        hints_add(hints, PRESS_LEFT, "back")->use = HINT_FOR_FOOTER;
    }
    if (viewer->slideshow.exploring) {
        hints_add(hints, PRESS_BACKSPACE, "to slide");
    }
    if (mode->asks) {
        hints_add(hints, PRESS_ENTER, "answer, go on");
    } else if (mode->words_only) {
        hints_add(hints, '?', "help")->use = is_last ? HINT_FOR_BUTTON : HINT_FOR_BOTH;
    } else {
        Hint *explore = hints_add(hints, PRESS_DOWN, "explore");
        explore->opposite = PRESS_UP;
        explore->use = viewer->slideshow.exploring || is_last ? HINT_FOR_BUTTON : HINT_FOR_BOTH;
    }
    if (is_last && slideshow_arrow_turns(viewer, true) && viewer_can_quit(viewer)) {
        hints_add(hints, 'q', "quit");
    }
}

/* At an end of the timeline, the footer offers no move beyond it. The buttons keep their places. */
static void withdraw_dead_ends(Hints *hints, const Viewer *viewer) {
    const Progress progress = viewer->view.mode->progress(viewer);
    for (Hint *hint = hints->at; hint < hints->at + hints->count; hint++) {
        const Request request = keys_request((Key){.code = hint->key});
        if (request_travels(request.action) &&
            progress.done == (request.forward ? progress.total : 0)) {
            hint->use = HINT_FOR_BUTTON;
        }
    }
}

bool offers_are_the_modes(const Viewer *viewer) {
    const Mode *mode = viewer->view.mode;
    return !viewer->slideshow.is_on ||
           (viewer->slideshow.exploring && (mode->asks || mode->keeps_its_footer));
}

/* The way back to the slide comes second, in place of Esc, which a clicker may send. */
static Hints with_way_back(const Hints *own) {
    Hints hints = *own;
    hints.count = 0;
    for (const Hint *hint = own->at; hint < own->at + own->count; hint++) {
        if (hint->key != PRESS_ESCAPE) {
            hints.at[hints.count++] = *hint;
        }
    }
    hints_add_second(&hints, PRESS_BACKSPACE, "to slide");
    return hints;
}

/* Such a button comes last, so that the others keep their places under a finger. */
static void offer_undo(Hints *hints, const Viewer *viewer, bool forward) {
    const uint32_t key = forward ? 'F' : PRESS_BACKSPACE;
    const char *words = forward ? "forward" : "undo";
    if (undo_is_worth_offering(viewer, forward)) {
        hints_add_second(hints, key, words)->use = HINT_FOR_FOOTER;
        hints_add(hints, key, words)->use = HINT_FOR_BUTTON;
    }
}

Hints offers_of(const Frame *frame, const Viewer *viewer) {
    Hints hints = hints_empty();
    if (viewer->helping) {
        offer_in_help(&hints);
        return hints;
    }
    if (viewer->prompt.kind) {
        offer_at_prompt(&hints, viewer->prompt.kind);
        return hints;
    }
    if (viewer->playing) {
        offer_while_playing(&hints, viewer);
    } else if (offers_are_the_modes(viewer)) {
        const bool over_a_slide = viewer->slideshow.is_on && viewer->view.mode->keeps_its_footer;
        hints = over_a_slide ? with_way_back(&frame->hints) : frame->hints;
        withdraw_dead_ends(&hints, viewer);
        offer_undo(&hints, viewer, false);
        offer_undo(&hints, viewer, true);
    } else {
        offer_on_slide(&hints, frame, viewer);
    }
    /* The arrow buttons turn even an explored slide, but not under an explanation opened over it.
     */
    const Slide *slide = slideshow_slide(viewer);
    const Mode *mode = viewer->view.mode;
    if (slide && (mode == slide->position.view.mode || !mode->keeps_its_footer)) {
        hints.back_key = PRESS_PAGE_UP;
        hints.on_key = PRESS_PAGE_DOWN;
    }
    return hints;
}

Text offers_spell_keys(const Hint *hint) {
    Text keys = keys_name(hint->key, true);
    if (hint->last_digit) {
        text_add(&keys, "-%c", (int)hint->last_digit);
    }
    text_add(&keys, "%s", keys_name(hint->opposite, true).chars);
    return keys;
}
