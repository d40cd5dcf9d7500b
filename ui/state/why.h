/* One frame of an explanation. */
#ifndef UI_STATE_WHY_H
#define UI_STATE_WHY_H

#include <stdint.h>

#include "tree/node.h"

typedef struct {
    int n;
    int ratio;
    int algorithm; /* one that pushes by that ratio, or 0 */
    int idea;
    uint64_t item; /* where the idea has a frame for each of many things */
    uint64_t fork;
    uint64_t sum; /* the rank of the one that the user has chosen, or 0 */
    Node subject; /* the node that it speaks of */
} Why;

#endif
