/* The sentences for the lines that only Algorithms 4 to 6 have. */
#ifndef UI_WORDS_NARRATE_ARRAY_H
#define UI_WORDS_NARRATE_ARRAY_H

#include "tree/machine.h"
#include "ui/base/text.h"

/* "y = 5-1 = 4" */
Text narrate_assignment(const Machine *machine);

/* Narrates a line that tends the array or its pointers, and does not push, pop or reach a node. */
Text narrate_array_work(const Machine *machine);

#endif
