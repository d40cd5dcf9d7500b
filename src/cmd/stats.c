#include <string.h>

#include "src/cmd/commands.h"
#include "tree/count.h"
#include "tree/seek.h"
#include "ui/base/geometry.h"
#include "ui/system/output.h"
#include "ui/words/notation.h"

/* The columns have room for a counter of this many times p(n). */
enum { MOST_FOR_A_PARTITION = 20 };

Status cmd_stats(const Arguments *arguments, Text *error) {
    int n = 0;
    if (!arguments_n(arguments, 1, TREE_MAX_N, &n, error)) {
        return STATUS_WRONG_CALL;
    }
    const Text widest_count = text_of("%" PRIu64, MOST_FOR_A_PARTITION * count_partitions(n));
    const int width = larger((int)strlen("predicted"), (int)widest_count.length);
    output_print("n = %d: p(n) = %" PRIu64 ", p2(n) = %" PRIu64 ", p3(n) = %" PRIu64 "\n", n,
                 count_partitions(n), count_with_ratio(n, 2), count_with_ratio(n, 3));
    output_print("\n%-9s  %-11s  %*s  %*s  formula\n", "algorithm", "counter", width, "counted",
                 width, "predicted");
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Machine machine;
        machine_start(&machine, n, algorithm);
        seek_end(&machine);
        if (algorithm > 1) {
            output_print("\n");
        }
        for (Counter counter = COUNT_STEPS; counter <= COUNT_ASSIGNMENTS; counter++) {
            output_print("%-9d  %-11s  %*" PRIu64 "  %*" PRIu64 "  %s\n", algorithm,
                         notation_counter(counter), width, machine.count[counter], width,
                         program_predict(machine.program, counter, n),
                         notation_total(machine.program, counter).chars);
        }
    }
    output_print(
        "\np(n) counts the sums of n. p2(n) and p3(n) count those whose last part is\n"
        "at least twice or three times the one before, and n alone. A step runs one\n"
        "line; a test is a while or an if, and an assignment is a line with <-.\n"
        "\nAssignments are not counted alike. Algorithms 1 to 3 hide work in push, pop and\n"
        "visit, which Algorithms 4 to 6 spell out. Compare them only within each three.\n");
    return STATUS_OK;
}
