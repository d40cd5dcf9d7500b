/* The panes of an exercise on the array. A pane with no room is an empty rectangle. */
#ifndef UI_PANES_SPLIT_ARRAY_H
#define UI_PANES_SPLIT_ARRAY_H

#include "ui/panes/scene.h"

/* The listing stands above the array. The variables and the card go beside or under the array. */
typedef struct {
    Rect listing, array, variables, card;
} ArraySplit;

/* `card_rows` is the height of the card when it stands under the array. */
ArraySplit split_array_task(Rect body, const Machine *machine, int card_rows);

#endif
