/* Seeded choices that are the same on every platform: SplitMix64, by Steele, Lea and Flood. */
#ifndef UI_BASE_RANDOM_H
#define UI_BASE_RANDOM_H

#include <stdint.h>
#include <string.h>

typedef struct {
    uint64_t state;
} Random;

/* FNV-1a, by Fowler, Noll and Vo. */
static inline uint64_t random_hash(const void *bytes, size_t size) {
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ ((const unsigned char *)bytes)[i]) * UINT64_C(0x100000001B3);
    }
    return hash;
}

static inline uint64_t random_seed_of(const char *text) {
    return random_hash(text, strlen(text));
}

/* Returns a number from 0 to sides - 1. */
static inline uint64_t random_below(Random *random, uint64_t sides) {
    random->state += UINT64_C(0x9E3779B97F4A7C15);
    uint64_t mixed = random->state;
    mixed = (mixed ^ (mixed >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ (mixed >> 27)) * UINT64_C(0x94D049BB133111EB);
    return (mixed ^ (mixed >> 31)) % sides;
}

#endif
