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

/* Gives each its role. A heading's text loses its marks, and its underline becomes blank. */
void roles_find(Source *source, Strictness strictness);

/* mend.c: rewriting what a lesson may have and CommonMark may not, such as ##A, line for line. */

/* Fills in the Markdown of the source and of each line. */
void mend_source(Source *source, Report *report);

/* placing.c: finding the line among a slide's that sets its position. */

/* Whether the line is meant as one, and stands in neither code nor notes. */
bool placing_is_open_position(const SourceLine *line);

/* Changes `position` if the lines from `first` up to `end` set one, and takes its lines out. */
void placing_read(Position *position, Source *source, int first, int end, Report *report);

/* paragraph.c: a paragraph's lines, run together but for lists and tables, which cmark does not
 * know. */

/* In `lines`, \n is where the author's line ended and \r where a break was asked for. */
void paragraph_join(Caption *joined, const Caption *lines);

#endif
