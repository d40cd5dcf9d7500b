/* What a teacher would want to know of each hand-in and of the class. Facts, and no blame. */
#include <inttypes.h>
#include <stdlib.h>

#include "src/mark/marks.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"
#include "ui/words/notation.h"

enum { RULES_NAMED = 3 };

typedef enum { BY_ALGORITHM, BY_TREE, BY_DRAW, BY_STRETCH, TRAITS } Trait;

const char *marks_drawn_by(DrawnBy drawn_by) {
    static const char *const names[] = {"name", "seed", "n", "edited"};
    return names[drawn_by];
}

/* Only work with every move right gets 100. */
int marks_percent(const Row *row) {
    const int right = row->hand_in.right;
    const int total = row->hand_in.exercise.moves;
    return smaller((200 * right + total) / (2 * total), 99 + (right == total));
}

static void add_note(Row *row, Text note) {
    text_add(&row->note, "%s%s", row->note.length > 0 ? "; " : "", note.chars);
}

static bool shares(const Row *one, const Row *other, Trait trait) {
    const Exercise *first = &one->hand_in.exercise;
    const Exercise *second = &other->hand_in.exercise;
    const bool same[TRAITS] = {first->algorithm == second->algorithm, first->tree == second->tree,
                               one->drawn_by == other->drawn_by,
                               first->n == second->n && first->start == second->start};
    return same[trait];
}

static Text describe(const Row *row, Trait trait) {
    static const char *const draws[] = {"drawn by the name", "drawn by a seed", "a whole run",
                                        "drawn by neither its name nor its seed"};
    const Exercise *exercise = &row->hand_in.exercise;
    switch (trait) {
    case BY_ALGORITHM:
        return text_of("Algorithm %d", exercise->algorithm);
    case BY_TREE:
        return text_of("%s", notation_tree(exercise->tree));
    case BY_DRAW:
        return text_of("%s", draws[row->drawn_by]);
    default:
        return exercise->start > 0
                   ? text_of("n = %d from step %" PRIu64, exercise->n, exercise->start)
                   : text_of("n = %d", exercise->n);
    }
}

/* A row whose trait more than half of them share, or NULL: Boyer and Moore's vote. */
static const Row *majority(Row *const *rows, int count, Trait trait) {
    const Row *leader = NULL;
    int votes = 0;
    for (int i = 0; i < count; i++) {
        leader = votes == 0 ? rows[i] : leader;
        votes += shares(leader, rows[i], trait) ? 1 : -1;
    }
    votes = 0;
    for (int i = 0; i < count; i++) {
        votes += shares(leader, rows[i], trait);
    }
    return 2 * votes > count ? leader : NULL;
}

static void note_odd_exercises(Row *const *rows, int count) {
    const Row *usual[TRAITS];
    for (Trait trait = 0; trait < TRAITS; trait++) {
        usual[trait] = majority(rows, count, trait);
    }
    for (int i = 0; i < count; i++) {
        Text odd = {0};
        for (Trait trait = 0; trait < TRAITS; trait++) {
            /* Names are meant to draw different stretches. */
            const bool counts =
                trait != BY_STRETCH || (odd.length == 0 && rows[i]->drawn_by != DRAWN_BY_NAME);
            if (counts && usual[trait] && !shares(usual[trait], rows[i], trait)) {
                text_add(&odd, "%s%s, not %s", odd.length ? ", and " : "",
                         describe(rows[i], trait).chars, describe(usual[trait], trait).chars);
            }
        }
        if (odd.length > 0) {
            add_note(rows[i],
                     text_of("not the exercise that most of the class did (%s)", odd.chars));
        }
    }
}

static int by_name(const void *one, const void *other) {
    const Row *first = *(Row *const *)one;
    const Row *second = *(Row *const *)other;
    if (first->name_seed != second->name_seed) {
        return first->name_seed < second->name_seed ? -1 : 1;
    }
    return (first > second) - (first < second);
}

