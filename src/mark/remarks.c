/* What a teacher would want to know of each hand-in. Facts, and no blame. */
#include <inttypes.h>
#include <stdlib.h>

#include "src/mark/marks.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"
#include "ui/words/notation.h"

typedef enum { BY_TITLE, BY_ALGORITHM, BY_TREE, BY_DRAW, BY_STRETCH, TRAITS } Trait;

const char *marks_drawn_by(DrawnBy drawn_by) {
    static const char *const names[] = {[DRAWN_BY_NAME] = "name",
                                        [DRAWN_BY_SEED] = "seed",
                                        [DRAWN_BY_N] = "n",
                                        [DRAWN_BY_EDIT] = "edited"};
    return names[drawn_by];
}

/* Only work with every move right gets 100. */
int marks_percent(const MarkedWork *row) {
    const int right = row->hand_in.right;
    const int total = row->hand_in.exercise.moves;
    const int rounded = (100 * right + total / 2) / total;
    return smaller(rounded, right == total ? 100 : 99);
}

static void add_note(MarkedWork *row, Text note) {
    text_add(&row->note, "%s%s", row->note.length > 0 ? "; " : "", note.chars);
}

static bool shares(const MarkedWork *one, const MarkedWork *other, Trait trait) {
    const Exercise *first = &one->hand_in.exercise;
    const Exercise *second = &other->hand_in.exercise;
    switch (trait) {
    case BY_TITLE:
        return one->title_seed == other->title_seed;
    case BY_ALGORITHM:
        return first->algorithm == second->algorithm;
    case BY_TREE:
        return first->tree == second->tree;
    case BY_DRAW:
        return one->drawn_by == other->drawn_by;
    default:
        return first->n == second->n && first->start == second->start;
    }
}

