/* The commands count, stats, ratios and bench. */
#include <stdlib.h>

#include "src/cmd/bench_race.h"
#include "tests/support/shell.h"

Test(numbers, count_prints_the_number_alone) {
    ASSERT_SAME(OUTPUT_OF("partree count 15 --min-part 3 --ratio 2"), "7\n");
    ASSERT_SAME(OUTPUT_OF("partree count 6 --min-part 7"), "0\n");
    ASSERT_SAME(OUTPUT_OF("partree count 416; partree count 417"),
                "17873792969689876004\n18987964267331664557\n");
    /* The expected value comes from PARI/GP's numbpart. */
    ASSERT_SAME(OUTPUT_OF("partree count 20000"),
                "2521148138125296979166195332304704522813289496018115934368503141080342844"
                "23801564956623970731689824369192324789351994903016411826230578166735959242113097"
                "\n");
}

Test(numbers, explain_puts_the_numbers_into_the_recurrences) {
    const char *text = OUTPUT_OF("partree count 15 --min-part 3 --ratio 2 --explain");
    ASSERT_HAS(text, "p^(2)(15,3) = p^(2)(12,3) + p^(2)(15,4)\n");
    ASSERT_HAS(text, "= 1 + p^(2)(12,3) + p^(2)(11,4) + p^(2)(10,5)\n");
    ASSERT_HAS(text, "\n7 = 4 + 3 = 1 + 4 + 1 + 1\n");
    ASSERT_HAS(OUTPUT_OF("partree count 15 --min-part 3 --ratio 3 --explain"), "= 7 - 4 = 3\n");
    ASSERT_HAS(OUTPUT_OF("partree count 10 --min-part 5 --ratio 2 --explain"),
               "only [10] is left.\n\n1\n");
    ASSERT_HAS(OUTPUT_OF("partree count 100 --explain"), "(47 more terms, to p(50,50))");
}

Test(numbers, explain_lowers_the_ratio_only_where_there_is_a_lower_one) {
    ASSERT_LACKS(OUTPUT_OF("partree count 15 --explain"), "Theorem 2.3");
    ASSERT_HAS(OUTPUT_OF("partree count 15 --ratio 2 --explain"), "Theorem 2.3: from the ratio 1.");
}

Test(numbers, stats_sets_the_machines_counts_beside_the_formulas) {
    static const char *const rows[] = {"p(n) = 11, p2(n) = 6, p3(n) = 4",
                                       "1 steps 109 109 10p(n)-1",
                                       "1 pushes 10 10 p(n)-1",
                                       "2 pushes 5 5 p2(n)-1",
                                       "3 pops 3 3 p3(n)-1",
                                       "4 steps 144 144 9p(n)+8p2(n)-3",
                                       "5 assignments 68 68 4p(n)+4p2(n)",
                                       "6 tests 27 27 p(n)+4p3(n)"};
    const char *text = unwrapped(OUTPUT_OF("partree stats 6"));
    for (int i = 0; i < LENGTH(rows); i++) {
        ASSERT_HAS(text, rows[i]);
    }
}

Test(numbers, ratios_gives_table_1_to_the_digit) {
    ASSERT_SAME(OUTPUT_OF("partree ratios"), "n r1 r2\n"
                                             "20 0.89556 0.82113\n"
                                             "30 0.88738 0.79381\n"
                                             "40 0.88467 0.77992\n"
                                             "50 0.88403 0.77197\n"
                                             "60 0.88438 0.76731\n"
                                             "70 0.88525 0.76465\n"
                                             "80 0.88639 0.76326\n"
                                             "90 0.88766 0.76271\n"
                                             "100 0.88901 0.76274\n"
                                             "110 0.89037 0.76319\n"
                                             "120 0.89174 0.76392\n"
                                             "130 0.89308 0.76485\n");
    ASSERT_SAME(OUTPUT_OF("partree ratios 130 2"),
                "n r1 r2\n130 0.89308 0.76485\n2 1.08333 1.20000\n");
}

Test(numbers, the_plot_has_axes_two_curves_and_a_key) {
    const char *plot = OUTPUT_OF("partree ratios --plot");
    cr_assert(is_plain_ascii(OUTPUT_OF("LANG=C partree ratios --plot")));
    cr_assert(widest_line(plot) <= 80 && occurrences(plot, "\n") <= 24);
    cr_assert(occurrences(plot, "●") > 70 && occurrences(plot, "○") > 70);
    ASSERT_HAS(plot, " 1500\n");
    ASSERT_HAS(plot, "● r1, assignments: 1.08333 at n = 2; dips to 0.88399 at n = 51\n");
}

Test(numbers, bench_gives_a_median_within_its_spread_beside_the_theory) {
    const Outcome bench = shell("partree bench 20");
    cr_assert(bench.status == 0 && occurrences(bench.out, "\n") == 2);
    ASSERT_HAS(bench.err, "r1 and r2 are the same ratio");
    ASSERT_HAS(bench.err, "At n = 20 ");
    char *row = strchr(bench.out, '\n');
    cr_assert_eq(strtol(row, &row, 10), 20);
    const double median = strtod(row, &row);
    const double least = strtod(row, &row);
    const double greatest = strtod(row, &row);
    cr_assert(0 < least && least <= median && median <= greatest);
    ASSERT_HAS(row, "0.89556  0.82113");
}

Test(numbers, names_are_defined_where_they_are_used) {
    ASSERT_HAS(unwrapped(OUTPUT_OF("partree stats 6")), "three times the one before, and n alone");
    ASSERT_HAS(OUTPUT_OF("partree count 15 --ratio 2 --explain"),
               "m the least part allowed and t the ratio");
}

Test(numbers, bench_says_what_it_found_or_that_it_cannot_tell) {
    ASSERT_HAS(race_verdict(&(Race){.rounds = 21, .won = 16, .ratio = 0.8}, 20).chars,
               "faster: it took 0.80");
    ASSERT_HAS(race_verdict(&(Race){.rounds = 21, .won = 15, .ratio = 0.8}, 20).chars,
               "too noisy to tell");
    ASSERT_HAS(race_verdict(&(Race){.rounds = 21, .won = 6, .ratio = 1.1}, 20).chars,
               "too noisy to tell");
    ASSERT_HAS(race_verdict(&(Race){.rounds = 3, .won = 0, .ratio = 1.1}, 20).chars, "slower");
}

Test(numbers, a_short_plot_has_a_true_axis_and_no_dip_at_its_edge) {
    ASSERT_HAS(unwrapped(OUTPUT_OF("partree ratios --plot 10")), " n 0 2 4 6 8 10 ");
    ASSERT_LACKS(OUTPUT_OF("partree ratios --plot 30"), "dips");
}
