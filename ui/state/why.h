/* One frame of an explanation. */
#ifndef UI_STATE_WHY_H
#define UI_STATE_WHY_H

#include <stdint.h>

#include "tree/node.h"

typedef struct {
    int n;
    int ratio;
    int algorithm; /* an algorithm that pushes by that ratio, or 0 */
    int idea;
    uint64_t item; /* which frame of the idea, where it has one for each of many things */
    uint64_t fork;
    uint64_t sum; /* the rank of the sum that the user has chosen, or 0 */
    Node subject; /* the node that the frame speaks of */
    int dots;     /* how many pushed nodes its picture shows */
} Why;

#endif