static Text describe(const MarkedWork *row, Trait trait) {
    static const char *const draws[] = {[DRAWN_BY_NAME] = "drawn by the name",
                                        [DRAWN_BY_SEED] = "drawn by a seed",
                                        [DRAWN_BY_N] = "a whole run",
                                        [DRAWN_BY_EDIT] = "drawn by neither its name nor its seed"};
    const Exercise *exercise = &row->hand_in.exercise;
    switch (trait) {
    case BY_TITLE:
        return row->hand_in.title.length > 0 ? text_of("titled '%s'", row->hand_in.title.chars)
                                             : text_of("untitled");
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
static const MarkedWork *majority(MarkedWork *const *rows, int count, Trait trait) {
    const MarkedWork *leader = NULL;
    int votes = 0;
    for (int i = 0; i < count; i++) {
        if (votes == 0) {
            leader = rows[i];
        }
        votes += shares(leader, rows[i], trait) ? 1 : -1;
    }
    int sharers = 0;
    for (int i = 0; i < count; i++) {
        if (shares(leader, rows[i], trait)) {
            sharers++;
        }
    }
    return 2 * sharers > count ? leader : NULL;
}

static void note_odd_exercises(MarkedWork *const *rows, int count) {
    const MarkedWork *usual[TRAITS];
    for (Trait trait = 0; trait < TRAITS; trait++) {
        usual[trait] = majority(rows, count, trait);
    }
    for (int i = 0; i < count; i++) {
        Text odd = {0};
        for (Trait trait = 0; trait < TRAITS; trait++) {
            /* Names are meant to draw different stretches, and so does any other odd trait.
             * BY_STRETCH comes last, so `odd` has all of those by then. */
            const bool matters =
                trait != BY_STRETCH || (odd.length == 0 && rows[i]->drawn_by != DRAWN_BY_NAME);
            if (matters && usual[trait] && !shares(usual[trait], rows[i], trait)) {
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

/* A row, and a number that it shares with the rows of the same student, or of a like name. */
typedef struct {
    MarkedWork *row;
    uint64_t key;
} Keyed;

static int compare(uint64_t one, uint64_t other) {
    if (one == other) {
        return 0;
    }
    return one < other ? -1 : 1;
}

static int by_title_and_key(const void *one, const void *other) {
    const Keyed *first = one;
    const Keyed *second = other;
    const int by_title = compare(first->row->title_seed, second->row->title_seed);
    if (by_title != 0) {
        return by_title;
    }
    const int by_key = compare(first->key, second->key);
    if (by_key != 0) {
        return by_key;
    }
    return (int)(first->row - second->row);
}

/* How many from the front share the title and the key of the first. */
static int group_size(const Keyed *keyed, int count) {
    int size = 1;
    while (size < count && keyed[size].key == keyed->key &&
           keyed[size].row->title_seed == keyed->row->title_seed) {
        size++;
    }
    return size;
}

typedef void GroupNote(const Keyed *group, int size);

static void note_groups(Keyed *keyed, int count, GroupNote *note) {
    qsort(keyed, (size_t)count, sizeof *keyed, by_title_and_key);
    for (int first = 0; first < count;) {
        const int size = group_size(keyed + first, count - first);
        if (size > 1 && keyed[first].row->hand_in.student.length > 0) {
            note(keyed + first, size);
        }
        first += size;
    }
}

static void note_repeats(const Keyed *group, int size) {
    for (int i = 0; i < size; i++) {
        const MarkedWork *other = group[i > 0 ? i - 1 : 1].row;
        add_note(group[i].row, text_of("the same student and task twice (see %s)",
                                       text_printable(other->path).chars));
    }
}

/* A row whose name is not that of the first, or NULL. */
static const MarkedWork *with_another_name(const Keyed *group, int size) {
    for (int i = 1; i < size; i++) {
        if (group[i].row->name_seed != group[0].row->name_seed) {
            return group[i].row;
        }
    }
    return NULL;
}

static void note_twins(const Keyed *group, int size) {
    const MarkedWork *first = group[0].row;
    const MarkedWork *unlike_first = with_another_name(group, size);
    if (!unlike_first) {
        return;
    }
    for (int i = 0; i < size; i++) {
        MarkedWork *row = group[i].row;
        const MarkedWork *twin = row->name_seed == first->name_seed ? unlike_first : first;
        if (!row->has_twin) {
            add_note(row, text_of("nearly the same name as %s (see %s)",
                                  twin->hand_in.student.chars, text_printable(twin->path).chars));
        }
        row->has_twin = true;
    }
}

static void note_names(MarkedWork *const *rows, int count) {
    Keyed *keyed = memory_zeroed((size_t)count * sizeof *keyed);
    for (int i = 0; i < count; i++) {
        keyed[i] = (Keyed){rows[i], rows[i]->name_seed};
    }
    note_groups(keyed, count, note_repeats);
    for (Likeness likeness = 0; likeness < LIKENESS_COUNT; likeness++) {
        for (int i = 0; i < count; i++) {
            keyed[i].key = name_likeness(keyed[i].row->hand_in.student.chars, likeness);
        }
        note_groups(keyed, count, note_twins);
    }
    free(keyed);
}

static void note_own_faults(MarkedWork *row) {
    const HandIn *hand_in = &row->hand_in;
    if (hand_in->made < hand_in->exercise.moves) {
        add_note(row,
                 text_of("unfinished (%d of %d moves)", hand_in->made, hand_in->exercise.moves));
    }
    if (row->drawn_by == DRAWN_BY_EDIT) {
        add_note(row,
                 text_of("edited: neither its name nor a seed in it draws this exercise (%s, %s)",
                         describe(row, BY_STRETCH).chars,
                         text_count((uint64_t)hand_in->exercise.moves, "move", "moves").chars));
    }
    if (hand_in->student.length == 0) {
        add_note(row, text_of("no name"));
    }
    if (hand_in->name_is_doubtful) {
        add_note(row, text_of("it is not UTF-8, so the name may be misspelt"));
    }
}

void marks_annotate(Marks *marks) {
    MarkedWork **rows = memory_zeroed((size_t)marks->count * sizeof(MarkedWork *));
    for (Task task = 0; task < TASK_COUNT; task++) {
        const int count = marks_of_task(marks, task, rows);
        for (int i = 0; i < count; i++) {
            note_own_faults(rows[i]);
        }
        note_odd_exercises(rows, count);
        note_names(rows, count);
    }
    free(rows);
}
