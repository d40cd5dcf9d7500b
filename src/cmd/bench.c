#include <stdlib.h>

#include "src/cmd/bench_race.h"
#include "src/cmd/commands.h"
#include "tree/big_count.h"
#include "tree/label.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"
#include "ui/system/output.h"
#include "ui/words/notation.h"

enum { SLOW_N = 100, MINUTE = 60, HOUR = 3600 };

static void warn_of_wait(int n) {
    const double seconds = race_expected_seconds(n);
    const bool hours = seconds > 2 * HOUR;
    if (seconds > 2 * MINUTE) {
        fprintf(standard_error(), "partree: n = %d will take about %.0f %s; Ctrl-C stops it\n", n,
                seconds / (hours ? HOUR : MINUTE), hours ? "hours" : "minutes");
    } else {
        fprintf(standard_error(), "partree: n = %d will take about %.0f s\n", n, seconds);
    }
}

Status cmd_bench(const Arguments *arguments, Text *error) {
    static const int usual[] = {20, 40, 60, 80};
    int ns[MOST_OPERANDS];
    const int count = arguments_ns(arguments, TREE_MAX_N, usual, LENGTH(usual), ns, error);
    if (count == 0) {
        return STATUS_WRONG_CALL;
    }
    Series partitions = big_count_partitions(TREE_MAX_N);
    /* The findings go to standard error, so that scripts read only the table on standard output. */
    Buffer findings;
    buffer_open(&findings);
    output_print("  n  measured    least  greatest       r1       r2  ns(5)  ns(6)  rounds\n");
    for (int i = 0; i < count && output_flush() == 0; i++) {
        if (ns[i] >= SLOW_N) {
            warn_of_wait(ns[i]);
        }
        const Race race = race_run(ns[i]);
        const Ratios ratios = big_count_ratios(&partitions, ns[i]);
        output_print("%3d  %8.3f %8.3f  %8.3f  %s  %s  %5.2f  %5.2f  %6d\n", ns[i], race.ratio,
                     race.low, race.high, notation_ratio(ratios.assignments).chars,
                     notation_ratio(ratios.tests).chars, race.five, race.six, race.rounds);
        fprintf(findings.stream, "%s\n", race_verdict(&race, ns[i]).chars);
    }
    buffer_close(&findings);
    if (output_flush() == 0) {
        fprintf(standard_error(),
                "\nmeasured is Algorithm 6's time over Algorithm 5's in the middle round, between\n"
                "the least and the greatest. r1 and r2 are the same ratio for assignments and\n"
                "for tests. ns(5) and ns(6) are each one's nanoseconds for a composition.\n\n%s",
                findings.bytes);
    }
    free(findings.bytes);
    series_free(&partitions);
    return STATUS_OK;
}
