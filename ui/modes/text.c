/* A slide with no picture. */
#include "ui/panes/frame.h"
#include "ui/state/slideshow.h"

extern const Mode mode_text;

static void spell(const Position *position, Text *command, Text *file_stem) {
    (void)position;
    (void)file_stem;
    *command = text_of("partree --text");
}

/* There is no run to step through, so the arrows turn the slide. */
static Answer take(Viewer *viewer, const Frame *frame, Request *request) {
    (void)frame;
    if (viewer->slideshow.is_on &&
        (request->action == DO_STEP || request->action == DO_EVENT || request->action == DO_PLAY)) {
        request->action = DO_PAGE;
    }
    switch (request->action) {
    case DO_PAGE:
    case DO_MODE:
    case DO_LESSON:
    case DO_RETURN:
    case DO_REDO:
    case DO_HELP:
    case DO_CLOSE:
    case DO_QUIT:
        return REQUEST_PASSED;
    case DO_ALGORITHM:
    case DO_CHOOSE_N:
        return REQUEST_LEAVES;
    default:
        return REQUEST_REFUSED;
    }
}

static Progress progress(const Viewer *viewer) {
    return viewer->slideshow.is_on ? (Progress){(uint64_t)viewer->slideshow.slide + 1,
                                                (uint64_t)viewer->slideshow.lesson->count}
                                   : (Progress){0, 1};
}

static void arrange(Frame *frame, const Viewer *viewer) {
    frame_begin(frame, viewer, (Needs){.story = viewer->slideshow.is_on ? 0 : SHORT_STORY});
    frame->counter = (Text){0};
    hints_add(&frame->hints, PRESS_ESCAPE, "the tree");
    hints_add(&frame->hints, 's', "lesson");
    if (viewer->slideshow.is_on) {
        frame->title = text_of("%s", passage_text(&slideshow_slide(viewer)->title));
    } else {
        frame->title = text_of("A slide with no picture");
        frame->story =
            text_of("In a lesson, this line gives the whole screen to the slide's words.");
    }
}

const Mode mode_text = {.name = "a slide with no picture",
                        .largest_n = TREE_MAX_N,
                        .words_only = true,
                        .spell = spell,
                        .take = take,
                        .progress = progress,
                        .arrange = arrange};
