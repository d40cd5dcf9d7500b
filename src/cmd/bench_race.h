/* Timing compiled Algorithm 6 against Algorithm 5. */
#ifndef SRC_CMD_BENCH_RACE_H
#define SRC_CMD_BENCH_RACE_H

typedef struct {
    int rounds;
    double five, six;        /* median nanoseconds for one composition */
    double ratio, low, high; /* of six over five: the median, least and greatest round */
} Race;

Race race_run(int n);

/* From a short trial, about how long race_run will take. */
double race_expected_seconds(int n);

#endif
