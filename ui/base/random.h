/* Seeded choices that are the same on every platform: SplitMix64, by Steele, Lea and Flood. */
#ifndef UI_BASE_RANDOM_H
#define UI_BASE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* From 0 to sides - 1. */
static inline uint64_t random_below(Random *random, uint64_t sides) {
    uint64_t mixed = random->state += UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
    return (mixed ^ mixed >> 31) % sides;
}

#endif
