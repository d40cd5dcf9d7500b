/* Which mark a gradebook gets. Its lookup knows only the student, and takes the first row that it
 * finds, whatever the task or the title. */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "src/mark/marks.h"
#include "ui/base/memory.h"
#include "ui/base/unicode.h"

/* Returns a key that all the spellings of one student share. Punctuation and leading zeros make no
 * difference to a number, but names that differ so little may be two people's. */
static uint64_t student_key(const char *student) {
    char *folded = unicode_folded(student);
    const char *digits = strpbrk(folded, "0123456789");
    uint64_t key = name_seed(student);
    if (digits) {
        const int prefix = (int)(digits - folded);
        const Text unpadded = text_of("%.*s%s", prefix, folded, digits + strspn(digits, "0 "));
        key = name_likeness(unpadded.chars, LIKE_IN_LETTERS);
    }
    free(folded);
    return key;
}

static int by_student(const void *one, const void *other) {
    const MarkedWork *first = *(MarkedWork *const *)one;
    const MarkedWork *second = *(MarkedWork *const *)other;
    if (first->student_key != second->student_key) {
        return first->student_key < second->student_key ? -1 : 1;
    }
    return (int)(first - second);
}

static int progress(const MarkedWork *row) {
    return row->kind == ROW_MARKED ? row->hand_in.made : -1;
}

static int by_place_and_progress(const void *one, const void *other) {
    const MarkedWork *first = *(MarkedWork *const *)one;
    const MarkedWork *second = *(MarkedWork *const *)other;
    if (first->place != second->place) {
        return first->place - second->place;
    }
    if (progress(first) != progress(second)) {
        return progress(second) - progress(first);
    }
    return (int)(first - second);
}

/* Gives each student's rows the place of the first of them. A row with no name keeps its own. */
static void place_rows(Rows all, const MarkedWork *first_row) {
    qsort(all.at, (size_t)all.count, sizeof(MarkedWork *), by_student);
    const MarkedWork *last_named = NULL;
    for (int i = 0; i < all.count; i++) {
        MarkedWork *row = all.at[i];
        row->place = (int)(row - first_row);
        if (!marks_has_name(row)) {
            continue;
        }
        if (last_named && last_named->student_key == row->student_key) {
            row->place = last_named->place;
        }
        last_named = row;
    }
}

/* Whether `row` is an earlier save of `furthest`, or a copy of it. A damaged file is neither, as it
 * may have held anything. */
static bool leads_to(const MarkedWork *row, const MarkedWork *furthest) {
    const HandIn *earlier = &row->hand_in;
    const HandIn *later = &furthest->hand_in;
    if (row->kind != ROW_MARKED || row->name_seed != furthest->name_seed) {
        return false;
    }
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        if (!hand_in_shares(earlier, later, trait)) {
            return false;
        }
    }
    return earlier->made == 0 || text_starts_with(later->moves, earlier->moves);
}

/* Keeps a name's ASCII letters and digits. A ? or a letter beyond ASCII becomes `unknown`. */
static Text ascii_part(const char *name, const char *unknown) {
    Text part = {0};
    while (*name) {
        const char first = *name;
        const uint32_t glyph = unicode_next(&name);
        if (unicode_is_accent(glyph)) {
            text_drop_last(&part);
        }
        if (glyph >= 0x80 || glyph == '?') {
            text_add(&part, "%s", unknown);
        } else if (is_letter(first) || is_digit(first)) {
            text_add(&part, "%c", lower_case(first));
        }
    }
    return part;
}

/* A file in a wrong encoding shows only the ASCII of its name, so it may be several students'.
 * A letter there may have taken more than one byte. */
static const MarkedWork *unread_work_of(const MarkedWork *student, const Marks *marks) {
    const Text pattern = ascii_part(student->hand_in.student.chars, "_*");
    for (const MarkedWork *row = marks->rows; row < marks->rows + marks->count; row++) {
        if (row->hand_in.wrong_encoding && marks_has_name(student) &&
            fnmatch(pattern.chars, ascii_part(row->hand_in.student.chars, "_").chars, 0) == 0) {
            return row;
        }
    }
    return NULL;
}

/* Returns a row that is no save of the first row's work, or NULL. */
static const MarkedWork *rival_of_first(Rows of_student, const Marks *marks) {
    for (int i = 1; i < of_student.count; i++) {
        if (!leads_to(of_student.at[i], of_student.at[0])) {
            return of_student.at[i];
        }
    }
    return unread_work_of(of_student.at[0], marks);
}

/* The rows come furthest first, and those without marks last. */
static void settle_student(Rows of_student, const Marks *marks) {
    const MarkedWork *furthest = of_student.at[0];
    const MarkedWork *rival = rival_of_first(of_student, marks);
    for (int i = 0; i < of_student.count && of_student.at[i]->kind == ROW_MARKED; i++) {
        MarkedWork *row = of_student.at[i];
        if (rival) {
            const MarkedWork *other = leads_to(row, furthest) ? rival : furthest;
            marks_add_note(row, text_of("choose between this (%d%%) and %s", marks_percent(row),
                                        text_printable(other->path).chars));
            continue;
        }
        /* A lookup of another spelling passes over the furthest row, and stops at this one. */
        const bool is_respelt =
            strcmp(row->hand_in.student.chars, furthest->hand_in.student.chars) != 0;
        row->counted = is_respelt ? furthest : row;
        if (marks_percent(row->counted) != marks_percent(row)) {
            marks_add_note(row, text_of("the percent is that of its later save, %s",
                                        text_printable(furthest->path).chars));
        }
    }
}

Rows marks_for_gradebook(Marks *marks) {
    const Rows all = {memory_zeroed((size_t)marks->count * sizeof(MarkedWork *)), marks->count};
    for (int i = 0; i < all.count; i++) {
        all.at[i] = &marks->rows[i];
        all.at[i]->student_key = student_key(all.at[i]->hand_in.student.chars);
    }
    place_rows(all, marks->rows);
    qsort(all.at, (size_t)all.count, sizeof(MarkedWork *), by_place_and_progress);
    int first = 0;
    for (int end = 1; end <= all.count; end++) {
        if (end == all.count || all.at[end]->place != all.at[first]->place) {
            settle_student((Rows){all.at + first, end - first}, marks);
            first = end;
        }
    }
    return all;
}
