#include <stdlib.h>

#include "tests/support/brute.h"
#include "tests/support/check.h"
#include "tree/lister.h"
#include "ui/base/random.h"

static bool gather(void *context, const char *text, size_t size, uint64_t lines) {
    cr_assert(size > 0 && text[size - 1] == '\n' && lines > 0);
    return fwrite(text, 1, size, context) == size;
}

static const char *listed(Lister *lister, uint64_t skip, uint64_t count) {
    static char *text;
    size_t size = 0;
    free(text);
    FILE *out = open_memstream(&text, &size);
    cr_assert(lister_run(lister, skip, count, gather, out));
    fclose(out);
    return text;
}

Test(lister, lists_what_brute_force_does_under_every_restriction) {
    for (int n = 0; n <= BRUTE_MAX_N; n += n < 24 ? 1 : 8) {
        for (int min_part = 1; min_part <= n + 2; min_part += 1 + min_part / 5) {
            for (int ratio = 1; ratio <= n + 2; ratio += 1 + ratio / 4) {
                Lister *lister = lister_new((ListKind){n, min_part, ratio, 4 + (n + ratio) % 3});
                ASSERT_SAME(listed(lister, 0, lister_total(lister)),
                            brute_text(n, min_part, ratio));
                lister_free(lister);
            }
        }
    }
}

Test(lister, starts_and_stops_anywhere) {
    Lister *lister = lister_new((ListKind){26, 1, 2, 6});
    const char *rest = brute_text(26, 1, 2);
    for (uint64_t skip = 0; *rest; skip++, rest = strchr(rest, '\n') + 1) {
        const uint64_t count =
            (uint64_t)smaller(1 + (int)skip % 300, (int)(lister_total(lister) - skip));
        const char *text = listed(lister, skip, count);
        cr_assert(strncmp(text, rest, strlen(text)) == 0, "from %" PRIu64, skip + 1);
        cr_assert_eq((uint64_t)occurrences(text, "\n"), count);
    }
    lister_free(lister);
}

Test(lister, agrees_with_the_ranks_up_to_the_largest_n) {
    enum { LINES = 300 };
    Random random = {7};
    for (int n = TREE_MAX_N; n >= 50; n -= 25) {
        Lister *lister = lister_new((ListKind){n, 1, 1, 6});
        const uint64_t last = lister_total(lister) - LINES;
        for (int trial = 0; trial < 10; trial++) {
            const uint64_t skip = trial < 2 ? (uint64_t)trial * last : random_below(&random, last);
            const char *text = listed(lister, skip, LINES);
            for (uint64_t rank = skip + 1; rank <= skip + LINES; rank++) {
                Composition expected;
                composition_at_rank(&expected, n, rank);
                for (int i = 0; i < expected.count; i++) {
                    char *end = NULL;
                    cr_assert_eq(strtol(text, &end, 10), expected.parts[i], "n = %d", n);
                    cr_assert_eq(*end, i + 1 < expected.count ? ' ' : '\n');
                    text = end + 1;
                }
            }
            cr_assert_str_empty(text);
        }
        lister_free(lister);
    }
}

static bool refuse(void *context, const char *text, size_t size, uint64_t lines) {
    (void)text, (void)size, (void)lines;
    ++*(int *)context;
    return false;
}

Test(lister, stops_when_the_sink_does) {
    Lister *lister = lister_new((ListKind){200, 1, 1, 6});
    int calls = 0;
    cr_assert_not(lister_run(lister, 0, lister_total(lister), refuse, &calls));
    cr_assert_eq(calls, 1);
    lister_free(lister);
}

enum { SMALL_BATCH = 1000 };

static bool gather_small(void *context, const char *text, size_t size, uint64_t lines) {
    static size_t last_size = SMALL_BATCH;
    const size_t first_line = (size_t)((const char *)memchr(text, '\n', size) - text) + 1;
    cr_assert(size <= SMALL_BATCH && last_size + first_line > SMALL_BATCH);
    last_size = size;
    return gather(context, text, size, lines);
}

Test(lister, each_batch_is_the_most_whole_lines_that_fit) {
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    Lister *lister = lister_new((ListKind){BRUTE_MAX_N, 1, 1, 6});
    lister_limit_batches(lister, SMALL_BATCH);
    cr_assert(lister_run(lister, 0, lister_total(lister), gather_small, out));
    lister_free(lister);
    fclose(out);
    ASSERT_SAME(kept(text), brute_text(BRUTE_MAX_N, 1, 1));
}
