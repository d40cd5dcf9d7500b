/* Finding the line among a slide's that sets its position. */
#ifndef SRC_LESSON_PLACING_H
#define SRC_LESSON_PLACING_H

#include "src/lesson/source.h"
#include "ui/state/position.h"

/* Whether the line is meant as one, and stands in neither code nor notes. */
bool placing_is_open_position(const SourceLine *line);

/* Changes `position` if the lines from `first` up to `end` set one, and takes its lines out. */
void placing_read(Position *position, Source *source, int first, int end, Report *report);

#endif
