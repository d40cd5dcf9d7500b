/* The work of a class: a row for each file, or for a folder that has none. */
#ifndef SRC_MARK_MARKS_H
#define SRC_MARK_MARKS_H

#include "ui/tasks/hand_in.h"

enum { MARKS_DEEPEST_FOLDER = 8, MARKS_MOST_ENTRIES = 20000 };

typedef enum { DRAWN_BY_NAME, DRAWN_BY_SEED, DRAWN_BY_N, DRAWN_BY_EDIT } DrawnBy;

typedef enum {
    ROW_MARKED,
    ROW_FAILED,
    ROW_PASSED_OVER, /* found in a folder and not a hand-in, which is no failure */
    ROW_STRAY,       /* passed over too, but a plain file with no trace of work in it */
} RowKind;

typedef struct MarkedWork MarkedWork;

struct MarkedWork {
    char *path;
    RowKind kind;
    Text note;    /* empty when all is well */
    Text message; /* for a failed row, the note with the file's name and line */
    HandIn hand_in;
    uint64_t name_seed, title_seed;
    DrawnBy drawn_by;
    bool has_twin; /* the note already speaks of a similar name */
    bool is_odd;   /* the note already says how the exercise differs from the others' */
    int first_mistake;
    int missed[RULE_COUNT];
    Rule most_missed;

    /* marks_for_gradebook sets these. */
    uint64_t student_key;
    int place;                 /* the index of the student's first row */
    const MarkedWork *counted; /* the work whose percent this row gives, or NULL if none may */
};

/* A new Marks is all zeros. */
typedef struct {
    int count, capacity;
    MarkedWork *rows;
    int entries; /* how many files and folders the search has met so far */
} Marks;

/* Adds a row for the file, or rows for the hand-ins under a folder in order of path. */
void marks_add(Marks *marks, const char *path);
void marks_free(Marks *marks);

/* Some of the rows. */
typedef struct {
    MarkedWork **at;
    int count;
} Rows;

/* marks_by_title returns all the marked rows, sorted so that each title's rows are together.
 * rows_of_task picks out the rows of one task. The caller frees `at` after either. */
Rows marks_by_title(const Marks *marks);
Rows rows_of_task(Rows rows, Task task);

/* Returns the rows from index `first` on that share its title. The result points into `rows`. */
Rows rows_of_title(Rows rows, int first);

/* Adds the notes that a teacher would want, once all the rows are there. */
void marks_annotate(Marks *marks);
void marks_note_odd_work(const Marks *marks);
void marks_add_note(MarkedWork *row, Text note);

/* Returns all the rows, with each student's together and the furthest first, and notes those that
 * do not give their own percent. The caller frees `at`. */
Rows marks_for_gradebook(Marks *marks);

/* Says where the row's exercise starts, as in "n = 12 from step 40". */
Text marks_spell_stretch(const MarkedWork *row);
void marks_write_summary(const Marks *marks, FILE *out);

const char *marks_drawn_by(DrawnBy drawn_by);
int marks_percent(const MarkedWork *row);

/* False if the name has no letter or digit, or is still the placeholder from a copied command. */
bool marks_has_name(const MarkedWork *row);

/* The first function writes the short CSV for scripts, and the second the full table for a
 * spreadsheet. */
void marks_write_csv(const Marks *marks, FILE *out);
void marks_write_table(Rows for_gradebook, FILE *out);

/* Writes each wrong move of a hand-in, with the right move and the reason. */
void marks_explain(const MarkedWork *row, FILE *out);

#endif
