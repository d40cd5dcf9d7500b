#include "ui/state/trail.h"

#include <assert.h>
#include <string.h>

void trail_add(Trail *trail, const Position *place) {
    if (trail->count == TRAIL_LENGTH) {
        trail->count--;
        memmove(trail->places, trail->places + 1, (size_t)trail->count * sizeof *trail->places);
    }
    trail->places[trail->count++] = *place;
}

Position trail_take(Trail *trail) {
    assert(trail->count > 0);
    return trail->places[--trail->count];
}
