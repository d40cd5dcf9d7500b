/* Finding work that is not the exercise that was set for its student. Only a comparison with the
 * other hand-ins can show that. */
#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "src/mark/marks.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"
#include "ui/words/notation.h"

/* Work is compared by the traits of a homework, and by how it was drawn. */
typedef enum {
    BY_TITLE = TRAIT_TITLE,
    BY_TASK = TRAIT_TASK,
    BY_ALGORITHM = TRAIT_ALGORITHM,
    BY_TREE = TRAIT_TREE,
    BY_STRETCH = TRAIT_MOVES,
    BY_DRAW = TRAIT_COUNT
} Respect;

static bool shares(const MarkedWork *one, const MarkedWork *other, Respect respect) {
    return respect == BY_DRAW ? one->drawn_by == other->drawn_by
                              : hand_in_shares(&one->hand_in, &other->hand_in, (Trait)respect);
}

static Text describe(const MarkedWork *row, Respect respect) {
    static const char *const draws[] = {[DRAWN_BY_NAME] = "chosen by the name",
                                        [DRAWN_BY_SEED] = "chosen by a seed",
                                        [DRAWN_BY_N] = "a whole run",
                                        [DRAWN_BY_EDIT] =
                                            "chosen by neither its name nor its seed"};
    const Exercise *exercise = &row->hand_in.exercise;
    switch (respect) {
    case BY_TITLE:
        return row->hand_in.title.length > 0 ? text_of("titled '%s'", row->hand_in.title.chars)
                                             : text_of("untitled");
    case BY_TASK:
        return text_of("the task %s", task_name(exercise->task));
    case BY_ALGORITHM:
        return text_of("Algorithm %d", exercise->algorithm);
    case BY_TREE:
        return text_of("%s", notation_tree(exercise->tree));
    case BY_DRAW:
        return text_of("%s", draws[row->drawn_by]);
    default:
        return marks_spell_stretch(row);
    }
}

/* How far some rows agree in one respect. */
typedef struct {
    const MarkedWork *usual; /* a row that more than half of the rows agree with, or NULL */
    const MarkedWork *first;
    const MarkedWork *unlike_first; /* NULL if all the rows agree */
} Vote;

/* Finds the majority by Boyer and Moore's voting method. */
static Vote vote_on(Rows rows, Respect respect) {
    Vote vote = {.first = rows.count > 0 ? rows.at[0] : NULL};
    const MarkedWork *leader = NULL;
    int lead = 0;
    for (int i = 0; i < rows.count; i++) {
        if (lead == 0) {
            leader = rows.at[i];
        }
        lead += shares(leader, rows.at[i], respect) ? 1 : -1;
    }
    int sharers = 0;
    for (int i = 0; i < rows.count; i++) {
        sharers += shares(leader, rows.at[i], respect) ? 1 : 0;
        if (!vote.unlike_first && !shares(vote.first, rows.at[i], respect)) {
            vote.unlike_first = rows.at[i];
        }
    }
    vote.usual = 2 * sharers > rows.count ? leader : NULL;
    return vote;
}

/* Notes a row that differs from the majority. With no majority, any row may be the wrong one, so
 * every row gets a note if `notes_a_tie` is set. */
static void compare(MarkedWork *row, Vote vote, Respect respect, bool notes_a_tie) {
    assert(row);
    const MarkedWork *other = vote.usual;
    if (!other && notes_a_tie) {
        other = shares(row, vote.first, respect) ? vote.unlike_first : vote.first;
    }
    if (!other || shares(row, other, respect)) {
        return;
    }
    const Text own = describe(row, respect);
    const Text theirs = describe(other, respect);
    marks_add_note(row, vote.usual
                            ? text_of("not the exercise that most of the class did (%s, not %s)",
                                      own.chars, theirs.chars)
                            : text_of("not the same exercise as %s (%s, not %s)",
                                      text_printable(other->path).chars, own.chars, theirs.chars));
    row->is_odd = true;
}

static bool has_work_of(Rows rows, const MarkedWork *student, Task task) {
    for (int i = 0; i < rows.count; i++) {
        if (rows.at[i]->name_seed == student->name_seed &&
            rows.at[i]->hand_in.exercise.task == task) {
            return true;
        }
    }
    return false;
}

/* One title may have several tasks, so a row of another task gets a note only if its student has
 * not also done the usual one. */
static void compare_tasks(Rows of_title) {
    const Vote vote = vote_on(of_title, BY_TASK);
    for (int i = 0; i < of_title.count && vote.unlike_first; i++) {
        MarkedWork *row = of_title.at[i];
        const MarkedWork *rival = shares(row, vote.first, BY_TASK) ? vote.unlike_first : vote.first;
        const MarkedWork *other = vote.usual ? vote.usual : rival;
        if (!has_work_of(of_title, row, other->hand_in.exercise.task)) {
            compare(row, vote, BY_TASK, true);
        }
    }
}

/* Names and titles draw seeds of 64 bits. A seed that a person or the clock picks is far smaller.
 */
static bool has_a_names_seed(const HandIn *hand_in) {
    enum { MOST_BITS_BY_HAND = 48 };
    return hand_in->drawn && hand_in->seed >> MOST_BITS_BY_HAND != 0;
}

