#include "tree/census.h"

static uint64_t lookup(const Census *census, int sum, int min_part) {
    if (min_part > sum) {
        return 0;
    }
    return min_part * (census->ratio + 1) > sum ? 1 : census->count[sum][min_part];
}

uint64_t census_count(Census *census, int sum, int min_part) {
    while (census->filled < sum) {
        const int row = ++census->filled;
        for (int part = row / (census->ratio + 1); part >= 1; part--) {
            /* Theorem 2.1 */
            census->count[row][part] =
                lookup(census, row - part, part) + lookup(census, row, part + 1);
        }
    }
    return lookup(census, sum, min_part);
}

static uint64_t unrestricted(int sum, int min_part) {
    /* A memo of a pure function. Left all zero here, it takes no room in the binary. */
    static Census census;
    census.ratio = 1;
    return census_count(&census, sum, min_part);
}

uint64_t census_partitions(int n) {
    if (n <= 0) {
        return n == 0 ? 1 : 0;
    }
    return unrestricted(n, 1);
}

uint64_t census_with_ratio(int n, int ratio) {
    if (ratio == 1) {
        return census_partitions(n);
    }
    return census_with_ratio(n, ratio - 1) - census_with_ratio(n - ratio, ratio - 1);
}

uint64_t census_leaves(Label label) {
    return unrestricted(label.x + label.y, label.x);
}
