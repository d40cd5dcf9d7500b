/* How the class did as a whole. */
#include <stdlib.h>

#include "src/mark/marks.h"

enum { RULES_NAMED = 3 };

static int by_percent(const void *one, const void *other) {
    return marks_percent(*(MarkedWork *const *)one) - marks_percent(*(MarkedWork *const *)other);
}

static void write_missed_rules(MarkedWork *const *rows, int count, FILE *out) {
    int times[RULE_COUNT] = {0};
    int hand_ins[RULE_COUNT] = {0};
    for (int i = 0; i < count; i++) {
        for (Rule rule = 0; rule < RULE_COUNT; rule++) {
            times[rule] += rows[i]->missed[rule];
            if (rows[i]->missed[rule] > 0) {
                hand_ins[rule]++;
            }
        }
    }
    for (int named = 0; named < RULES_NAMED; named++) {
        Rule most = 0;
        for (Rule rule = 1; rule < RULE_COUNT; rule++) {
            if (times[rule] > times[most]) {
                most = rule;
            }
        }
        if (times[most] > 0) {
            fprintf(out, "  %-20s%s (%s, in %s)\n", named == 0 ? "Most often missed:" : "",
                    judge_rule_name(most), text_count((uint64_t)times[most], "time", "times").chars,
                    text_count((uint64_t)hand_ins[most], "hand-in", "hand-ins").chars);
        }
        times[most] = 0;
    }
}

static double median_percent(MarkedWork *const *sorted, int count) {
    return (marks_percent(sorted[count / 2]) + marks_percent(sorted[(count - 1) / 2])) / 2.0;
}

static void write_titles(Rows all, FILE *out) {
    for (int first = 0; first < all.count; first += rows_of_title(all, first).count) {
        const int count = rows_of_title(all, first).count;
        const HandIn *hand_in = &all.at[first]->hand_in;
        if (hand_in->title.length > 0 || count < all.count) {
            fprintf(out, "%s with %s\n", text_count((uint64_t)count, "hand-in", "hand-ins").chars,
                    hand_in_spell_title(hand_in).chars);
        }
    }
}

void marks_write_summary(const Marks *marks, FILE *out) {
    if (marks->count <= 1) {
        return;
    }
    const Rows all = marks_by_title(marks);
    write_titles(all, out);
    for (Task task = 0; task < TASK_COUNT; task++) {
        const Rows of_task = rows_of_task(all, task);
        MarkedWork **rows = of_task.at;
        const int count = of_task.count;
        if (count > 0) {
            qsort(rows, (size_t)count, sizeof(MarkedWork *), by_percent);
            fprintf(out, "%s of the task %s: lowest %d%%, median %g%%, highest %d%%\n",
                    text_count((uint64_t)count, "hand-in", "hand-ins").chars, task_name(task),
                    marks_percent(rows[0]), median_percent(rows, count),
                    marks_percent(rows[count - 1]));
            write_missed_rules(rows, count, out);
        }
        free(rows);
    }
    free(all.at);
}
