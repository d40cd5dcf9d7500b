/* The places that the latest jumps started from. */
#ifndef UI_STATE_TRAIL_H
#define UI_STATE_TRAIL_H

#include "ui/state/position.h"

enum { TRAIL_LENGTH = 20 };

/* Start from all zeros. */
typedef struct {
    int count;
    Position places[TRAIL_LENGTH];
} Trail;

/* A full trail forgets its oldest place. */
void trail_add(Trail *trail, const Position *place);

/* Removes the latest place, of which there must be one, and returns it. */
Position trail_take(Trail *trail);

#endif
