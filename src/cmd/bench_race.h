/* Timing compiled Algorithm 6 against Algorithm 5. */
#ifndef SRC_CMD_BENCH_RACE_H
#define SRC_CMD_BENCH_RACE_H

#include "ui/base/text.h"

typedef struct {
    int rounds;
    int won;                 /* the rounds in which Algorithm 6 was the faster */
    double five, six;        /* median nanoseconds for one composition */
    double ratio, low, high; /* six's time over five's, in the median, least and greatest round */
} Race;

Race race_run(int n);

/* Says which algorithm was faster, or that the race cannot tell. Three rounds in four must agree on
 * the winner. */
Text race_verdict(const Race *race, int n);

/* Estimates from a short trial how long race_run will take. */
double race_expected_seconds(int n);

#endif
