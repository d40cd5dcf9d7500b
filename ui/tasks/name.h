/* Students' names and homeworks' titles: when two are the same, and when nearly so. */
#ifndef UI_TASKS_NAME_H
#define UI_TASKS_NAME_H

#include "ui/base/text.h"

/* Case, blanks and the coding of accents make no difference. Homework that has been set relies on
 * these numbers, so they never change. */
uint64_t name_seed(const char *name);
bool name_is_same(const char *one, const char *other);

/* A student number with blanks or full-width digits in it, written plainly; otherwise empty. */
Text name_as_plain_number(const char *name);

/* With an empty title, it is the name's own seed. */
uint64_t name_seed_under_title(const char *name, const char *title);

/* Two ways to tell that different names are probably one student's. Both overlook accents and
 * punctuation. */
typedef enum {
    LIKE_IN_LETTERS, /* "O'Brien" and "O Brien" */
    LIKE_IN_WORDS,   /* "Ana Müller" and "Mueller, Ana" */
    LIKENESS_COUNT
} Likeness;

/* The same for names that are alike in that way. */
uint64_t name_likeness(const char *name, Likeness likeness);

#endif
