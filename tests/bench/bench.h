/* The speed targets. Each figure is a ratio of two times taken in turns in one run. */
#ifndef TESTS_BENCH_BENCH_H
#define TESTS_BENCH_BENCH_H

#include <stdbool.h>
#include <stdint.h>

#include "ui/app/keys.h"
#include "ui/base/geometry.h"
#include "ui/base/text.h"

/* `partree list` is measured against these two baselines. Both write to standard output. */
void baseline_accel_asc(int n);
void baseline_copy(uint64_t bytes, size_t bytes_a_write);

/* Returns a process's wall time with its output thrown away, or a negative number if it fails. */
double process_seconds(const char *const *words);

typedef enum { INTO_NOTHING, INTO_PIPE, INTO_FILE } Destination;

/* Like process_seconds, but the output may also be read from a pipe or written to a new file. */
double process_seconds_into(Destination destination, const char *const *words);

/* Returns the viewer's peak memory on a pseudo-terminal, given these keys, or -1 if it fails. */
double viewer_peak_megabytes(const char *partree, const char *n, const char *keys);

/* Times `partree 30 --unfolded` on a pseudo-terminal, from its start until these keys end it. */
double viewer_seconds(const char *partree, const char *keys);

/* The mean time of one step and its frame, from seeded places in the run. */
double step_seconds(const Mode *mode, int n, int algorithm, Point size, bool forward);

#endif
