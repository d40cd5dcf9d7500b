/* Every test gets one time limit, so a fault that loops fails. TEST_SECONDS sets another. */
#include <criterion/criterion.h>
#include <criterion/hooks.h>
#include <criterion/internal/ordered-set.h>
#include <stdlib.h>

typedef struct criterion_ordered_set_node Link;

/* Criterion's --timeout does nothing for a test that has no limit of its own. */
ReportHook(PRE_ALL)(struct criterion_test_set *all) {
    enum { USUAL_SECONDS = 120 };
    const char *given = getenv("TEST_SECONDS");
    const double seconds = given ? strtod(given, NULL) : USUAL_SECONDS;
    /* In Criterion's sets, each element lies straight after its node. */
    for (Link *suite = all->suites->first; suite; suite = suite->next) {
        const struct criterion_ordered_set *tests =
            ((struct criterion_suite_set *)(suite + 1))->tests;
        for (Link *test = tests ? tests->first : NULL; test; test = test->next) {
            ((struct criterion_test *)(test + 1))->data->timeout = seconds;
        }
    }
}
