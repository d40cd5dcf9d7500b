/* Places that have been left, the latest on top. */
#ifndef UI_STATE_TRAIL_H
#define UI_STATE_TRAIL_H

#include "ui/figure/cut.h"
#include "ui/state/position.h"

/* A position, and the way that it was being looked at. */
typedef struct {
    Position position;
    Point pan;
    uint64_t picked;
    bool picking;
    Folds folds;
    uint64_t done;           /* how far along its mode's timeline it is */
    bool was_left_backwards; /* by a look back, so it is forgotten once it is reached again */
} Place;

/* Start from all zeros. */
typedef struct {
    int count, capacity;
    Place *places;
} Trail;

typedef enum { MOVE_OTHER, MOVE_BACK, MOVE_UNDO } LastMove;

/* All that Backspace and F remember. Start from all zeros. */
typedef struct {
    Trail behind, ahead;
    LastMove last_move;
    Place explored;     /* the place from which Backspace last went back to a slide */
    int explored_slide; /* that slide, counted from 1; or 0 */
} Undo;

void trail_add(Trail *trail, const Place *place);
void trail_free(Trail *trail);

#endif
