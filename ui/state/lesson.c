#include "ui/state/lesson.h"

#include <stdlib.h>

const char *passage_text(const Passage *words) {
    return words->on_screen.text ? words->on_screen.text : "";
}

static void passage_free(Passage *words) {
    caption_free(&words->on_screen);
    free(words->markdown);
    words->markdown = NULL;
}

void lesson_free(Lesson *lesson) {
    for (int i = 0; i < lesson->count; i++) {
        passage_free(&lesson->slides[i].section);
        passage_free(&lesson->slides[i].title);
        passage_free(&lesson->slides[i].caption);
    }
    free(lesson->slides);
    passage_free(&lesson->title);
    passage_free(&lesson->preface);
    *lesson = (Lesson){0};
}