static void note_repeats(Row **rows, int count) {
    qsort(rows, (size_t)count, sizeof(Row *), by_name);
    for (int i = 0; i < count; i++) {
        const bool follows = i > 0 && rows[i - 1]->name_seed == rows[i]->name_seed;
        const Row *twin = rows[follows ? i - 1 : smaller(i + 1, count - 1)];
        if (twin != rows[i] && twin->name_seed == rows[i]->name_seed &&
            twin->hand_in.student.length > 0) {
            add_note(rows[i], text_of("the same student and task twice (see %s)",
                                      text_printable(twin->path).chars));
        }
    }
}

/* Returns how many of the marked rows are of that task. */
static int rows_of_task(const Marks *marks, Task task, Row **rows) {
    int count = 0;
    for (Row *row = marks->rows; row < marks->rows + marks->count; row++) {
        if (row->kind == ROW_MARKED && row->hand_in.exercise.task == task) {
            rows[count++] = row;
        }
    }
    return count;
}

static void note_own_faults(Row *row) {
    const HandIn *hand_in = &row->hand_in;
    if (hand_in->made < hand_in->exercise.moves) {
        add_note(row,
                 text_of("unfinished (%d of %d moves)", hand_in->made, hand_in->exercise.moves));
    }
    if (hand_in->student.length == 0) {
        add_note(row, text_of("no name"));
    }
    if (hand_in->name_is_doubtful) {
        add_note(row, text_of("it is not UTF-8, so the name may be misspelt"));
    }
}

void marks_annotate(Marks *marks) {
    Row **rows = memory_zeroed((size_t)marks->count * sizeof(Row *));
    for (Task task = 0; task < TASK_COUNT; task++) {
        const int count = rows_of_task(marks, task, rows);
        for (int i = 0; i < count; i++) {
            note_own_faults(rows[i]);
        }
        note_odd_exercises(rows, count);
        note_repeats(rows, count);
    }
    free(rows);
}

static int by_percent(const void *one, const void *other) {
    return marks_percent(*(Row *const *)one) - marks_percent(*(Row *const *)other);
}

static void write_missed_rules(Row *const *rows, int count, FILE *out) {
    int times[RULE_COUNT] = {0};
    int hand_ins[RULE_COUNT] = {0};
    for (int i = 0; i < count * RULE_COUNT; i++) {
        times[i % RULE_COUNT] += rows[i / RULE_COUNT]->missed[i % RULE_COUNT];
        hand_ins[i % RULE_COUNT] += rows[i / RULE_COUNT]->missed[i % RULE_COUNT] > 0;
    }
    for (int named = 0; named < RULES_NAMED; named++) {
        Rule most = 0;
        for (Rule rule = 1; rule < RULE_COUNT; rule++) {
            most = times[rule] > times[most] ? rule : most;
        }
        if (times[most] > 0) {
            fprintf(out, "  %-20s%s (%s, in %s)\n",
                    named ? "" : "Most often missed:", judge_rule_name(most),
                    text_count((uint64_t)times[most], "time", "times").chars,
                    text_count((uint64_t)hand_ins[most], "hand-in", "hand-ins").chars);
        }
        times[most] = 0;
    }
}

void marks_write_summary(const Marks *marks, FILE *out) {
    Row **rows = memory_zeroed((size_t)marks->count * sizeof(Row *));
    for (Task task = 0; marks->count > 1 && task < TASK_COUNT; task++) {
        const int count = rows_of_task(marks, task, rows);
        if (count > 0) {
            qsort(rows, (size_t)count, sizeof(Row *), by_percent);
            fprintf(out, "%s of the task %s: lowest %d%%, median %g%%, highest %d%%\n",
                    text_count((uint64_t)count, "hand-in", "hand-ins").chars, task_name(task),
                    marks_percent(rows[0]),
                    (marks_percent(rows[count / 2]) + marks_percent(rows[(count - 1) / 2])) / 2.0,
                    marks_percent(rows[count - 1]));
            write_missed_rules(rows, count, out);
        }
    }
    free(rows);
}
