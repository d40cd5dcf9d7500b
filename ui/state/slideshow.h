/* Playing a lesson: starting it, turning it, exploring a slide, replacing it and leaving it. */
#ifndef UI_STATE_SLIDESHOW_H
#define UI_STATE_SLIDESHOW_H

#include "ui/state/viewer.h"

/* Sets the lesson that the s key opens, or with NULL sets none. */
void slideshow_offer(Viewer *viewer, const Lesson *lesson);

/* Opens the lesson at a slide, counted from 0. Leaving it goes back to the place on screen now. */
void slideshow_start(Viewer *viewer, const Lesson *lesson, int slide);

/* Starts the lesson at a slide but keeps the place on screen, as if the slide had been explored. */
void slideshow_start_exploring(Viewer *viewer, const Lesson *lesson, int slide);

/* Opens the offered lesson at the slide where it was left, or leaves the lesson if it is on. */
void slideshow_toggle(Viewer *viewer);

/* Goes to a slide of the lesson that is on, counted from 0. */
void slideshow_open(Viewer *viewer, int slide);

/* A caption of several pages is read to its end before the slide turns. */
void slideshow_turn(Viewer *viewer, int caption_pages, bool forward);
void slideshow_return(Viewer *viewer);

/* Call this once the lesson has been read again; `old` is what it was. The same slide stays up. */
void slideshow_follow_reload(Viewer *viewer, const Lesson *old);

/*
 * Call this after each key. `goes_on` says that the key continues what is being explored, so it may
 * pass through the slide's place. Any other way back to that place ends the exploring.
 */
void slideshow_note_key(Viewer *viewer, bool goes_on);

/* Returns the current slide, or NULL unless a lesson is on. */
const Slide *slideshow_slide(const Viewer *viewer);

/* Whether a lesson is on, and the screen shows the picture that the slide's caption is about. */
bool slideshow_shows_its_slide(const Viewer *viewer);

/*
 * Whether an arrow key turns the slide. Both do until the slide is explored, and after that → does
 * at the end of the timeline.
 */
bool slideshow_arrow_turns(const Viewer *viewer, bool forward);

#endif
