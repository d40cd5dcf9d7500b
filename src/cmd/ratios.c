#include "src/cmd/commands.h"
#include "src/cmd/ratio_plot.h"
#include "tree/big_count.h"
#include "ui/base/geometry.h"
#include "ui/system/output.h"
#include "ui/term/terminal.h"
#include "ui/words/notation.h"

enum { FIGURE_3_LAST_N = 1500, SHORTEST_PLOT = 10 };

Status cmd_ratios(const Arguments *arguments, Text *error) {
    static const int table_1[] = {20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130};
    const bool plot = arguments_has(arguments, OPT_PLOT);
    int ns[MOST_OPERANDS];
    const int count = arguments_ns(arguments, COUNT_MAX_N, table_1, LENGTH(table_1), ns, error);
    if (count == 0) {
        return STATUS_WRONG_CALL;
    }
    int last = plot && arguments->operand_count == 0 ? FIGURE_3_LAST_N : SHORTEST_PLOT;
    for (int i = 0; i < count; i++) {
        last = larger(last, ns[i]);
    }
    Series partitions = big_count_partitions(last);
    if (plot) {
        ratio_plot_write(&partitions,
                         arguments_has(arguments, OPT_ASCII) || !terminal_speaks_utf8(),
                         standard_output());
    } else {
        output_print("n r1 r2\n");
        for (int i = 0; i < count; i++) {
            const Ratios ratios = big_count_ratios(&partitions, ns[i]);
            output_print("%d %s %s\n", ns[i], notation_ratio(ratios.assignments).chars,
                         notation_ratio(ratios.tests).chars);
        }
    }
    series_free(&partitions);
    return STATUS_OK;
}
