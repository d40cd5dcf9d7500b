/* The panes of an exercise on the array. What there is no room for is empty. */
#ifndef UI_PANES_SPLIT_ARRAY_H
#define UI_PANES_SPLIT_ARRAY_H

#include "ui/panes/scene.h"

/* The listing in columns, over the array; beside that or under it, the variables and the card. */
typedef struct {
    Rect listing, array, variables, card;
} ArraySplit;

/* `card_rows` are those that the card takes under the array. */
ArraySplit split_array_task(Rect body, const Machine *machine, int card_rows);

#endif
