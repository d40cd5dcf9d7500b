/* Students' names and homeworks' titles: when two are the same, and when nearly so. */
#ifndef UI_TASKS_NAME_H
#define UI_TASKS_NAME_H

#include "ui/base/text.h"

/*
 * Hashes a name, ignoring case, blanks and the coding of accents. Homework that has been set relies
 * on these seeds, so they must never change.
 */
uint64_t name_seed(const char *name);
bool name_is_same(const char *one, const char *other);

/* Rewrites a student number that has blanks or full-width digits. Any other name gives "". */
Text name_as_plain_number(const char *name);

/* With an empty title, this returns name_seed(name). */
uint64_t name_seed_under_title(const char *name, const char *title);

/* Two ways to tell that different names are probably one student's. Both overlook accents and
 * punctuation. */
typedef enum {
    LIKE_IN_LETTERS, /* "O'Brien" and "O Brien" */
    LIKE_IN_WORDS,   /* "Ana Müller" and "Mueller, Ana" */
    LIKENESS_COUNT
} Likeness;

/* Returns a hash that is equal for two names if they are alike in the way that `likeness` says. */
uint64_t name_likeness(const char *name, Likeness likeness);

#endif
