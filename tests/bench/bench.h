/* The speed targets. Each figure is a ratio of two times taken in turns in one run. */
#ifndef TESTS_BENCH_BENCH_H
#define TESTS_BENCH_BENCH_H

#include <stdbool.h>
#include <stdint.h>

#include "ui/base/geometry.h"
#include "ui/base/text.h"

/* What `list` is measured against. Both write to standard output. */
void baseline_accel_asc(int n);
void baseline_copy(uint64_t bytes, size_t bytes_a_write);

/* Wall time of a whole process with its output thrown away, or a negative number if it fails. */
double process_seconds(const char *const *words);

typedef enum { INTO_NOTHING, INTO_PIPE, INTO_FILE } Destination;

/* The same, with its output read from a pipe, or written to a new file. */
double process_seconds_into(Destination destination, const char *const *words);

/* Of the viewer on a pseudo-terminal, given these keys. Negative if it fails. */
double viewer_peak_megabytes(const char *partree, const char *n, const char *keys);

/* From the start of `30 --unfolded` on a pseudo-terminal until these keys have ended it. */
double viewer_seconds(const char *partree, const char *keys);

/* The mean time of one step and its frame, from seeded places in the run. */
double step_seconds(int n, int algorithm, Point size, bool forward);

#endif
