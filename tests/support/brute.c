#include "tests/support/brute.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_PARTITIONS = 37338 };

typedef struct {
    int min_part, ratio;
    int falling[BRUTE_MAX_N];
    int found;
    Composition *list; /* or NULL, to count only */
} Search;

static void keep(Search *search, int count) {
    if (count > 1 && search->falling[0] < search->ratio * search->falling[1]) {
        return;
    }
    if (search->list) {
        Composition *kept = &search->list[search->found];
        kept->count = count;
        for (int i = 0; i < count; i++) {
            kept->parts[i] = search->falling[count - 1 - i];
        }
    }
    search->found++;
}

/* Chooses the largest part first, which is the opposite of every algorithm in the paper. */
static void descend(Search *search, int count, int rest, int most) {
    if (rest == 0) {
        keep(search, count);
    }
    for (int part = rest < most ? rest : most; part >= search->min_part; part--) {
        search->falling[count] = part;
        descend(search, count + 1, rest - part, part);
    }
}

static int lexicographic(const void *left, const void *right) {
    const Composition *one = left;
    const Composition *other = right;
    int i = 0;
    while (i + 1 < one->count && one->parts[i] == other->parts[i]) {
        i++;
    }
    return one->parts[i] - other->parts[i];
}

Brute brute_list(int n, int min_part, int ratio) {
    static Composition list[MOST_PARTITIONS];
    Search search = {.min_part = min_part, .ratio = ratio, .list = list};
    descend(&search, 0, n, n);
    qsort(list, (size_t)search.found, sizeof *list, lexicographic);
    return (Brute){search.found, list};
}

int brute_count(int n, int min_part, int ratio) {
    Search search = {.min_part = min_part, .ratio = ratio};
    descend(&search, 0, n, n);
    return search.found;
}

const char *brute_text(int n, int min_part, int ratio) {
    static char text[MOST_PARTITIONS * 2 * BRUTE_MAX_N];
    const Brute list = brute_list(n, min_part, ratio);
    size_t used = 0;
    for (int i = 0; i < list.count; i++) {
        for (int j = 0; j < list.at[i].count; j++) {
            used += (size_t)snprintf(text + used, 8, j ? " %d" : "%d", list.at[i].parts[j]);
        }
        text[used++] = '\n';
    }
    text[used] = '\0';
    return text;
}
