#include "tree/big_count.h"

#include <stddef.h>

#include "tree/program.h"

static size_t series_bytes(int last) {
    return ((size_t)last + 1) * sizeof(mpz_t);
}

static Series series_of(int last, unsigned long value) {
    void *(*allocate)(size_t) = NULL;
    mp_get_memory_functions(&allocate, NULL, NULL);
    const Series series = {last, allocate(series_bytes(last))};
    for (int i = 0; i <= last; i++) {
        mpz_init_set_ui(series.at[i], value);
    }
    return series;
}

void series_free(Series *series) {
    void (*release)(void *, size_t) = NULL;
    mp_get_memory_functions(NULL, NULL, &release);
    for (int i = 0; i <= series->last; i++) {
        mpz_clear(series->at[i]);
    }
    release(series->at, series_bytes(series->last));
    series->at = NULL;
}

static int pentagonal(int k) {
    return k * (3 * k - 1) / 2;
}

/* Adds the term for an odd k, and subtracts it for an even one. */
static void add_alternating(mpz_t sum, const mpz_t term, int k) {
    if (k % 2 == 1) {
        mpz_add(sum, sum, term);
    } else {
        mpz_sub(sum, sum, term);
    }
}

/* Euler's recurrence: each k gives the terms p(n - pentagonal(k)) and p(n - pentagonal(k) - k). */
Series big_count_partitions(int last) {
    const Series p = series_of(last, 0);
    mpz_set_ui(p.at[0], 1);
    for (int n = 1; n <= last; n++) {
        for (int k = 1; pentagonal(k) <= n; k++) {
            const int rest = n - pentagonal(k);
            add_alternating(p.at[n], p.at[rest], k);
            if (rest >= k) {
                add_alternating(p.at[n], p.at[rest - k], k);
            }
        }
    }
    return p;
}

/*
 * Sort the partitions by their second largest part j. It and the largest take at least
 * (ratio + 1) j; what remains goes to parts from min_part to j, or makes the largest larger.
 * Sorting by the number of parts instead gives the same sum with min_part and ratio + 1
 * exchanged, so the larger of the two can be the stride.
 */
static void add_with_two_parts_or_more(mpz_t result, int n, int first, int stride) {
    Series ways = series_of(n, 1);
    for (int j = first; j <= n / stride; j++) {
        const int rest = n - stride * j;
        for (int sum = j; sum <= rest; sum++) {
            mpz_add(ways.at[sum], ways.at[sum], ways.at[sum - j]);
        }
        mpz_add(result, result, ways.at[rest]);
    }
    series_free(&ways);
}

void big_count_restricted(mpz_t result, int n, int min_part, int ratio) {
    if (min_part == 1 && ratio == 1) {
        Series p = big_count_partitions(n);
        mpz_set(result, p.at[n]);
        series_free(&p);
        return;
    }
    const bool n_alone_counts = n == 0 || min_part <= n;
    mpz_set_ui(result, n_alone_counts ? 1 : 0);
    if (min_part > ratio) {
        add_with_two_parts_or_more(result, n, ratio + 1, min_part);
    } else {
        add_with_two_parts_or_more(result, n, min_part, ratio + 1);
    }
}

/* Adds factor * p^(ratio)(n), by Corollary 2.4. */
static void add_with_ratio(mpz_t sum, const Series *p, int n, int ratio, int factor) {
    if (n < 0) {
        return;
    }
    if (ratio > 1) {
        add_with_ratio(sum, p, n, ratio - 1, factor);
        add_with_ratio(sum, p, n - ratio, ratio - 1, -factor);
    } else if (factor < 0) {
        mpz_submul_ui(sum, p->at[n], (unsigned long)-factor);
    } else {
        mpz_addmul_ui(sum, p->at[n], (unsigned long)factor);
    }
}

/* The totals of Algorithms 5 and 6 have no constant term. */
static void init_total(mpz_t sum, const Series *p, int n, int algorithm, Counter counter) {
    const Program *program = program_get(algorithm);
    const Total total = program_total(program, counter);
    mpz_init(sum);
    add_with_ratio(sum, p, n, 1, total.whole);
    add_with_ratio(sum, p, n, program->ratio, total.restricted);
}

static int six_over_five(const Series *p, int n, Counter counter) {
    mpz_t five;
    mpz_t six;
    init_total(five, p, n, 5, counter);
    init_total(six, p, n, 6, counter);
    mpz_mul_ui(six, six, RATIO_SCALE);
    mpz_fdiv_q(six, six, five);
    const int ratio = (int)mpz_get_ui(six);
    mpz_clears(five, six, NULL);
    return ratio;
}

Ratios big_count_ratios(const Series *partitions, int n) {
    return (Ratios){six_over_five(partitions, n, COUNT_ASSIGNMENTS),
                    six_over_five(partitions, n, COUNT_TESTS)};
}
