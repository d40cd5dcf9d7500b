#include "ui/state/lesson.h"

#include <stdlib.h>

const char *words_text(const Words *words) {
    return words->shown.text ? words->shown.text : "";
}

void words_free(Words *words) {
    caption_free(&words->shown);
    free(words->markdown);
    words->markdown = NULL;
}

void lesson_free(Lesson *lesson) {
    for (int i = 0; i < lesson->count; i++) {
        words_free(&lesson->slides[i].section);
        words_free(&lesson->slides[i].title);
        words_free(&lesson->slides[i].caption);
    }
    free(lesson->slides);
    words_free(&lesson->title);
    words_free(&lesson->preface);
    *lesson = (Lesson){0};
}
