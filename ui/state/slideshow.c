#include "ui/state/slideshow.h"

#include <assert.h>
#include <string.h>

#include "ui/state/mode.h"

void slideshow_open(Viewer *viewer, int slide) {
    Slideshow *show = &viewer->slideshow;
    assert(slide >= 0 && slide < show->lesson->count);
    show->slide = slide;
    show->caption_page = 0;
    show->exploring = false;
    viewer_open(viewer, &show->lesson->slides[slide].position);
}

void slideshow_offer(Viewer *viewer, const Lesson *lesson) {
    viewer->slideshow.lesson = lesson;
}

void slideshow_start_exploring(Viewer *viewer, const Lesson *lesson, int slide) {
    assert(slide >= 0 && slide < lesson->count);
    viewer->slideshow =
        (Slideshow){lesson, .is_on = true, viewer_position(viewer), slide, .exploring = true};
}

void slideshow_start(Viewer *viewer, const Lesson *lesson, int slide) {
    slideshow_start_exploring(viewer, lesson, slide);
    slideshow_open(viewer, slide);
}

void slideshow_toggle(Viewer *viewer) {
    Slideshow *show = &viewer->slideshow;
    if (show->is_on) {
        show->is_on = show->exploring = false;
        viewer_open(viewer, &show->before);
    } else if (show->lesson) {
        slideshow_start(viewer, show->lesson, show->slide);
    }
}

void slideshow_turn(Viewer *viewer, int caption_pages, bool forward) {
    Slideshow *show = &viewer->slideshow;
    const int page = smaller(show->caption_page, caption_pages - 1) + (forward ? 1 : -1);
    const int slide = show->slide + (forward ? 1 : -1);
    if (page >= 0 && page < caption_pages) {
        show->caption_page = page;
    } else if (slide >= 0 && slide < show->lesson->count) {
        slideshow_open(viewer, slide);
    }
}

void slideshow_return(Viewer *viewer) {
    slideshow_open(viewer, viewer->slideshow.slide);
}

static bool has_title(const Lesson *lesson, int slide, const char *title) {
    return slide >= 0 && slide < lesson->count &&
           strcmp(passage_text(&lesson->slides[slide].title), title) == 0;
}

/* Finds the nearest slide with this title, so that adding a slide does not change the one shown. */
static int same_slide(const Lesson *lesson, const char *title, int old) {
    const int same_place = smaller(old, lesson->count - 1);
    if (!*title) {
        return same_place;
    }
    for (int distance = 0; distance < larger(lesson->count, old + 1); distance++) {
        if (has_title(lesson, old + distance, title)) {
            return old + distance;
        }
        if (has_title(lesson, old - distance, title)) {
            return old - distance;
        }
    }
    return same_place;
}

void slideshow_follow_reload(Viewer *viewer, const Lesson *old) {
    Slideshow *show = &viewer->slideshow;
    const Slide *before = &old->slides[show->slide];
    show->slide = same_slide(show->lesson, passage_text(&before->title), show->slide);
    if (show->is_on && !position_equal(&before->position, &slideshow_slide(viewer)->position)) {
        viewer->prompt.kind = NULL; /* an open prompt was about a picture that is gone */
        slideshow_return(viewer);
    }
}

void slideshow_note_key(Viewer *viewer, bool goes_on) {
    Slideshow *show = &viewer->slideshow;
    show->exploring = show->is_on && ((show->exploring && goes_on) || viewer->playing ||
                                      !slideshow_shows_its_slide(viewer));
}

const Slide *slideshow_slide(const Viewer *viewer) {
    const Slideshow *show = &viewer->slideshow;
    return show->is_on ? &show->lesson->slides[show->slide] : NULL;
}

bool slideshow_shows_its_slide(const Viewer *viewer) {
    const Slide *slide = slideshow_slide(viewer);
    const Position here = viewer_position(viewer);
    if (!slide || slide->position.view.mode != here.view.mode) {
        return false;
    }
    /* A quiz moves through its run by itself, and a further round is about the same run. */
    if (here.view.mode->asks) {
        return here.n == slide->position.n && here.algorithm == slide->position.algorithm;
    }
    return position_equal(&here, &slide->position);
}

bool slideshow_arrow_turns(const Viewer *viewer, bool forward) {
    const Mode *mode = viewer->view.mode;
    if (!viewer->slideshow.exploring) {
        return viewer->slideshow.is_on;
    }
    const Progress progress = mode->progress(viewer);
    return forward && !mode->asks && progress.done == progress.total;
}
