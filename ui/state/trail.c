#include "ui/state/trail.h"

#include <stdlib.h>

#include "ui/base/memory.h"

void trail_add(Trail *trail, const Place *place) {
    trail->places =
        memory_reserve(trail->places, &trail->capacity, trail->count + 1, sizeof *place);
    trail->places[trail->count++] = *place;
}

void trail_free(Trail *trail) {
    free(trail->places);
    *trail = (Trail){0};
}
