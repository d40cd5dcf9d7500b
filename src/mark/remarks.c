/* The notes that tell a teacher about each hand-in. They state facts, and lay no blame. */
#include <stdlib.h>

#include "src/mark/marks.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"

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

/* Counts the rows at the front that share the title and the key of the first row. */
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
        marks_add_note(group[i].row, text_of("the same student and task twice (see %s)",
                                             text_printable(other->path).chars));
    }
}

/* Returns a row whose name differs from the first row's, or NULL. */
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
            marks_add_note(row,
                           text_of("nearly the same name as %s (see %s)",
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

bool marks_has_name(const MarkedWork *row) {
    static const char *const examples[] = {"", "Name", "Your Name", "Your Number"};
    const uint64_t letters = name_likeness(row->hand_in.student.chars, LIKE_IN_LETTERS);
    for (int i = 0; i < LENGTH(examples); i++) {
        if (letters == name_likeness(examples[i], LIKE_IN_LETTERS)) {
            return false;
        }
    }
    return true;
}

static void note_own_faults(MarkedWork *row) {
    const HandIn *hand_in = &row->hand_in;
    if (hand_in->made < hand_in->exercise.moves) {
        marks_add_note(
            row, text_of("unfinished (%d of %d moves)", hand_in->made, hand_in->exercise.moves));
    }
    if (row->drawn_by == DRAWN_BY_EDIT) {
        marks_add_note(
            row, text_of("edited: neither its name nor a seed in it chooses this exercise (%s, %s)",
                         marks_spell_stretch(row).chars,
                         text_count((uint64_t)hand_in->exercise.moves, "move", "moves").chars));
    }
    if (!marks_has_name(row)) {
        marks_add_note(row, text_of("no name"));
    }
    const Text number = name_as_plain_number(hand_in->student.chars);
    if (number.length > 0) {
        marks_add_note(
            row, text_of("the number is not plainly written, so a gradebook may not find it as %s",
                         number.chars));
    }
    if (hand_in->has_more_work) {
        marks_add_note(row,
                       text_of("a second hand-in stands under the signature, and is not marked"));
    }
}

void marks_annotate(Marks *marks) {
    const Rows all = marks_by_title(marks);
    for (int i = 0; i < all.count; i++) {
        note_own_faults(all.at[i]);
    }
    marks_note_odd_work(marks);
    for (Task task = 0; task < TASK_COUNT; task++) {
        const Rows of_task = rows_of_task(all, task);
        note_names(of_task.at, of_task.count);
        free(of_task.at);
    }
    free(all.at);
}
