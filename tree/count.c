#include "tree/count.h"

static uint64_t lookup(const CountTable *table, int sum, int min_part) {
    if (min_part > sum) {
        return 0;
    }
    return min_part * (table->ratio + 1) > sum ? 1 : table->count[sum][min_part];
}

uint64_t count_restricted(CountTable *table, int sum, int min_part) {
    while (table->filled < sum) {
        const int row = ++table->filled;
        for (int part = row / (table->ratio + 1); part >= 1; part--) {
            /* Theorem 2.1 */
            table->count[row][part] =
                lookup(table, row - part, part) + lookup(table, row, part + 1);
        }
    }
    return lookup(table, sum, min_part);
}

static uint64_t unrestricted(int sum, int min_part) {
    /* A memo of a pure function. Left all zero here, it takes no room in the binary. */
    static CountTable table;
    table.ratio = 1;
    return count_restricted(&table, sum, min_part);
}

uint64_t count_partitions(int n) {
    if (n <= 0) {
        return n == 0 ? 1 : 0;
    }
    return unrestricted(n, 1);
}

uint64_t count_with_ratio(int n, int ratio) {
    if (ratio == 1) {
        return count_partitions(n);
    }
    return count_with_ratio(n, ratio - 1) - count_with_ratio(n - ratio, ratio - 1);
}

uint64_t count_leaves(Label label) {
    return unrestricted(label.x + label.y, label.x);
}
