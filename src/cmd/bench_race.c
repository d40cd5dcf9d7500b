#include "src/cmd/bench_race.h"

#include <stdlib.h>

#include "tree/count.h"
#include "tree/generate.h"
#include "ui/system/clock.h"

/* The number of rounds is odd, so that one of them is the median. */
enum { MOST_ROUNDS = 21, LEAST_ROUNDS = 3, VISITS_A_ROUND = 15000000, TRIAL_N = 60 };

/* Each algorithm should make about this many visits at most, so a long run gets fewer rounds. */
static const uint64_t visits_a_race = UINT64_C(100) * VISITS_A_ROUND;

/*
 * The empty assembly claims to read the array and its length, so every store and every visit
 * must happen, yet it adds no instruction of its own to either algorithm.
 */
static inline void observe(void *context, const int *a, ptrdiff_t k) {
    (void)context;
    __asm__ volatile("" : : "r"(a), "r"(k) : "memory");
}

/* A loop's time depends on where it lies in a cache line, so both runners start at the beginning of
 * a line. */
#define RUNNER static __attribute__((noinline, aligned(64))) void

RUNNER run_five(int n) {
    generate_algorithm_5(1, n - 1, observe, NULL);
}

RUNNER run_six(int n) {
    generate_algorithm_6(1, n - 1, observe, NULL);
}

static double nanoseconds_a_visit(void (*run)(int), int n) {
    const uint64_t visits = count_partitions(n);
    const uint64_t repeats = 1 + VISITS_A_ROUND / visits;
    const double start = clock_seconds();
    for (uint64_t i = 0; i < repeats; i++) {
        run(n);
    }
    return (clock_seconds() - start) * 1e9 / (double)(repeats * visits);
}

static int ascending(const void *one, const void *other) {
    const double difference = *(const double *)one - *(const double *)other;
    if (difference < 0) {
        return -1;
    }
    return difference > 0 ? 1 : 0;
}

static double sort_for_median(double *values, int count) {
    qsort(values, (size_t)count, sizeof *values, ascending);
    return values[count / 2];
}

static int rounds_for(int n) {
    const uint64_t affordable = visits_a_race / count_partitions(n);
    if (affordable < LEAST_ROUNDS) {
        return LEAST_ROUNDS;
    }
    if (affordable > MOST_ROUNDS) {
        return MOST_ROUNDS;
    }
    const int rounds = (int)affordable;
    return rounds % 2 == 0 ? rounds + 1 : rounds;
}

Race race_run(int n) {
    Race race = {.rounds = rounds_for(n)};
    double five[MOST_ROUNDS];
    double six[MOST_ROUNDS];
    double ratios[MOST_ROUNDS];
    for (int round = 0; round < race.rounds; round++) {
        /* The algorithms take turns to go first, so a drift in the machine's speed favours
         * neither. */
        if (round % 2 == 0) {
            five[round] = nanoseconds_a_visit(run_five, n);
            six[round] = nanoseconds_a_visit(run_six, n);
        } else {
            six[round] = nanoseconds_a_visit(run_six, n);
            five[round] = nanoseconds_a_visit(run_five, n);
        }
        ratios[round] = six[round] / five[round];
        if (ratios[round] < 1) {
            race.won++;
        }
    }
    race.five = sort_for_median(five, race.rounds);
    race.six = sort_for_median(six, race.rounds);
    race.ratio = sort_for_median(ratios, race.rounds);
    race.low = ratios[0];
    race.high = ratios[race.rounds - 1];
    return race;
}

Text race_verdict(const Race *race, int n) {
    const int agreeing = race->ratio < 1 ? race->won : race->rounds - race->won;
    if (4 * agreeing < 3 * race->rounds) {
        return text_of("At n = %d the rounds are too noisy to tell: Algorithm 6 won %d of %d.", n,
                       race->won, race->rounds);
    }
    return text_of(
        "At n = %d Algorithm 6 was %s: it took %.2f of the time, and won %d of %d rounds.", n,
        race->ratio < 1 ? "faster" : "slower", race->ratio, race->won, race->rounds);
}

double race_expected_seconds(int n) {
    return nanoseconds_a_visit(run_five, TRIAL_N) / 1e9 * 2 * rounds_for(n) *
           (double)count_partitions(n);
}
