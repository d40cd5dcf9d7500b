#include <stdlib.h>

#include "tests/support/brute.h"
#include "tests/support/check.h"
#include "tests/tree/oeis.h"
#include "tree/big_count.h"
#include "tree/count.h"

enum { LAST_N = 32, LAST_RATIO = 6 };

/* The paper's p^(t)(n,m), as partree counts it. */
static int64_t pt(int t, int n, int m) {
    mpz_t count;
    mpz_init(count);
    big_count_restricted(count, n, m, t);
    const int64_t value = (int64_t)mpz_get_d(count);
    mpz_clear(count);
    return value;
}

static int64_t p(int n) {
    return n < 0 ? 0 : pt(1, n, 1);
}

Test(count, both_ways_of_counting_match_brute_force) {
    static CountTable table[LAST_RATIO + 1];
    for (int t = 1; t <= LAST_RATIO; t++) {
        table[t].ratio = t;
        for (int n = 1; n <= LAST_N; n++) {
            for (int m = 1; m <= n + 1; m++) {
                const int expected = brute_count(n, m, t);
                cr_assert_eq(pt(t, n, m), expected, "t = %d, n = %d, m = %d", t, n, m);
                cr_assert_eq(count_restricted(&table[t], n, m), (uint64_t)expected);
            }
        }
        for (int m = 1; m <= 40; m += 3) {
            cr_assert_eq((int64_t)count_restricted(&table[t], TREE_MAX_N, m), pt(t, TREE_MAX_N, m));
        }
    }
}

Test(count, theorems_2_1_to_2_3_and_corollary_2_4_hold) {
    for (int t = 1; t <= LAST_RATIO; t++) {
        for (int n = 1; n <= LAST_N; n++) {
            const int last = n / (t + 1);
            int64_t by_smallest_part = 1;
            cr_assert_eq(pt(t, n, last + 1), 1);
            for (int m = last; m >= 1; m--) {
                const int expected = brute_count(n, m, t);
                by_smallest_part += pt(t, n - m, m);
                cr_assert_eq(pt(t, n - m, m) + pt(t, n, m + 1), expected);
                cr_assert_eq(by_smallest_part, expected);
                cr_assert(t == 1 || pt(t - 1, n, m) - pt(t - 1, n - t, m) == expected);
            }
        }
    }
}

Test(count, corollaries_2_5_and_2_6_hold) {
    for (int n = 1; n <= LAST_N; n++) {
        cr_assert_eq(p(n) - p(n - 2), brute_count(n, 1, 2));
        cr_assert_eq(p(n) - p(n - 2) - p(n - 3) + p(n - 5), brute_count(n, 1, 3));
    }
}

Test(count, theorem_2_7_and_corollary_2_8_hold) {
    for (int n = 1; n <= TREE_MAX_N; n++) {
        const int64_t bound = p(n - 1) + p(n - 2) - p(n - 5);
        cr_assert(n <= 6 ? p(n) == bound : p(n) < bound, "n = %d", n);
        cr_assert_leq(pt(3, n, 1), pt(2, n - 1, 1));
    }
}

Test(count, the_worked_examples_of_section_2) {
    static const struct {
        int t, n, m;
        const char *partitions;
    } examples[] = {
        {2, 15, 3, "3 3 3 6\n3 3 9\n3 4 8\n3 12\n4 11\n5 10\n15\n"},
        {2, 12, 3, "3 3 6\n3 9\n4 8\n12\n"},
        {2, 15, 4, "4 11\n5 10\n15\n"},
        {2, 11, 4, "11\n"},
        {2, 10, 5, "10\n"},
        {3, 15, 3, "3 3 9\n3 12\n15\n"},
        {2, 5, 1, "1 1 1 2\n1 1 3\n1 4\n5\n"},
        {3, 5, 1, "1 1 3\n1 4\n5\n"},
    };
    for (int i = 0; i < LENGTH(examples); i++) {
        ASSERT_SAME(brute_text(examples[i].n, examples[i].m, examples[i].t),
                    examples[i].partitions);
        cr_assert_eq(pt(examples[i].t, examples[i].n, examples[i].m),
                     occurrences(examples[i].partitions, "\n"));
    }
}

Test(count, the_terms_in_the_oeis) {
    for (int n = 0; n < LENGTH(oeis_a000041); n++) {
        cr_assert(p(n) == (int64_t)oeis_a000041[n] && count_partitions(n) == oeis_a000041[n]);
    }
    for (int n = 0; n < LENGTH(oeis_a027336); n++) {
        cr_assert(pt(2, n, 1) == (int64_t)oeis_a027336[n] &&
                  count_with_ratio(n, 2) == oeis_a027336[n]);
    }
    for (int n = 1; n <= LENGTH(oeis_a121659); n++) {
        cr_assert(pt(3, n, 1) == (int64_t)oeis_a121659[n - 1] &&
                  count_with_ratio(n, 3) == oeis_a121659[n - 1]);
    }
    for (int n = 1, term = 0; term < LENGTH(oeis_a026791); n++) {
        for (uint64_t rank = 1; rank <= count_partitions(n); rank++) {
            Composition composition;
            composition_at_rank(&composition, n, rank);
            for (int i = 0; i < composition.count && term < LENGTH(oeis_a026791); i++) {
                cr_assert_eq((uint64_t)composition.parts[i], oeis_a026791[term++]);
            }
        }
    }
}

Test(count, p_outgrows_each_machine_word_where_it_should) {
    static const struct {
        int n;
        size_t bits;
    } first_too_large[] = {{122, 31}, {128, 32}, {406, 63}, {417, 64}, {1459, 128}};
    Series series = big_count_partitions(1459);
    for (int i = 0; i < LENGTH(first_too_large); i++) {
        cr_assert_eq(mpz_sizeinbase(series.at[first_too_large[i].n - 1], 2),
                     first_too_large[i].bits);
        cr_assert_gt(mpz_sizeinbase(series.at[first_too_large[i].n], 2), first_too_large[i].bits);
    }
    series_free(&series);
    cr_assert(p(122) == 2291320912 && p(128) == 4351078600);
}

Test(count, corollary_2_6_holds_far_beyond_64_bits) {
    enum { N = 2000 };
    Series series = big_count_partitions(N);
    mpz_t rest;
    mpz_init(rest);
    big_count_restricted(rest, N, 1, 3);
    mpz_sub(rest, rest, series.at[N]);
    mpz_add(rest, rest, series.at[N - 2]);
    mpz_add(rest, rest, series.at[N - 3]);
    cr_assert_eq(mpz_cmp(rest, series.at[N - 5]), 0);
    mpz_clear(rest);
    series_free(&series);
}
