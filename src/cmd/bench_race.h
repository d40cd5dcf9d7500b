/* Timing compiled Algorithm 6 against Algorithm 5. */
#ifndef SRC_CMD_BENCH_RACE_H
#define SRC_CMD_BENCH_RACE_H

#include "ui/base/text.h"

typedef struct {
    int rounds;
    int won;                 /* the rounds in which Algorithm 6 was the faster */
    double five, six;        /* median nanoseconds for one composition */
    double ratio, low, high; /* of six over five: the median, least and greatest round */
} Race;

Race race_run(int n);

/* What it found, or that it cannot tell: three rounds in four must agree on the winner. */
Text race_verdict(const Race *race, int n);

/* From a short trial, about how long race_run will take. */
double race_expected_seconds(int n);

#endif
