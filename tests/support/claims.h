/* Evaluates the equations and comparisons in a text, with counts that share nothing with tree/. */
#ifndef TESTS_SUPPORT_CLAIMS_H
#define TESTS_SUPPORT_CLAIMS_H

typedef struct {
    int checked;
    const char *first_false; /* where the first false claim starts in the text, or NULL */
} Claims;

/* A claim in n and m is tried at many small values. One with other letters is skipped. */
Claims claims_check(const char *text);

/* Counts the sums of n with no part below `least`, whose last part stands alone or is at least
 * `ratio` times the one before. */
double claims_count(int ratio, int n, int least);

#endif
