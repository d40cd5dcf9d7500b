/* Hand-ins for a class to be marked, in the scratch folder. */
#ifndef TESTS_SUPPORT_WORK_H
#define TESTS_SUPPORT_WORK_H

#include "tests/support/shell.h"
#include "ui/tasks/hand_in.h"

enum { ALL = 1000 };

typedef struct {
    const char *name, *title;
    Exercise kind; /* if its n is set, the exercise is the whole run of that n */
    uint64_t seed; /* 0 for the seed that the name and the title give */
    int moves;     /* how many moves are made, all of them right */
} Work;

void work_write(const char *path, Work work);

#endif
