/* What the native program has written into the page: a row of strings, each with its NUL. */
#ifndef UI_WEB_CONTENTS_H
#define UI_WEB_CONTENTS_H

#include "ui/state/lesson.h"

typedef struct {
    const char *address; /* where the page opens */
    bool is_homework;
    const char *homework_title; /* or empty */
    const char *widths, *folds; /* as ui/system/characters.h has them */
    Lesson lesson, lesson_in_ascii;
} Contents;

/* The strings must last. */
void contents_read(const char *strings);
const Contents *contents(void);

#endif
