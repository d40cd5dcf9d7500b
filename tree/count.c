#include "tree/count.h"

static uint64_t lookup(const CountTable *table, int sum, int min_part) {
    if (min_part > sum) {
        return 0;
    }
    const bool has_room_for_two_parts = min_part * (table->ratio + 1) <= sum;
    return has_room_for_two_parts ? table->count[sum][min_part] : 1;
}

uint64_t count_restricted(CountTable *table, int sum, int min_part) {
    while (table->filled < sum) {
        table->filled++;
        const int row = table->filled;
        for (int part = row / (table->ratio + 1); part >= 1; part--) {
            /* Theorem 2.1 */
            table->count[row][part] =
                lookup(table, row - part, part) + lookup(table, row, part + 1);
        }
    }
    return lookup(table, sum, min_part);
}

uint64_t count_endings(int sum, int min_part, int ratio) {
    /* The tables only cache counts. They start as all zeros, and so take no room in the binary. */
    static CountTable tables[LARGEST_RATIO];
    if (sum <= 0) {
        return sum == 0 ? 1 : 0;
    }
    tables[ratio - 1].ratio = ratio;
    return count_restricted(&tables[ratio - 1], sum, min_part);
}

uint64_t count_partitions(int n) {
    return count_endings(n, 1, 1);
}

uint64_t count_with_ratio(int n, int ratio) {
    if (ratio == 1) {
        return count_partitions(n);
    }
    return count_with_ratio(n, ratio - 1) - count_with_ratio(n - ratio, ratio - 1);
}

uint64_t count_leaves(Label label) {
    return count_endings(label.x + label.y, label.x, 1);
}

/* Of the partitions of n, p(n - c * part) have at least c copies of the part. */
uint64_t count_parts(int n) {
    uint64_t parts = 0;
    for (int part = 1; part <= n; part++) {
        for (int taken = part; taken <= n; taken += part) {
            parts += count_partitions(n - taken);
        }
    }
    return parts;
}
