/* The marked rows of a class, sorted and picked out for comparing, and their notes. */
#include <inttypes.h>
#include <stdlib.h>

#include "src/mark/marks.h"
#include "ui/base/memory.h"

static int by_title(const void *one, const void *other) {
    const MarkedWork *first = *(MarkedWork *const *)one;
    const MarkedWork *second = *(MarkedWork *const *)other;
    if (first->title_seed != second->title_seed) {
        return first->title_seed < second->title_seed ? -1 : 1;
    }
    return (int)(first - second);
}

Rows marks_by_title(const Marks *marks) {
    Rows rows = {memory_zeroed((size_t)marks->count * sizeof(MarkedWork *)), 0};
    for (MarkedWork *row = marks->rows; row < marks->rows + marks->count; row++) {
        if (row->kind == ROW_MARKED) {
            rows.at[rows.count++] = row;
        }
    }
    qsort(rows.at, (size_t)rows.count, sizeof(MarkedWork *), by_title);
    return rows;
}

Rows rows_of_task(Rows rows, Task task) {
    Rows picked = {memory_zeroed((size_t)rows.count * sizeof(MarkedWork *)), 0};
    for (int i = 0; i < rows.count; i++) {
        if (rows.at[i]->hand_in.exercise.task == task) {
            picked.at[picked.count++] = rows.at[i];
        }
    }
    return picked;
}

Rows rows_of_title(Rows rows, int first) {
    int end = first + 1;
    while (end < rows.count && rows.at[end]->title_seed == rows.at[first]->title_seed) {
        end++;
    }
    return (Rows){rows.at + first, end - first};
}

void marks_add_note(MarkedWork *row, Text note) {
    text_add(&row->note, "%s%s", row->note.length > 0 ? "; " : "", note.chars);
}

Text marks_spell_stretch(const MarkedWork *row) {
    const Exercise *exercise = &row->hand_in.exercise;
    return exercise->start > 0 ? text_of("n = %d from step %" PRIu64, exercise->n, exercise->start)
                               : text_of("n = %d", exercise->n);
}
