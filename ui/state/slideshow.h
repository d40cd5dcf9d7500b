/* Playing a lesson: starting it, turning it, exploring a slide, replacing it and leaving it. */
#ifndef UI_STATE_SLIDESHOW_H
#define UI_STATE_SLIDESHOW_H

#include "ui/state/viewer.h"

/* Makes it the lesson that a key opens. It may be NULL, for none. */
void slideshow_offer(Viewer *viewer, const Lesson *lesson);

/* Opens the lesson at a slide, counted from 0. Leaving it goes back to the place on screen now. */
void slideshow_start(Viewer *viewer, const Lesson *lesson, int slide);

/* The same, but the place on screen stays, as if a key had explored the slide as far as that. */
void slideshow_start_exploring(Viewer *viewer, const Lesson *lesson, int slide);

/* Opens the lesson that is offered where it was left, or goes back to the place before it. */
void slideshow_toggle(Viewer *viewer);

/* A caption of several pages is read to its end before the slide turns. */
void slideshow_turn(Viewer *viewer, int caption_pages, bool forward);
void slideshow_return(Viewer *viewer);

/* The lesson has been read again, and `old` is what it was. The class stays on its slide. */
void slideshow_follow_reload(Viewer *viewer, const Lesson *old);

/*
 * Call it after each key. A key that goes on with what is being explored may pass through the
 * slide's place; any other way back there ends the exploring.
 */
void slideshow_note_key(Viewer *viewer, bool goes_on);

/* It is NULL unless a lesson is on. */
const Slide *slideshow_slide(const Viewer *viewer);

/* Whether a lesson is on, and the screen shows the picture that the slide's caption is about. */
bool slideshow_shows_its_slide(const Viewer *viewer);

/* The arrows turn the slide until a key explores it, and → does again at the timeline's end. */
bool slideshow_arrow_turns(const Viewer *viewer, bool forward);

#endif
