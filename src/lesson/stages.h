/* The stages between a lesson's text and its slides that have no type of their own. read.c runs
 * them. */
#ifndef SRC_LESSON_STAGES_H
#define SRC_LESSON_STAGES_H

#include "src/lesson/source.h"
#include "ui/state/position.h"

/* notes.c: finding a lesson's notes, which are never projected, and the code in which there are
 * none. */

/* Marks fences, code and notes, and takes comments out of their lines. */
void notes_find(Source *source, Strictness strictness, Report *report);

/* roles.c: which lines of text are headings, rules, positions and prose. */

/* Gives each line of text its role. A heading's text loses its marks, and its underline becomes
 * blank. */
void roles_find(Source *source, Strictness strictness);

/* mend.c: rewriting what a lesson may have and CommonMark may not, such as ##A, line for line. */

/* Fills in the Markdown of the source and of each line. */
void mend_source(Source *source, Report *report);

/* placing.c: finding which of a slide's lines sets its position. */

/* Whether the line is meant as a position, and stands in neither code nor notes. */
bool placing_is_open_position(const SourceLine *line);

/* If the lines from `first` up to `end` set a position, this reads it into `position` and takes the
 * lines that set it out of the caption. */
void placing_read(Position *position, Source *source, int first, int end, Report *report);

/* paragraph.c: running a paragraph's lines together, except for the lists and tables that cmark
 * does not recognise. */

/* In `lines`, \n is where the author's line ended and \r where a break was asked for. */
void paragraph_join(Caption *joined, const Caption *lines);

#endif
