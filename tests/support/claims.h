/* Evaluates the equations and comparisons in a text, with counts that share nothing with tree/. */
#ifndef TESTS_SUPPORT_CLAIMS_H
#define TESTS_SUPPORT_CLAIMS_H

typedef struct {
    int checked;
    const char *first_false; /* where its chain starts in the text, or NULL */
} Claims;

/* One with the letters n and m is tried at many small values. One with other letters is skipped. */
Claims claims_check(const char *text);

/* The sums of n with no part below `least`, and the last part `ratio` times the one before or more.
 */
double claims_count(int ratio, int n, int least);

#endif
