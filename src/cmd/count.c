#include "src/cmd/commands.h"
#include "tree/big_count.h"
#include "ui/system/output.h"

/* A sum of more than LONGEST_SUM counts has only its first few worked out one by one. */
enum { LONGEST_SUM = 12, TERMS_OF_A_LONG_SUM = 3 };

typedef struct {
    int n, m, t; /* as in the paper: the total, the least part allowed, and the ratio */
} Count;

static Text name_of(Count count) {
    return count.t == 1 ? text_of("p(%d,%d)", count.n, count.m)
                        : text_of("p^(%d)(%d,%d)", count.t, count.n, count.m);
}

static void write_number(const char *before, const mpz_t number) {
    fputs(before, standard_output());
    mpz_out_str(standard_output(), 10, number);
}

/* One side of a recurrence: its terms, by name and by value. */
typedef struct {
    const char *sign;
    int length;
    Text names;
    mpz_t values[LONGEST_SUM + 1];
} Sum;

static mpz_ptr add_term(Sum *sum, const char *name) {
    text_add(&sum->names, "%s%s", sum->length ? sum->sign : "", name);
    mpz_init(sum->values[sum->length]);
    return sum->values[sum->length++];
}

static void add_count(Sum *sum, Count count) {
    big_count_restricted(add_term(sum, name_of(count).chars), count.n, count.m, count.t);
}

static void write_values(const Sum *sum) {
    for (int i = 0; i < sum->length; i++) {
        write_number(i ? sum->sign : " = ", sum->values[i]);
    }
}

static void write_sum(const char *reason, Count count, const Sum *sum, const mpz_t total) {
    output_print("\n%s\n  %s = %s\n ", reason, name_of(count).chars, sum->names.chars);
    output_print("%*s", (int)name_of(count).length + 1, "");
    write_values(sum);
    write_number(" = ", total);
    output_print("\n");
}

static void free_sum(Sum *sum) {
    for (int i = 0; i < sum->length; i++) {
        mpz_clear(sum->values[i]);
    }
}

/* Returns the greatest value that the smallest part can have in a partition of several parts. */
static int greatest_smallest_part(Count count) {
    return count.n / (count.t + 1);
}

static bool is_short_sum(Count count) {
    return greatest_smallest_part(count) - count.m < LONGEST_SUM;
}

static void by_smallest_part(Sum *sum, Count count, const mpz_t total) {
    const int last = greatest_smallest_part(count);
    const int last_worked_out = is_short_sum(count) ? last : count.m + TERMS_OF_A_LONG_SUM - 1;
    mpz_set_ui(add_term(sum, "1"), 1);
    for (int k = count.m; k <= last_worked_out; k++) {
        add_count(sum, (Count){count.n - k, k, count.t});
    }
    if (last_worked_out < last) {
        const Text last_term = name_of((Count){count.n - last, last, count.t});
        const Text name =
            text_of("(%d more terms, to %s)", last - last_worked_out, last_term.chars);
        mpz_ptr rest = add_term(sum, name.chars);
        mpz_set(rest, total);
        for (int i = 0; i < sum->length - 1; i++) {
            mpz_sub(rest, rest, sum->values[i]);
        }
    }
}

static void explain_recurrences(Count count, const mpz_t total) {
    Sum split = {.sign = " + "};
    Sum smallest = {.sign = " + "};
    Sum lower = {.sign = " - "};
    add_count(&split, (Count){count.n - count.m, count.m, count.t});
    add_count(&split, (Count){count.n, count.m + 1, count.t});
    write_sum(text_of("Theorem 2.1: the smallest part is %d, or it is more.", count.m).chars, count,
              &split, total);
    by_smallest_part(&smallest, count, total);
    write_sum(text_of("Theorem 2.2: [%d] alone, or a smallest part from %d to %d.", count.n,
                      count.m, greatest_smallest_part(count))
                  .chars,
              count, &smallest, total);
    if (count.t > 1) {
        add_count(&lower, (Count){count.n, count.m, count.t - 1});
        add_count(&lower, (Count){count.n - count.t, count.m, count.t - 1});
        write_sum(text_of("Theorem 2.3: from the ratio %d.", count.t - 1).chars, count, &lower,
                  total);
    }
    write_number("\n", total);
    write_values(&split);
    if (is_short_sum(count)) {
        write_values(&smallest);
    }
    output_print("\n");
    free_sum(&split);
    free_sum(&smallest);
    free_sum(&lower);
}

static void explain(Count count, const mpz_t total) {
    output_print("%s counts the partitions of %d with no part below %d", name_of(count).chars,
                 count.n, count.m);
    if (count.t > 1) {
        output_print("\nwhose largest part is at least %d times the next", count.t);
    }
    output_print(".\n");
    if (count.m <= count.n) {
        output_print("[%d], the partition with one part, is among them.\n", count.n);
    }
    if (count.m <= greatest_smallest_part(count)) {
        output_print(
            "%s\n",
            count.t > 1
                ? "In p^(t)(n,m), n is the total, m the least part allowed and t the ratio.\n"
                  "p(n,m) has the ratio 1, which every partition meets."
                : "In p(n,m), n is the total and m the least part allowed.");
        explain_recurrences(count, total);
        return;
    }
    if (count.n == 0) {
        output_print("\nOnly the empty partition adds up to 0.\n");
    } else if (count.m > count.n) {
        output_print("\nEven one part of %d is more than %d, so there is none.\n", count.m,
                     count.n);
    } else {
        output_print(
            "\nTwo parts would take at least %d + %d*%d, more than %d, so only [%d] is left.\n",
            count.m, count.t, count.m, count.n, count.n);
    }
    write_number("\n", total);
    output_print("\n");
}

Status cmd_count(const Arguments *arguments, Text *error) {
    Count count = {.m = 1, .t = 1};
    if (!arguments_n(arguments, 0, COUNT_MAX_N, &count.n, error) ||
        !arguments_restrictions(arguments, &count.m, &count.t, error)) {
        return STATUS_WRONG_CALL;
    }
    mpz_t total;
    mpz_init(total);
    big_count_restricted(total, count.n, count.m, count.t);
    if (arguments_has(arguments, OPT_EXPLAIN)) {
        explain(count, total);
    } else {
        write_number("", total);
        output_print("\n");
    }
    mpz_clear(total);
    return STATUS_OK;
}