static bool has_same_answers(const HandIn *one, const HandIn *other) {
    return one->made > 0 && one->made == other->made && strcmp(one->moves, other->moves) == 0;
}

/* Returns the work whose student's name draws this row's exercise, or NULL. Work that also has the
 * same moves is preferred. */
static const MarkedWork *original_of(const MarkedWork *row, Rows drawn_by_name) {
    const MarkedWork *found = NULL;
    for (int i = 0; i < drawn_by_name.count; i++) {
        const MarkedWork *other = drawn_by_name.at[i];
        if (shares(row, other, BY_STRETCH) && shares(row, other, BY_ALGORITHM) &&
            shares(row, other, BY_TREE) &&
            (!found || has_same_answers(&row->hand_in, &other->hand_in))) {
            found = other;
        }
    }
    return found;
}

/* A seed that was set for the whole class may happen to draw the same exercise as some name. So a
 * row counts as borrowed only if it was edited, or has the very seed of that name. */
static bool is_the_origin_of(const MarkedWork *original, const MarkedWork *row) {
    return row->drawn_by == DRAWN_BY_EDIT ||
           row->hand_in.seed == hand_in_own_seed(&original->hand_in);
}

static void note_borrowed_exercise(MarkedWork *row, Rows drawn_by_name, bool is_set_for_all) {
    const MarkedWork *original = original_of(row, drawn_by_name);
    if (original && is_the_origin_of(original, row)) {
        marks_add_note(
            row, text_of("the same exercise%s as %s, whose name chooses it",
                         has_same_answers(&row->hand_in, &original->hand_in) ? " and moves" : "",
                         text_printable(original->path).chars));
        row->is_odd = true;
    } else if (row->drawn_by == DRAWN_BY_SEED && has_a_names_seed(&row->hand_in) &&
               !is_set_for_all) {
        marks_add_note(
            row, text_of("its exercise seems chosen by another name or title than it has now"));
        row->is_odd = true;
    }
}

static void note_borrowed_exercises(Rows of_task) {
    const MarkedWork *usual = of_task.count > 1 ? vote_on(of_task, BY_STRETCH).usual : NULL;
    Rows drawn_by_name = {memory_zeroed((size_t)of_task.count * sizeof(MarkedWork *)), 0};
    for (int i = 0; i < of_task.count; i++) {
        if (of_task.at[i]->drawn_by == DRAWN_BY_NAME) {
            drawn_by_name.at[drawn_by_name.count++] = of_task.at[i];
        }
    }
    for (int i = 0; i < of_task.count; i++) {
        MarkedWork *row = of_task.at[i];
        if (row->drawn_by == DRAWN_BY_SEED || row->drawn_by == DRAWN_BY_EDIT) {
            note_borrowed_exercise(row, drawn_by_name, usual && shares(row, usual, BY_STRETCH));
        }
    }
    free(drawn_by_name.at);
}

/* Moves the rows that are not yet marked as odd to the front, and returns those rows. */
static Rows not_yet_odd(Rows rows) {
    int count = 0;
    for (int i = 0; i < rows.count; i++) {
        MarkedWork *row = rows.at[i];
        if (!row->is_odd) {
            rows.at[i] = rows.at[count];
            rows.at[count++] = row;
        }
    }
    return (Rows){rows.at, count};
}

/* The rows all have one task and one title. Untitled rows may belong to several homeworks, so a tie
 * among them gets no note. */
static void compare_exercises(Rows rows) {
    const bool is_titled = rows.at[0]->hand_in.title.length > 0;
    static const Respect respects[] = {BY_ALGORITHM, BY_TREE, BY_DRAW, BY_STRETCH};
    for (int turn = 0; turn < LENGTH(respects); turn++) {
        const Respect respect = respects[turn];
        /* Work that is odd in another respect was drawn differently too, so it has no vote on the
         * draw or the stretch. */
        const Rows voters = respect == BY_DRAW || respect == BY_STRETCH ? not_yet_odd(rows) : rows;
        const Vote vote = vote_on(voters, respect);
        for (int i = 0; i < voters.count; i++) {
            const bool is_by_name = voters.at[i]->drawn_by == DRAWN_BY_NAME;
            /* Different names are meant to draw different stretches of a run. */
            if (respect != BY_STRETCH || !is_by_name) {
                compare(voters.at[i], vote, respect,
                        is_titled && (respect != BY_DRAW || !is_by_name));
            }
        }
    }
}

static void compare_titles(Rows all) {
    const Vote vote = vote_on(all, BY_TITLE);
    for (int i = 0; i < all.count; i++) {
        compare(all.at[i], vote, BY_TITLE, true);
    }
}

void marks_note_odd_work(const Marks *marks) {
    const Rows all = marks_by_title(marks);
    compare_titles(all);
    for (Task task = 0; task < TASK_COUNT; task++) {
        const Rows of_task = rows_of_task(all, task);
        note_borrowed_exercises(of_task);
        for (int first = 0; first < of_task.count; first += rows_of_title(of_task, first).count) {
            compare_exercises(rows_of_title(of_task, first));
        }
        free(of_task.at);
    }
    for (int first = 0; first < all.count; first += rows_of_title(all, first).count) {
        if (all.at[first]->hand_in.title.length > 0) {
            compare_tasks(rows_of_title(all, first));
        }
    }
    free(all.at);
}
