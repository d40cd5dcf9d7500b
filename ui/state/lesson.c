#include "ui/state/lesson.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"

void lesson_free(Lesson *lesson) {
    for (int i = 0; i < lesson->count; i++) {
        free(lesson->slides[i].title);
        free(lesson->slides[i].caption);
    }
    free(lesson->slides);
    free(lesson->title);
    free(lesson->preface);
    *lesson = (Lesson){0};
}

char *lesson_plain(const char *markdown) {
    char *plain = memory_zeroed(strlen(markdown) + 1);
    for (char *to = plain; *markdown; markdown++) {
        if (markdown[0] == '*' && markdown[1] == '*') {
            markdown++;
        } else if (*markdown != '`') {
            *to++ = *markdown;
        }
    }
    return plain;
}
