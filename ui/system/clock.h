/* A clock that never jumps. */
#ifndef UI_SYSTEM_CLOCK_H
#define UI_SYSTEM_CLOCK_H

#include <stdint.h>
#include <time.h>

/* Returns a seed that differs from run to run, and is short enough to read out to a class. */
static inline uint64_t clock_fresh_seed(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    const uint64_t microseconds = (uint64_t)now.tv_nsec / 1000;
    return ((uint64_t)now.tv_sec + microseconds) % 1000000;
}

static inline double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

#endif
